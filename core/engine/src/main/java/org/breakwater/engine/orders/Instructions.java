package org.breakwater.engine.orders;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Terms;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.jspecify.annotations.Nullable;

/** An order's time in force, and what it says about Flash, routing and away prices. */
final class Instructions {
    private Instructions() {}

    /** Why these cannot go together, or null. */
    static @Nullable RejectReason check(Port port, NewOrder request, Capacity capacity) {
        boolean customer = capacity == Capacity.CUSTOMER || capacity == Capacity.PROFESSIONAL;
        boolean allowed = (!request.sweep || isValidSweep(port, request))
                && (!request.iso || isValidIso(request.price, request.tif))
                && (!request.allOrNone
                        || !request.tif.rests()
                        || request.block
                        || port.venue().rules().allOrNoneImpliesIoc())
                && (request.flash
                        || request.sweep
                        || !customer
                        || !port.venue().rules().flashes());
        return allowed ? null : RejectReason.BAD_INSTRUCTIONS;
    }

    static boolean isValidIso(long price, TimeInForce tif) {
        return price != Price.NONE && tif != TimeInForce.FOK;
    }

    static void apply(NewOrder request, Order order, ReferenceData reference) {
        boolean atOnce = request.sweep || request.allOrNone || request.minQty != 0 || request.block;
        order.tif = atOnce && request.tif.rests() ? TimeInForce.IOC : request.tif;
        order.mayFlash = request.flash && order.book.venue.rules().flashes();
        order.mayRoute = request.route && routes(order.port);
        order.isSweep = request.sweep;
        order.isIso = request.iso;
        order.allOrNone = request.allOrNone || (request.block && request.tif == TimeInForce.FOK);
        if (OrderTypes.hasTerms(request)) {
            order.terms = termsOf(request, reference);
        }
    }

    private static Terms termsOf(NewOrder request, ReferenceData reference) {
        Terms terms = new Terms();
        terms.stop = request.stop;
        terms.expires = Times.dateOrNull(request.expires);
        terms.display = request.display;
        terms.displayLow = request.displayLow;
        terms.displayHigh = request.displayHigh;
        terms.refillAlways = request.refillAlways;
        terms.preferred = reference.identifiers.find(request.preferred);
        terms.addLiquidity = request.addLiquidity;
        terms.minQty = request.minQty;
        terms.memo = request.memo;
        return terms;
    }

    static void apply(ReplaceOrder request, Order order) {
        order.isIso = request.iso;
        if (request.route != Election.UNSET) {
            order.mayRoute = request.route == Election.TRUE && routes(order.port);
        }
        if (order.terms == null && order.tif.outlivesDay()) {
            order.terms = new Terms();
            // What its earlier fills cost was not kept, so its limit stands in.
            order.terms.turnover = order.filled * Math.max(0, order.price);
        }
        Terms terms = order.terms;
        if (terms != null) {
            terms.stop = request.stop;
            terms.expires = order.tif != TimeInForce.GTD
                    ? null
                    : request.expires.isEmpty() ? terms.expires : Times.dateOrNull(request.expires);
            terms.display = request.display == 0 ? terms.display : request.display;
            terms.replaceMemo = request.memo;
        }
    }

    private static boolean isValidSweep(Port port, NewOrder request) {
        return request.price != Price.NONE
                && (request.tif == TimeInForce.DAY || request.tif == TimeInForce.IOC)
                && request.route
                && routes(port)
                && !request.iso
                && !request.allOrNone;
    }

    /** R11. */
    private static boolean routes(Port port) {
        return port.protocol() != Protocol.OTTO;
    }
}

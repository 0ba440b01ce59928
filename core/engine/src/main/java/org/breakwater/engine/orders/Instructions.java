package org.breakwater.engine.orders;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.Port;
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

    static void apply(NewOrder request, Order order) {
        order.tif = (request.sweep || request.allOrNone) && request.tif.rests() ? TimeInForce.IOC : request.tif;
        order.mayFlash = request.flash && order.book.venue.rules().flashes();
        order.mayRoute = request.route && routes(order.port);
        order.isSweep = request.sweep;
        order.isIso = request.iso;
        order.allOrNone = request.allOrNone;
    }

    static void apply(ReplaceOrder request, Order order) {
        order.isIso = request.iso;
        if (request.route != Election.UNSET) {
            order.mayRoute = request.route == Election.TRUE && routes(order.port);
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

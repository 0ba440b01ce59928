package org.breakwater.engine.orders;

import org.breakwater.engine.book.Instruction;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reference.Rules;
import org.jspecify.annotations.Nullable;

/** An order's time in force, and what it says about Flash, routing and away prices. */
public final class Instructions {
    private Instructions() {}

    /** Why these cannot go together, or null. */
    static @Nullable Objection check(Port port, NewOrder request, Capacity capacity) {
        Rules rules = port.venue().rules();
        boolean customer = capacity == Capacity.CUSTOMER || capacity == Capacity.PROFESSIONAL;
        Fault fault = null;
        if (request.sweep && !isValidSweep(port, request)) {
            fault = Fault.ORDER_TYPE;
        } else if (request.iso && !isValidIso(request.price, request.tif)) {
            fault = Fault.INTERMARKET_SWEEP;
        } else if (request.allOrNone && request.tif.rests() && !request.block && !rules.allOrNoneImpliesIoc()) {
            fault = Fault.TIME_IN_FORCE;
        } else if (!request.flash && !request.sweep && customer && rules.flashes()) {
            fault = Fault.FLASH;
        }
        return fault == null
                ? null
                : Objection.of(RejectReason.BAD_INSTRUCTIONS).at(fault);
    }

    static boolean isValidIso(long price, TimeInForce tif) {
        return price != Price.NONE && tif != TimeInForce.FOK;
    }

    static TimeInForce timeInForce(NewOrder request) {
        boolean atOnce = request.sweep || request.allOrNone || request.minQty != 0 || request.block;
        return atOnce && request.tif.rests() ? TimeInForce.IOC : request.tif;
    }

    public static TimeInForce timeInForce(ReplaceOrder request, Order order) {
        boolean repeats = request.tif == TimeInForce.IOC
                && order.tif() == TimeInForce.OPG
                && order.port().protocol() == Protocol.OTTO
                && order.book().venue.follows(RuleChange.OPENING_ONLY_SURVIVES_A_REPLACE);
        return request.tif == null || repeats ? order.tif() : request.tif;
    }

    static void apply(NewOrder request, Order order, ReferenceData reference) {
        order.instruct(
                Instruction.FLASH, request.flash && order.book().venue.rules().flashes());
        order.instruct(Instruction.ROUTE, request.route && routes(order.port()));
        order.instruct(Instruction.SWEEP, request.sweep);
        order.instruct(Instruction.INTERMARKET_SWEEP, request.iso);
        boolean takenAsAllOrNone = request.block
                && request.tif == TimeInForce.FOK
                && !order.book().venue.follows(RuleChange.FOK_BLOCK_HAS_A_RANGE);
        order.instruct(Instruction.ALL_OR_NONE, request.allOrNone || takenAsAllOrNone);
        if (OrderTypes.hasTerms(request)) {
            order.addTerms().take(request, reference);
        }
    }

    static void apply(ReplaceOrder request, Order order) {
        order.instruct(Instruction.INTERMARKET_SWEEP, request.iso);
        if (request.route != Election.UNSET) {
            order.instruct(Instruction.ROUTE, request.route == Election.TRUE && routes(order.port()));
        }
        if (order.terms() != null || order.tif().outlivesDay()) {
            order.addTerms().take(request, order.tif());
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

    /** OTTO orders flash, but never route (R11). */
    private static boolean routes(Port port) {
        return port.protocol() != Protocol.OTTO;
    }
}

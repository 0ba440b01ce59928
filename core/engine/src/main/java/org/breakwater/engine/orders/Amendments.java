package org.breakwater.engine.orders;

import org.breakwater.engine.auctions.Flashes;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/** A member's cancels and replaces. Only the port that entered an order can name it. */
public final class Amendments {
    private final State state;
    private final Matching matching;
    private final Reports reports;
    private final OrderPath path;
    private final Cancels cancels;
    private final Flashes flashes;

    public Amendments(
            State state, Matching matching, Reports reports, OrderPath path, Cancels cancels, Flashes flashes) {
        this.state = state;
        this.matching = matching;
        this.reports = reports;
        this.path = path;
        this.cancels = cancels;
        this.flashes = flashes;
    }

    public void cancel(Port port, CancelOrder request) {
        Order order = state.live.find(port, request.id);
        if (order == null) {
            reports.rejected(request.port, request.id, RejectReason.UNKNOWN_ORDER);
        } else if (differs(order, request.identifier, request.series, request.side)) {
            reports.rejected(request.port, request.id, RejectReason.MISMATCH);
        } else {
            cancels.cancel(order, CancelReason.USER);
        }
    }

    /** A new total that has already been filled cancels the rest, under the old id. */
    public void replace(Port port, ReplaceOrder request) {
        Order order = state.live.find(port, request.id);
        if (order == null) {
            reports.rejected(
                    request.port,
                    request.id,
                    isBlocked(port, request) ? RejectReason.KILLED : RejectReason.UNKNOWN_ORDER);
            return;
        }
        RejectReason refusal = check(order, request);
        if (refusal == null) {
            refusal = state.usedIds.claim(port, request.newId);
        }
        if (refusal != null) {
            refuseReplace(order, request, refusal);
        } else if (request.qty <= order.filled) {
            cancels.cancel(order, CancelReason.USER);
        } else {
            amend(order, request);
        }
    }

    /** A request that the port could not translate. If it was a replace, its details were invalid. */
    public void refuse(Port port, Refusal request) {
        reports.rejected(request.port, request.id, request.reason, request.text);
        Order order = state.live.find(port, request.replaces);
        if (order != null && port.protocol() == Protocol.OTTO && order.identifier.number() == request.identifier) {
            cancels.cancel(order, CancelReason.BAD_REPLACE);
        }
    }

    /** A kill has taken the order that a replace names, so the block is the more useful thing to say (K11). */
    private boolean isBlocked(Port port, ReplaceOrder request) {
        Identifier identifier = port.actingFor(request.identifier);
        return identifier != null && state.blocks.ordersBlocked(identifier, port.venue());
    }

    private @Nullable RejectReason check(Order order, ReplaceOrder request) {
        if (state.blocks.ordersBlocked(order.identifier, order.book.venue)) {
            return RejectReason.KILLED;
        }
        if (order.isResponse || order.away > 0) {
            return order.isResponse ? RejectReason.NOT_PERMITTED : RejectReason.SIZE_AWAY;
        }
        if (differs(order, request.identifier, request.series, request.side)
                || (request.capacity != null && request.capacity != order.capacity)) {
            return RejectReason.MISMATCH;
        }
        if (request.iso && !Instructions.isValidIso(request.price, request.tif != null ? request.tif : order.tif)) {
            return RejectReason.BAD_INSTRUCTIONS;
        }
        return EntryChecks.terms(order.book, request.qty, request.price);
    }

    private void refuseReplace(Order order, ReplaceOrder request, RejectReason reason) {
        reports.rejected(request.port, request.id, reason);
        boolean invalidDetails = reason == RejectReason.BAD_QTY
                || reason == RejectReason.BAD_PRICE
                || reason == RejectReason.BAD_INSTRUCTIONS;
        if (invalidDetails && order.port.protocol() == Protocol.OTTO) {
            cancels.cancel(order, CancelReason.BAD_REPLACE);
        }
    }

    private void amend(Order order, ReplaceOrder request) {
        TimeInForce tif = request.tif != null ? request.tif : order.tif;
        boolean keepsPriority = request.price == order.price
                && request.qty - order.filled <= order.open()
                && (order.auction == 0 || !request.iso)
                && (tif == order.tif || (tif.rests() && order.book.venue.rules().tifChangeKeepsPriority()));
        int open = request.qty - order.filled;
        if (order.auction != 0 && !keepsPriority) {
            flashes.withdraw(order);
        }
        state.live.rename(order, request.newId);
        order.qty = request.qty;
        order.tif = tif;
        Instructions.apply(request, order);
        if (!keepsPriority) {
            matching.lift(order);
            order.incoming = open;
            order.price = request.price;
            TradeRange.onReceipt(order);
            reports.replaced(order, false);
            path.work(order);
        } else if (order.auction != 0) {
            order.incoming = open;
            reports.replaced(order, true);
        } else {
            order.book.side(order.side).reduce(order, order.resting - open);
            reports.replaced(order, true);
        }
    }

    private static boolean differs(Order order, int identifier, int series, @Nullable Side side) {
        return (identifier != Directory.NONE && identifier != order.identifier.number())
                || (series != Directory.NONE && series != order.book.series.number())
                || (side != null && side != order.side);
    }
}

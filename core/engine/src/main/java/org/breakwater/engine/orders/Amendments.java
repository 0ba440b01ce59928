package org.breakwater.engine.orders;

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
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/** A member's cancels and replaces. Only the port that entered an order can name it. */
public final class Amendments {
    private final State state;
    private final Matching matching;
    private final Reports reports;
    private final OrderPath path;
    private final Cancels cancels;

    public Amendments(State state, Matching matching, Reports reports, OrderPath path, Cancels cancels) {
        this.state = state;
        this.matching = matching;
        this.reports = reports;
        this.path = path;
        this.cancels = cancels;
    }

    public void cancel(Port port, CancelOrder request) {
        Order order = state.live.find(port, request.id);
        if (order == null) {
            reports.rejected(request.port, request.id, RejectReason.UNKNOWN_ORDER);
        } else if (differs(order, request.series, request.side)) {
            reports.rejected(request.port, request.id, RejectReason.MISMATCH);
        } else {
            cancels.cancel(order, CancelReason.USER);
        }
    }

    /** A new total that has already been filled cancels the rest, under the old id. */
    public void replace(Port port, ReplaceOrder request) {
        Order order = state.live.find(port, request.id);
        if (order == null) {
            reports.rejected(request.port, request.id, RejectReason.UNKNOWN_ORDER);
            return;
        }
        RejectReason refusal = check(order, request);
        if (refusal == null) {
            refusal = state.usedIds.claim(port, request.newId);
        }
        if (refusal != null) {
            refuse(order, request, refusal);
        } else if (request.qty <= order.filled) {
            cancels.cancel(order, CancelReason.USER);
        } else {
            amend(order, request);
        }
    }

    private @Nullable RejectReason check(Order order, ReplaceOrder request) {
        if (differs(order, request.series, request.side)
                || (request.capacity != null && request.capacity != order.capacity)) {
            return RejectReason.MISMATCH;
        }
        return EntryChecks.terms(order.book, request.qty, request.price);
    }

    private void refuse(Order order, ReplaceOrder request, RejectReason reason) {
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
                && request.qty <= order.qty
                && (tif == order.tif || (tif.rests() && order.book.venue.rules().tifChangeKeepsPriority()));
        int open = request.qty - order.filled;
        state.live.rename(order, request.newId);
        order.qty = request.qty;
        order.tif = tif;
        if (keepsPriority) {
            order.book.side(order.side).reduce(order, order.resting - open);
            reports.replaced(order, true);
        } else {
            matching.lift(order);
            order.incoming = open;
            order.price = request.price;
            reports.replaced(order, false);
            path.work(order);
        }
    }

    private static boolean differs(Order order, int series, @Nullable Side side) {
        return (series != Directory.NONE && series != order.book.series.number())
                || (side != null && side != order.side);
    }
}

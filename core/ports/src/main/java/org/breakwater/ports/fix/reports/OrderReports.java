package org.breakwater.ports.fix.reports;

import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.stream.Report;

/** What a FIX port is sent about its own orders. */
final class OrderReports {
    private final FixWriter out;
    private final Report report;
    private final OrderStatuses statuses;
    /** For each side, the place among its input's reports of the first for its latest fill. */
    private final int[] lastFills = new int[2];

    OrderReports(FixWriter out, OrderStatuses statuses) {
        this.out = out;
        this.statuses = statuses;
        report = out.report;
    }

    int reportOfLastFill(Side side) {
        return lastFills[side == Side.BUY ? 0 : 1];
    }

    void onOrder(OrderUpdate order) {
        switch (order.kind) {
            case ACCEPTED -> onAccepted(order);
            case REPLACED, REPRICED -> onReplaced(order);
            case TRADED, COMPLEX_FILLED, FILLED_AWAY -> onFilled(order);
            case CANCELLED -> {
                if (order.cancelIsRepeated) {
                    statuses.refuseCancel((CancelOrder) out.context.input(), "an earlier cancel is pending");
                } else {
                    onCancelled(order);
                }
            }
            default -> {}
        }
    }

    private void onAccepted(OrderUpdate order) {
        for (int place = 0; place < ExecutionReports.count(order); place++) {
            out.send(order.port, ExecutionReports.of(order, place, order.fields, Report.NEW, report));
        }
    }

    /** ISE acknowledges the price that was sent, and has no type for a restatement. So a new price is a replace too. */
    private void onReplaced(OrderUpdate order) {
        boolean isRepriced = order.kind == OrderUpdate.Kind.REPRICED;
        for (int place = 0; place < ExecutionReports.count(order); place++) {
            ExecutionReports.replaced(order, place, order.fields, report);
            if (isRepriced) {
                report.others.put(Tag.TEXT, EventType.REPRICED.label());
            }
            out.send(order.port, report);
        }
        if (!isRepriced) {
            statuses.onEnd(order, order.previousId, Report.REPLACED);
        }
    }

    /** A fill of the last size that was away settles a pending cancel, which is too late if that fills the order. */
    private void onFilled(OrderUpdate order) {
        lastFills[order.side == Side.BUY ? 0 : 1] = out.comingReport();
        for (int place = 0; place < ExecutionReports.count(order); place++) {
            ExecutionReports.filled(order, place, order.fields, out.context.reference(), report);
            report.status = ExecutionReports.statusOf(order);
            Codes.putLiquidity(order.liquidity, report.others);
            out.send(order.port, report);
        }
        if (ExecutionReports.settlesCancel(order)) {
            onCancelled(order);
        } else if (order.leaves == 0) {
            statuses.onEnd(order, order.id, Report.FILLED);
            if (order.cancelled != null && !order.cancelRequestId.isEmpty()) {
                statuses.refuseOvertakenCancel(order);
            }
        }
    }

    /** To ISE the cancel that a replace turns into is one that nobody asked for, and so has the order's own id. */
    private void onCancelled(OrderUpdate order) {
        boolean wasAsked = order.cancelled == CancelReason.USER;
        for (int place = 0; place < ExecutionReports.count(order); place++) {
            ExecutionReports.cancelled(order, place, order.fields, report)
                    .origId
                    .set(order.id);
            if (wasAsked && !order.cancelRequestId.isEmpty()) {
                report.id.set(order.cancelRequestId);
            }
            out.send(order.port, report);
        }
        if (order.leaves == 0) {
            statuses.onEnd(order, order.id, order.filled == order.qty ? Report.FILLED : Report.CANCELED);
            if (wasAsked && out.context.input() instanceof ReplaceOrder replace) {
                statuses.onEnd(order, replace.newId, Report.CANCELED);
            }
        }
    }
}

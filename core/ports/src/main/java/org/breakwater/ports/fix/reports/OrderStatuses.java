package org.breakwater.ports.fix.reports;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.OrderStatus;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.stream.Report;
import org.breakwater.sequencer.output.OutputContext;
import org.jspecify.annotations.Nullable;

/** Says what has become of an order: in answer to a status request, and when a cancel or a replace is refused. */
final class OrderStatuses {
    // CxlRejResponseTo (434).
    static final char TO_CANCEL = '1';
    static final char TO_REPLACE = '2';

    private static final char STATUS = '3';
    private static final int UNKNOWN_ORDER = 5;

    final PastOrdersByPort past;

    private final FixWriter out;
    private final OutputContext context;
    private final Report ended = new Report();
    private final Pairs memo = new Pairs();

    OrderStatuses(FixWriter out) {
        this.out = out;
        context = out.context;
        past = new PastOrdersByPort(context.streams());
    }

    /** The order is done, or this id has given way to another. Of its member's own tags, only three codes are kept. */
    void onEnd(OrderUpdate order, ClientId id, char status) {
        ExecutionReports.describe(order, status, ended).id.set(id);
        memo.of(order.fields.array(), order.fields.length());
        ended.capacity = memo.code(Tag.CUSTOMER_OR_FIRM, ended.capacity);
        ended.openClose = memo.code(Tag.OPEN_CLOSE, ended.openClose);
        ended.timeInForce = memo.code(Tag.TIME_IN_FORCE, ended.timeInForce);
        past.add(order.port, ended);
    }

    void answer(OrderStatus request) {
        OrderUpdate live = liveOrder(request.port, request.id);
        for (int place = 0; live != null && place < ExecutionReports.count(live); place++) {
            sendStatus(
                    request.port,
                    ExecutionReports.of(live, place, live.fields, ExecutionReports.statusOf(live), out.report));
        }
        if (live == null) {
            Report done = past.find(request.port, request.id);
            if (done != null && done.series == Directory.NONE) {
                ExecutionReports.asStrategy(done);
            }
            sendStatus(request.port, done != null ? done : unknown(request));
        }
    }

    void refuseCancel(CancelOrder cancel, String text) {
        ClientId requestId = cancel.requestId.isEmpty() ? cancel.id : cancel.requestId;
        refuse(cancel.port, requestId.toString(), cancel.id.toString(), TO_CANCEL, text);
    }

    /** The answer to a cancel that was pending while away markets filled the whole order. */
    void refuseOvertakenCancel(OrderUpdate order) {
        String text = "the order was filled while the cancel was pending";
        refuse(order.port, order.cancelRequestId.toString(), order.id.toString(), TO_CANCEL, text);
    }

    /** The ids are as the member wrote them, and need not be valid. */
    void refuse(int port, String requestId, String orderId, char responseTo, String text) {
        ClientId id = ClientId.of(ClientId.isValid(orderId) ? orderId : "");
        // An order that has just ended may not have left the books yet.
        Report done = past.find(port, id);
        OrderUpdate live = done == null ? liveOrder(port, id) : null;
        char status =
                live != null ? ExecutionReports.statusOf(live) : done != null ? done.status : statusOfUnknown(port, id);
        String number =
                live != null ? Long.toString(live.number) : done != null ? Long.toString(done.order) : Report.NO_ID;
        out.send(
                port,
                out.begin(MsgType.CANCEL_REJECT)
                        .put(Tag.CL_ORD_ID, requestId)
                        .put(Tag.ORDER_ID, number)
                        .put(Tag.ORD_STATUS, status)
                        .put(Tag.ORIG_CL_ORD_ID, orderId)
                        .put(Tag.TEXT, text)
                        .put(Tag.CXL_REJ_REASON, cxlRejReason(status))
                        .put(Tag.CXL_REJ_RESPONSE_TO, responseTo));
    }

    /** Too late, an unknown order, a cancel that is pending already, or else the exchange's own reason. */
    private static int cxlRejReason(char status) {
        return switch (status) {
            case Report.FILLED, Report.CANCELED, Report.DONE_FOR_DAY -> 0;
            case Report.REJECTED -> 1;
            case Report.PENDING_CANCEL -> 3;
            default -> 2;
        };
    }

    /** FIX gives such a report no id, since it tells of nothing new. */
    private void sendStatus(int port, Report report) {
        report.others.put(Tag.EXEC_TRANS_TYPE, STATUS);
        out.sendAs("0", port, report);
    }

    private Report unknown(OrderStatus request) {
        Report report = out.report.clear(statusOfUnknown(request.port, request.id));
        memo.of(request.memo, request.memo.length).copyAll(report.others.put(Tag.ORDER_QTY, 0));
        report.others.put(Tag.CL_ORD_ID, request.id);
        if (report.status == Report.REJECTED) {
            report.others
                    .put(Tag.ORD_REJ_REASON, UNKNOWN_ORDER)
                    .put(Tag.TEXT, "the port has had no order with this id today");
        } else {
            report.others.put(Tag.TEXT, "the order is done, and its fills are no longer known to the port");
        }
        return report;
    }

    /** The engine knows every id of the day, and so which belong to orders that ended too long ago. */
    private char statusOfUnknown(int port, ClientId id) {
        return context.reporting().hasUsed(context.reference().ports.get(port), id)
                ? Report.DONE_FOR_DAY
                : Report.REJECTED;
    }

    private @Nullable OrderUpdate liveOrder(int port, ClientId id) {
        return context.reporting().liveOrder(context.reference().ports.get(port), id);
    }
}

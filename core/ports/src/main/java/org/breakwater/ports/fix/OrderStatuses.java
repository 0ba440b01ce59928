package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.input.OrderStatus;
import org.breakwater.engine.reference.Port;
import org.breakwater.sequencer.output.Entry;
import quickfix.field.ClOrdID;
import quickfix.field.CustomerOrFirm;
import quickfix.field.CxlRejReason;
import quickfix.field.CxlRejResponseTo;
import quickfix.field.MsgType;
import quickfix.field.OpenClose;
import quickfix.field.OrdRejReason;
import quickfix.field.OrdStatus;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.Text;

/** Says what has become of an order: in answer to a status request, and when a cancel or a replace is refused. */
final class OrderStatuses {
    private static final byte[] CAPACITY = (CustomerOrFirm.FIELD + "=").getBytes(US_ASCII);
    private static final byte[] OPEN_CLOSE = (OpenClose.FIELD + "=").getBytes(US_ASCII);

    private static final byte[] TIME_IN_FORCE = (OrderTags.TIME_IN_FORCE + "=").getBytes(US_ASCII);

    private final FixWriter out;
    private final Entry entry;
    private final OrderState ended = new OrderState();

    OrderStatuses(FixWriter out) {
        this.out = out;
        this.entry = out.entry;
    }

    /** Of a live order, so much of which is trading. In FIX 4.2 Pending Cancel outranks Partially Filled. */
    char of(Order order, int trading) {
        char byFills = OrderState.statusOf(order, trading);
        boolean isPending = order.ticket().cancelled != null && byFills != OrdStatus.FILLED;
        return isPending && entry.followsSpecifications() ? OrdStatus.PENDING_CANCEL : byFills;
    }

    /** The order is done, or this id has given way to another. */
    void onEnd(Order order, ClientId id, char status, int trading) {
        ended.of(order, status, trading).id.set(id);
        char capacity = order.ticket().memo.valueOf(CAPACITY);
        ended.capacity = Character.isDigit(capacity) ? capacity : ended.capacity;
        ended.openClose = order.ticket().memo.valueOf(OPEN_CLOSE) == OpenClose.CLOSE ? OpenClose.CLOSE : OpenClose.OPEN;
        ended.tif =
                Codes.timeInForce(order.ticket().memo.valueOf(TIME_IN_FORCE)).orElse(ended.tif);
        out.pastOrders.add(order.port(), ended);
    }

    void answer(OrderStatus request) {
        Port port = entry.reference().ports.get(request.port);
        Order live = entry.market().live.find(port, request.id);
        ComplexOrder complex = live == null ? null : ComplexOrder.of(live);
        if (complex != null) {
            Outgoing report = out.report(complex.order, of(complex.order, 0), 0);
            LegReports.forEach(complex, report, place -> out.sendStatus(request.port, report));
            return;
        }
        OrderState past = out.pastOrders.find(port, request.id);
        out.sendStatus(
                request.port,
                live != null
                        ? out.report(live, of(live, 0), 0)
                        : past != null
                                ? ExecutionReports.of(out.message, past, entry.reference())
                                : unknown(port, request));
    }

    /** The answer to a cancel that was pending while away markets filled the whole order. */
    Outgoing overtaken(Order order) {
        return cancelReject(
                        order.ticket().cancelRequestId.toString(),
                        order.id().toString(),
                        CxlRejResponseTo.ORDER_CANCEL_REQUEST)
                .set(OrderID.FIELD, order.number())
                .set(OrdStatus.FIELD, OrdStatus.FILLED)
                .set(CxlRejReason.FIELD, CxlRejReason.TOO_LATE_TO_CANCEL)
                .set(Text.FIELD, "the order was filled while the cancel was pending");
    }

    /** All of it but its text. */
    Outgoing refusal(Port port, String requestId, String orderId, char responseTo) {
        Outgoing reject = cancelReject(requestId, orderId, responseTo);
        ClientId id = ClientId.of(ClientId.isValid(orderId) ? orderId : "");
        Order live = entry.market().live.find(port, id);
        OrderState past = entry.followsSpecifications() ? out.pastOrders.find(port, id) : null;
        if (live != null) {
            return describe(reject.set(OrderID.FIELD, live.number()), of(live, 0));
        }
        if (past != null) {
            return describe(reject.set(OrderID.FIELD, past.number), past.status);
        }
        return describe(reject.set(OrderID.FIELD, ExecutionReports.NO_ID), statusOfUnknown(port, id));
    }

    private Outgoing cancelReject(String requestId, String orderId, char responseTo) {
        return out.message
                .begin(MsgType.ORDER_CANCEL_REJECT)
                .set(ClOrdID.FIELD, requestId)
                .set(OrigClOrdID.FIELD, orderId)
                .set(CxlRejResponseTo.FIELD, responseTo);
    }

    private static Outgoing describe(Outgoing reject, char status) {
        int reason =
                switch (status) {
                    case OrdStatus.FILLED, OrdStatus.CANCELED, OrdStatus.DONE_FOR_DAY ->
                        CxlRejReason.TOO_LATE_TO_CANCEL;
                    case OrdStatus.REJECTED -> CxlRejReason.UNKNOWN_ORDER;
                    case OrdStatus.PENDING_CANCEL ->
                        CxlRejReason.ORDER_ALREADY_IN_PENDING_CANCEL_OR_PENDING_REPLACE_STATUS;
                    default -> CxlRejReason.BROKER_EXCHANGE_OPTION;
                };
        return reject.set(OrdStatus.FIELD, status).set(CxlRejReason.FIELD, reason);
    }

    private Outgoing unknown(Port port, OrderStatus request) {
        char status = statusOfUnknown(port, request.id);
        Outgoing report = ExecutionReports.blank(out.message, status).set(OrderQty.FIELD, 0);
        MemoTags.read(request.memo).forEach(report::set);
        report.set(ClOrdID.FIELD, request.id);
        return status == OrdStatus.REJECTED
                ? report.set(OrdRejReason.FIELD, OrdRejReason.UNKNOWN_ORDER)
                        .set(Text.FIELD, "the port has had no order with this id today")
                : report.set(Text.FIELD, "the order is done, and its fills are no longer known to the port");
    }

    /** The engine knows every id of the day, and so which belong to orders that ended too long ago. */
    private char statusOfUnknown(Port port, ClientId id) {
        return entry.followsSpecifications() && entry.hasUsed(port, id) ? OrdStatus.DONE_FOR_DAY : OrdStatus.REJECTED;
    }
}

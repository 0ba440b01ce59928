package org.breakwater.ports.fix;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.gateway.Blotter;
import org.breakwater.ports.gateway.Ticket;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.field.BusinessRejectReason;
import quickfix.field.BusinessRejectRefID;
import quickfix.field.ClOrdID;
import quickfix.field.CustomerOrFirm;
import quickfix.field.CxlRejReason;
import quickfix.field.CxlRejResponseTo;
import quickfix.field.MsgType;
import quickfix.field.OrdRejReason;
import quickfix.field.OrdStatus;
import quickfix.field.OrderID;
import quickfix.field.OrigClOrdID;
import quickfix.field.RefMsgType;
import quickfix.field.RefSeqNum;
import quickfix.field.Text;

/** The answer to each kind of refused request. */
final class Rejects {
    /** What a reject repeats of a request. Only these are journaled, so that a stray password never is. */
    private static final List<Integer> ECHOED =
            List.of(11, 38, 40, 41, 44, 54, 55, 77, 167, 200, 201, 202, 204, 205, 541, KillMessages.REQUEST_ID);

    private final Blotter blotter;

    Rejects(Blotter blotter) {
        this.blotter = blotter;
    }

    static byte[] partToEcho(Message request) {
        Map<Integer, String> tags = new TreeMap<>();
        request.getHeader().getOptionalString(MsgType.FIELD).ifPresent(type -> tags.put(MsgType.FIELD, type));
        ECHOED.forEach(tag -> request.getOptionalString(tag).ifPresent(value -> tags.put(tag, value)));
        KillMessages.targetName(request).ifPresent(name -> tags.put(KillMessages.PARTY_ID, name));
        return Memo.write(tags);
    }

    /** Empty for an input that FIX has no answer to, such as a heartbeat that came after its logoff. */
    List<Message> of(Input input, Rejected rejected, ReferenceData reference) {
        List<Message> rejects = input instanceof Cross cross
                ? List.of(
                        ofOrder(sideOf(cross, true), rejected.reason, reference),
                        ofOrder(sideOf(cross, false), rejected.reason, reference))
                : Stream.ofNullable(single(input, rejected, reference)).toList();
        rejects.forEach(reject -> reject.setString(Text.FIELD, Texts.of(rejected.reason, rejected.text)));
        return rejects;
    }

    private static NewOrder sideOf(Cross cross, boolean agency) {
        NewOrder side = new NewOrder();
        side.id.set(agency ? cross.id : cross.counterId);
        side.series = cross.series;
        side.side = agency ? cross.side : cross.side.opposite();
        side.qty = cross.qty;
        side.price = cross.price;
        side.tif = TimeInForce.IOC;
        side.memo = agency ? cross.memo : cross.counterMemo;
        return side;
    }

    private @Nullable Message single(Input input, Rejected rejected, ReferenceData reference) {
        Message reject = null;
        if (input instanceof NewOrder order) {
            reject = ofOrder(order, rejected.reason, reference);
        } else if (input instanceof CancelOrder cancel) {
            String requestId = (cancel.requestId.isEmpty() ? cancel.id : cancel.requestId).toString();
            reject = ofChange(rejected, requestId, cancel.id.toString(), CxlRejResponseTo.ORDER_CANCEL_REQUEST);
        } else if (input instanceof ReplaceOrder replace) {
            reject = ofChange(
                    rejected,
                    replace.newId.toString(),
                    replace.id.toString(),
                    CxlRejResponseTo.ORDER_CANCEL_REPLACE_REQUEST);
        } else if (input instanceof Kill kill) {
            reject = KillMessages.rejected(kill, reference);
        } else if (input instanceof Refusal refusal) {
            reject = ofRefusal(refusal, rejected);
        }
        return reject;
    }

    private static Message ofOrder(NewOrder order, RejectReason reason, ReferenceData reference) {
        Message report = rejectedOrder(reason);
        report.setString(ClOrdID.FIELD, order.id.toString());
        Series series = reference.series.find(order.series);
        if (series != null) {
            ExecutionReports.setSeries(report, series);
        }
        ExecutionReports.setTerms(report, order.side, order.qty, order.price, order.tif);
        report.setInt(CustomerOrFirm.FIELD, Codes.of(Objects.requireNonNullElse(order.capacity, Capacity.CUSTOMER)));
        Memo.echo(order.memo, report);
        return report;
    }

    private Message ofChange(Rejected rejected, String requestId, String orderId, char responseTo) {
        Ticket ticket = blotter.find(rejected.port, orderId);
        Message reject = Dialect.newMessage(MsgType.ORDER_CANCEL_REJECT);
        reject.setString(ClOrdID.FIELD, requestId);
        reject.setString(OrigClOrdID.FIELD, orderId);
        reject.setString(OrderID.FIELD, ticket == null ? ExecutionReports.NO_ID : Long.toString(ticket.number));
        reject.setChar(OrdStatus.FIELD, ticket == null ? OrdStatus.REJECTED : ExecutionReports.statusOf(ticket));
        reject.setChar(CxlRejResponseTo.FIELD, responseTo);
        reject.setInt(
                CxlRejReason.FIELD, ticket == null ? CxlRejReason.UNKNOWN_ORDER : CxlRejReason.BROKER_EXCHANGE_OPTION);
        return reject;
    }

    private Message ofRefusal(Refusal refusal, Rejected rejected) {
        Map<Integer, String> request = Memo.read(refusal.message);
        String type = request.getOrDefault(MsgType.FIELD, "?");
        String requestId = request.getOrDefault(ClOrdID.FIELD, ExecutionReports.NO_ID);
        String orderId = request.getOrDefault(OrigClOrdID.FIELD, ExecutionReports.NO_ID);
        // With a required tag missing, the usual answer could not be filled in.
        return switch (refusal.reason == RejectReason.BAD_REQUEST ? "" : type) {
            case MsgType.ORDER_SINGLE -> {
                Message report = rejectedOrder(rejected.reason);
                request.remove(MsgType.FIELD);
                request.forEach(report::setString);
                yield report;
            }
            case MsgType.ORDER_CANCEL_REQUEST ->
                ofChange(rejected, requestId, orderId, CxlRejResponseTo.ORDER_CANCEL_REQUEST);
            case MsgType.ORDER_CANCEL_REPLACE_REQUEST ->
                ofChange(rejected, requestId, orderId, CxlRejResponseTo.ORDER_CANCEL_REPLACE_REQUEST);
            case KillMessages.REQUEST ->
                KillMessages.rejected(
                        request.getOrDefault(KillMessages.REQUEST_ID, requestId),
                        request.getOrDefault(KillMessages.PARTY_ID, ExecutionReports.NO_ID));
            default -> businessReject(refusal, type);
        };
    }

    private static Message businessReject(Refusal refusal, String type) {
        Message reject = Dialect.newMessage(MsgType.BUSINESS_MESSAGE_REJECT);
        reject.setInt(RefSeqNum.FIELD, refusal.msgSeqNum);
        reject.setString(RefMsgType.FIELD, type);
        reject.setInt(
                BusinessRejectReason.FIELD,
                refusal.reason == RejectReason.UNSUPPORTED
                        ? BusinessRejectReason.UNSUPPORTED_MESSAGE_TYPE
                        : BusinessRejectReason.OTHER);
        if (!refusal.id.isEmpty()) {
            reject.setString(BusinessRejectRefID.FIELD, refusal.id.toString());
        }
        return reject;
    }

    private static Message rejectedOrder(RejectReason reason) {
        Message report = ExecutionReports.blank(OrdStatus.REJECTED);
        report.setInt(OrdRejReason.FIELD, Codes.ordRejReason(reason));
        return report;
    }
}

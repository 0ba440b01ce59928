package org.breakwater.ports.fix.reports;

import java.util.Map;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.records.Fault;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.dialect.LegMemo;
import org.breakwater.ports.fix.dialect.RefusedTags;
import org.breakwater.ports.fix.dialect.Texts;
import org.breakwater.ports.fix.stream.Report;

/** The answer to each kind of refused request. */
final class Rejects {
    // BusinessRejectReason (380).
    private static final int OTHER = 0;
    private static final int UNSUPPORTED_TYPE = 3;

    private final FixWriter out;
    private final OrderStatuses statuses;
    private final KillMessages kills;

    // Of the refusal in hand.
    private int port;
    private String text = "";
    private int ordRejReason;

    Rejects(FixWriter out, OrderStatuses statuses, KillMessages kills) {
        this.out = out;
        this.statuses = statuses;
        this.kills = kills;
    }

    /** FIX has no answer to some inputs, such as a heartbeat that came after its logoff. */
    void send(Rejected rejected, Fault fault) {
        port = rejected.port;
        text = Texts.of(rejected.reason, rejected.text);
        ordRejReason = Codes.ordRejReason(rejected.reason, fault);
        Input input = out.context.input();
        if (input instanceof NewOrder order) {
            Report report = ofOrder(order.id, order.series, order.side, order.qty, order.price, order.tif, order.memo);
            report.stop = order.stop;
            report.capacity = order.capacity == null ? report.capacity : Codes.of(order.capacity);
            out.send(port, report);
        } else if (input instanceof Cross cross) {
            rejectSide(cross, cross.id, cross.side, cross.memo);
            rejectSide(cross, cross.counterId, cross.side.opposite(), cross.counterMemo);
        } else if (input instanceof NewComplexOrder order) {
            rejectLegs(order);
        } else if (input instanceof CancelOrder cancel) {
            statuses.refuseCancel(cancel, text);
        } else if (input instanceof ReplaceOrder replace) {
            statuses.refuse(port, replace.newId.toString(), replace.id.toString(), OrderStatuses.TO_REPLACE, text);
        } else if (input instanceof Kill kill) {
            kills.answer(kill, text);
        } else if (input instanceof Refusal refusal) {
            rejectUntranslated(refusal, Pairs.toMap(refusal.message));
        }
    }

    private void rejectSide(Cross cross, ClientId id, Side side, byte[] memo) {
        out.send(port, ofOrder(id, cross.series, side, cross.qty, cross.price, TimeInForce.IOC, memo));
    }

    private void rejectLegs(NewComplexOrder order) {
        for (int i = 0; i < order.legs.size(); i++) {
            Leg leg = order.legs.get(i);
            Report report = ofOrder(
                    order.id, leg.series, leg.side, (long) order.qty * leg.ratio, order.price, order.tif, order.memo);
            out.send(
                    port,
                    ExecutionReports.asLeg(
                            LegMemo.of(Pairs.toMap(order.memo), Leg.placeBySeries(order.legs, i)), report));
        }
    }

    /** With a required tag missing, the usual answer could not be filled in. */
    private void rejectUntranslated(Refusal refusal, Map<Integer, String> request) {
        String type = request.getOrDefault(Tag.MSG_TYPE, "?");
        String requestId = request.getOrDefault(Tag.CL_ORD_ID, Report.NO_ID);
        String orderId = request.getOrDefault(Tag.ORIG_CL_ORD_ID, Report.NO_ID);
        Map<Integer, String> counterSide = RefusedTags.ofCounterSide(request);
        boolean lacksGroup =
                switch (type) {
                    case MsgType.MULTILEG_ORDER, MsgType.MULTILEG_REPLACE ->
                        LegMemo.of(request, 0).isEmpty();
                    default -> type.equals(MsgType.CROSS) && counterSide.isEmpty();
                };
        switch (refusal.reason == RejectReason.BAD_REQUEST || lacksGroup ? "" : type) {
            case MsgType.ORDER -> out.send(port, echoing(request));
            case MsgType.CROSS -> {
                out.send(port, echoing(request));
                request.putAll(counterSide);
                out.send(port, echoing(request));
            }
            case MsgType.MULTILEG_ORDER -> {
                for (int place = 0; !LegMemo.of(request, place).isEmpty(); place++) {
                    out.send(port, ExecutionReports.asLeg(LegMemo.of(request, place), echoing(request)));
                }
            }
            case MsgType.CANCEL -> statuses.refuse(port, requestId, orderId, OrderStatuses.TO_CANCEL, text);
            case MsgType.REPLACE, MsgType.MULTILEG_REPLACE ->
                statuses.refuse(port, requestId, orderId, OrderStatuses.TO_REPLACE, text);
            case MsgType.KILL ->
                kills.answer(
                        port,
                        request.getOrDefault(Tag.ENTITLEMENT_REQUEST_ID, requestId),
                        request.getOrDefault(Tag.PARTY_DETAIL_ID, Report.NO_ID),
                        text);
            default -> sendBusinessReject(refusal, type);
        }
    }

    private void sendBusinessReject(Refusal refusal, String type) {
        FixEncoder reject = out.begin(MsgType.BUSINESS_REJECT)
                .put(Tag.REF_SEQ_NUM, refusal.msgSeqNum)
                .put(Tag.TEXT, text)
                .put(Tag.REF_MSG_TYPE, type);
        if (!refusal.id.isEmpty()) {
            reject.put(Tag.BUSINESS_REJECT_REF_ID, refusal.id);
        }
        out.send(
                port,
                reject.put(
                        Tag.BUSINESS_REJECT_REASON,
                        refusal.reason == RejectReason.UNSUPPORTED ? UNSUPPORTED_TYPE : OTHER));
    }

    private Report ofOrder(ClientId id, int series, Side side, long qty, long price, TimeInForce tif, byte[] memo) {
        Report report = begin();
        report.id.set(id);
        // A report is printed later, when the number may have been given to a series.
        report.series = out.context.reference().series.find(series) == null ? Directory.NONE : series;
        report.side = Codes.of(side);
        report.qty = qty;
        report.price = price;
        report.timeInForce = Codes.of(tif);
        report.capacity = Codes.of(Capacity.CUSTOMER);
        report.memo.set(memo);
        return report;
    }

    private Report echoing(Map<Integer, String> request) {
        Report report = begin();
        RefusedTags.ofOrder(request).forEach(report.others::put);
        return report;
    }

    private Report begin() {
        out.report.clear(Report.REJECTED).others.put(Tag.TEXT, text).put(Tag.ORD_REJ_REASON, ordRejReason);
        return out.report;
    }
}

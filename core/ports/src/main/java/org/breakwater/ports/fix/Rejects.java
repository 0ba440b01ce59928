package org.breakwater.ports.fix;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.RejectReason;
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
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.wire.Refusals;
import org.jspecify.annotations.Nullable;
import quickfix.FieldMap;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.BusinessRejectReason;
import quickfix.field.BusinessRejectRefID;
import quickfix.field.ClOrdID;
import quickfix.field.CustomerOrFirm;
import quickfix.field.CxlRejResponseTo;
import quickfix.field.MsgType;
import quickfix.field.NoSides;
import quickfix.field.OrdRejReason;
import quickfix.field.OrdStatus;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.RefMsgType;
import quickfix.field.RefSeqNum;
import quickfix.field.Text;

/** The answer to each kind of refused request. */
final class Rejects {
    /** What a reject repeats of a request. Only these are journaled, so that a stray password never is. */
    private static final List<Integer> ECHOED = List.of(
            11, 38, 40, 41, 44, 54, 55, 77, 167, 200, 201, 202, 204, 205, 541, 548, 549, KillMessages.REQUEST_ID);

    /** It is added to the tags of a cross's second side. */
    private static final int COUNTER_SIDE = 20_000;

    private final FixWriter out;
    private final OrderStatuses statuses;
    private final ReferenceData reference;

    Rejects(FixWriter out, OrderStatuses statuses) {
        this.out = out;
        this.statuses = statuses;
        this.reference = out.entry.reference();
    }

    static byte[] partToEcho(Message request) {
        Map<Integer, String> tags = echoed(request);
        request.getHeader().getOptionalString(MsgType.FIELD).ifPresent(type -> tags.put(MsgType.FIELD, type));
        KillMessages.targetName(request).ifPresent(name -> tags.put(KillMessages.PARTY_ID, name));
        List<Group> sides = request.getGroups(NoSides.FIELD);
        if (CrossTags.isIseLayout(request) && sides.size() == 2) {
            echoed(sides.get(1))
                    .forEach((tag, value) -> tags.put(tag == OrderQty.FIELD ? tag : COUNTER_SIDE + tag, value));
            tags.putAll(echoed(sides.get(0)));
        }
        LegMemo.addRefused(request, tags);
        return MemoTags.write(tags);
    }

    static Map<Integer, String> echoed(FieldMap request) {
        Map<Integer, String> tags = new TreeMap<>();
        ECHOED.forEach(tag -> request.getOptionalString(tag).ifPresent(value -> tags.put(tag, value)));
        return tags;
    }

    /** FIX has no answer to some inputs, such as a heartbeat that came after its logoff. */
    void send(Rejected rejected) {
        if (out.entry.input() instanceof Cross cross) {
            send(rejected, ofOrder(sideOf(cross, true), rejected.reason));
            send(rejected, ofOrder(sideOf(cross, false), rejected.reason));
        } else if (out.entry.input() instanceof NewComplexOrder order) {
            sendByLeg(rejected, order);
        } else if (out.entry.input() instanceof Refusal refusal && hasLegs(refusal, MultilegTags.ORDER)) {
            Map<Integer, String> tags = MemoTags.read(refusal.message);
            for (int place = 0; !LegMemo.of(tags, place).isEmpty(); place++) {
                send(rejected, LegReports.asLeg(ofOrder(tags, rejected.reason), LegMemo.of(tags, place)));
            }
        } else if (out.entry.input() instanceof Refusal refusal && hasTwoSides(refusal)) {
            Map<Integer, String> tags = MemoTags.read(refusal.message);
            send(rejected, ofOrder(tags, rejected.reason));
            Map.copyOf(tags)
                    .forEach((tag, value) ->
                            tags.put(tag % COUNTER_SIDE, tags.getOrDefault(tag % COUNTER_SIDE + COUNTER_SIDE, value)));
            send(rejected, ofOrder(tags, rejected.reason));
        } else {
            send(rejected, single(out.entry.input(), rejected));
        }
    }

    private void send(Rejected rejected, @Nullable Outgoing reject) {
        if (reject != null) {
            out.send(rejected.port, reject.set(Text.FIELD, Texts.of(rejected.reason, rejected.text)));
        }
    }

    private void sendByLeg(Rejected rejected, NewComplexOrder order) {
        for (int i = 0; i < order.legs.size(); i++) {
            NewOrder leg = new NewOrder();
            leg.id.set(order.id);
            leg.series = order.legs.get(i).series;
            leg.side = order.legs.get(i).side;
            leg.price = order.price;
            leg.tif = order.tif;
            leg.memo = order.memo;
            Outgoing report =
                    ofOrder(leg, rejected.reason).set(OrderQty.FIELD, (long) order.qty * order.legs.get(i).ratio);
            send(
                    rejected,
                    LegReports.asLeg(report, LegMemo.of(MemoTags.read(order.memo), Leg.placeBySeries(order.legs, i))));
        }
    }

    /** Release 1 knew no multileg message, so it journaled no legs, and its answer was a business reject. */
    private static boolean hasLegs(Refusal refusal, String type) {
        Map<Integer, String> tags = MemoTags.read(refusal.message);
        return refusal.reason != RejectReason.BAD_REQUEST
                && type.equals(tags.get(MsgType.FIELD))
                && !LegMemo.of(tags, 0).isEmpty();
    }

    private static boolean hasTwoSides(Refusal refusal) {
        return refusal.reason != RejectReason.BAD_REQUEST
                && MemoTags.read(refusal.message).containsKey(COUNTER_SIDE + ClOrdID.FIELD);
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

    private @Nullable Outgoing single(Input input, Rejected rejected) {
        Outgoing reject = null;
        if (input instanceof NewOrder order) {
            reject = ofOrder(order, rejected.reason);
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
            reject = KillMessages.rejected(out.message, kill, reference);
        } else if (input instanceof Refusal refusal) {
            reject = ofRefusal(refusal, rejected);
        }
        return reject;
    }

    private Outgoing ofOrder(NewOrder order, RejectReason reason) {
        Outgoing report = rejectedOrder(reason);
        report.set(ClOrdID.FIELD, order.id.toString());
        Series series = reference.series.find(order.series);
        if (series != null) {
            ExecutionReports.setSeries(report, series);
        }
        ExecutionReports.setTerms(report, order.side, order.qty, order.price, order.tif);
        if (out.entry.followsSpecifications()) {
            ExecutionReports.setStop(report, order.price, order.stop);
        }
        report.set(CustomerOrFirm.FIELD, Codes.of(Objects.requireNonNullElse(order.capacity, Capacity.CUSTOMER)));
        MemoTags.echo(order.memo, order.memo.length, report);
        return report;
    }

    private Outgoing ofOrder(Map<Integer, String> request, RejectReason reason) {
        Outgoing report = rejectedOrder(reason);
        request.forEach((tag, value) -> {
            if (tag != MsgType.FIELD && tag < COUNTER_SIDE) {
                report.set(tag, value);
            }
        });
        return report;
    }

    private Outgoing ofChange(Rejected rejected, String requestId, String orderId, char responseTo) {
        return statuses.refusal(reference.ports.get(rejected.port), requestId, orderId, responseTo);
    }

    private Outgoing ofRefusal(Refusal refusal, Rejected rejected) {
        Map<Integer, String> request = MemoTags.read(refusal.message);
        String type = hasLegs(refusal, MultilegTags.REPLACE)
                ? MsgType.ORDER_CANCEL_REPLACE_REQUEST
                : request.getOrDefault(MsgType.FIELD, "?");
        String requestId = request.getOrDefault(ClOrdID.FIELD, ExecutionReports.NO_ID);
        String orderId = request.getOrDefault(OrigClOrdID.FIELD, ExecutionReports.NO_ID);
        // With a required tag missing, the usual answer could not be filled in.
        return switch (refusal.reason == RejectReason.BAD_REQUEST ? "" : type) {
            case MsgType.ORDER_SINGLE -> ofOrder(request, rejected.reason);
            case MsgType.ORDER_CANCEL_REQUEST ->
                ofChange(rejected, requestId, orderId, CxlRejResponseTo.ORDER_CANCEL_REQUEST);
            case MsgType.ORDER_CANCEL_REPLACE_REQUEST ->
                ofChange(rejected, requestId, orderId, CxlRejResponseTo.ORDER_CANCEL_REPLACE_REQUEST);
            case KillMessages.REQUEST ->
                KillMessages.rejected(
                        out.message,
                        request.getOrDefault(KillMessages.REQUEST_ID, requestId),
                        request.getOrDefault(KillMessages.PARTY_ID, ExecutionReports.NO_ID));
            default -> businessReject(refusal, type);
        };
    }

    private Outgoing businessReject(Refusal refusal, String type) {
        Outgoing reject = out.message.begin(MsgType.BUSINESS_MESSAGE_REJECT);
        reject.set(RefSeqNum.FIELD, refusal.msgSeqNum);
        reject.set(RefMsgType.FIELD, type);
        reject.set(
                BusinessRejectReason.FIELD,
                refusal.reason == RejectReason.UNSUPPORTED
                        ? BusinessRejectReason.UNSUPPORTED_MESSAGE_TYPE
                        : BusinessRejectReason.OTHER);
        if (!refusal.id.isEmpty()) {
            reject.set(BusinessRejectRefID.FIELD, refusal.id.toString());
        }
        return reject;
    }

    private Outgoing rejectedOrder(RejectReason reason) {
        Outgoing report = ExecutionReports.blank(out.message, OrdStatus.REJECTED);
        report.set(
                OrdRejReason.FIELD,
                out.entry.followsSpecifications()
                        ? Codes.ordRejReason(reason, Refusals.phase(out.entry))
                        : Codes.ordRejReason(reason));
        return report;
    }
}

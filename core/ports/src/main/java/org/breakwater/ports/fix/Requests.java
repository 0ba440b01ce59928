package org.breakwater.ports.fix;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.OrderStatus;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;
import quickfix.FieldException;
import quickfix.FieldNotFound;
import quickfix.IncorrectDataFormat;
import quickfix.IncorrectTagValue;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.MsgType;
import quickfix.field.NoLegs;
import quickfix.field.OrigClOrdID;
import quickfix.field.SessionRejectReason;

/** Turns a member's application messages into inputs. One that cannot be turned becomes a {@link Refusal}. */
final class Requests {
    private final ReferenceData directory;
    private final Venue venue;

    Requests(ReferenceData directory, Venue venue) {
        this.directory = directory;
        this.venue = venue;
    }

    /** A message that breaks FIX itself throws, and QuickFIX/J answers it with a session-level Reject. */
    PortInput translate(Message message) throws FieldNotFound, IncorrectDataFormat, IncorrectTagValue {
        String type = message.getHeader().getString(MsgType.FIELD);
        try {
            return switch (type) {
                case MsgType.ORDER_SINGLE, MsgType.ORDER_CANCEL_REPLACE_REQUEST ->
                    aboutAnOrder(type, Incoming.of(validated(message)));
                case MsgType.ORDER_CANCEL_REQUEST ->
                    message.isSetField(NoLegs.FIELD)
                            ? cancelMultileg(validated(message))
                            : cancel(Incoming.of(validated(message)));
                case MultilegTags.ORDER -> MultilegTags.order(validated(message), directory);
                case MultilegTags.REPLACE -> MultilegTags.replace(validated(message), directory);
                case CrossTags.TYPE -> CrossTags.read(validated(message), directory);
                case MsgType.ORDER_STATUS_REQUEST -> status(validated(message));
                case KillMessages.REQUEST -> kill(validated(message));
                default -> throw new RefusedException(RejectReason.UNSUPPORTED, "this message type is not supported");
            };
        } catch (FieldNotFound e) {
            return refusal(message, RejectReason.BAD_REQUEST, "required tag " + e.field + " is missing");
        } catch (RefusedException e) {
            return refusal(message, e.reason, String.valueOf(e.getMessage()));
        }
    }

    /** Null if it must be refused, which takes the whole message. */
    @Nullable
    PortInput translate(PlainMessage message) {
        try {
            return message.has(NoLegs.FIELD) ? null : aboutAnOrder(message.type(), message);
        } catch (FieldNotFound | RefusedException e) {
            return null;
        }
    }

    private PortInput aboutAnOrder(String type, Incoming message) throws FieldNotFound, RefusedException {
        return switch (type) {
            case MsgType.ORDER_SINGLE -> OrderTags.read(message, venue, directory);
            case MsgType.ORDER_CANCEL_REQUEST -> cancel(message);
            default -> replace(message);
        };
    }

    private static OrderStatus status(Message message) throws FieldNotFound, RefusedException {
        OrderStatus status = new OrderStatus();
        Tags.readId(Incoming.of(message), ClOrdID.FIELD, status.id);
        status.memo = MemoTags.write(Rejects.echoed(message));
        return status;
    }

    private Kill kill(Message message) throws FieldNotFound, RefusedException {
        Kill kill = new Kill();
        Tags.readId(Incoming.of(message), KillMessages.REQUEST_ID, kill.id);
        kill.identifier = KillMessages.target(message, directory);
        return kill;
    }

    private CancelOrder cancel(Incoming message) throws FieldNotFound, RefusedException {
        CancelOrder cancel = cancelById(message);
        cancel.series = OptionTags.series(message, directory);
        cancel.side = Codes.side(message.character(OrderTags.SIDE));
        return cancel;
    }

    private CancelOrder cancelMultileg(Message message) throws FieldNotFound, RefusedException {
        CancelOrder cancel = cancelById(Incoming.of(message));
        MultilegTags.readLegs(message, directory, cancel.legs);
        return cancel;
    }

    private static CancelOrder cancelById(Incoming message) throws FieldNotFound, RefusedException {
        CancelOrder cancel = new CancelOrder();
        Tags.readId(message, OrigClOrdID.FIELD, cancel.id);
        Tags.readId(message, ClOrdID.FIELD, cancel.requestId);
        return cancel;
    }

    private ReplaceOrder replace(Incoming message) throws FieldNotFound, RefusedException {
        NewOrder terms = OrderTags.read(message, venue, directory);
        ReplaceOrder replace = new ReplaceOrder();
        Tags.readId(message, OrigClOrdID.FIELD, replace.id);
        replace.newId.set(terms.id);
        replace.qty = terms.qty;
        replace.price = terms.price;
        replace.tif = terms.tif;
        replace.series = terms.series;
        replace.side = terms.side;
        replace.capacity = terms.capacity;
        replace.memo = terms.memo;
        replace.identifier = terms.identifier;
        replace.route = terms.route ? Election.TRUE : Election.FALSE;
        replace.iso = terms.iso;
        replace.stop = terms.stop;
        replace.expires = terms.expires;
        replace.display = terms.display;
        replace.addsLiquidity = terms.addLiquidity != null;
        if (message.has(Dialect.STEP_UP_TYPE) || message.has(Dialect.STEP_UP_PRICE)) {
            throw Tags.unsupported("a change of auto-match");
        }
        if (terms.sweep || terms.allOrNone || terms.block || terms.minQty != 0) {
            throw new RefusedException(
                    RejectReason.BAD_INSTRUCTIONS,
                    "a replace cannot make an order a sweep, a Block or All-or-None, or give it a minimum");
        }
        return replace;
    }

    private static Message validated(Message message) throws FieldNotFound, IncorrectDataFormat, IncorrectTagValue {
        try {
            Dialect.DICTIONARY.validate(message);
            return message;
        } catch (FieldException e) {
            if (e.getSessionRejectReason() == SessionRejectReason.REQUIRED_TAG_MISSING
                    && !Dialect.DICTIONARY.isHeaderField(e.getField())) {
                FieldNotFound missing = new FieldNotFound(e.getField());
                missing.initCause(e);
                throw missing;
            }
            throw e;
        }
    }

    private static Refusal refusal(Message message, RejectReason reason, String text) {
        Refusal refusal = new Refusal();
        message.getOptionalString(ClOrdID.FIELD).filter(ClientId::isValid).ifPresent(refusal.id::set);
        refusal.reason = reason;
        refusal.text = text;
        refusal.message = Rejects.partToEcho(message);
        return refusal;
    }
}

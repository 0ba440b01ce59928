package org.breakwater.ports.fix;

import java.util.Map;
import java.util.TreeMap;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import quickfix.FieldException;
import quickfix.FieldNotFound;
import quickfix.IncorrectDataFormat;
import quickfix.IncorrectTagValue;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.CustomerOrFirm;
import quickfix.field.ExecInst;
import quickfix.field.MsgType;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;
import quickfix.field.OrigClOrdID;
import quickfix.field.SenderSubID;
import quickfix.field.SessionRejectReason;

/** Turns a member's application messages into inputs. One that cannot be turned becomes a {@link Refusal}. */
final class Requests {
    private static final int PRICE = 44;
    private static final int SIDE = 54;
    private static final int TIME_IN_FORCE = 59;

    /** Ignoring one of these would trade an order on terms that its sender did not mean. */
    private static final Map<Integer, String> UNSUPPORTED_TAGS = new TreeMap<>(Map.of(
            99,
            "stop orders",
            110,
            "a minimum quantity",
            111,
            "reserve orders",
            7901,
            "preferenced orders",
            9202,
            "block orders",
            9203,
            "attributable orders"));

    private final Directory directory;

    Requests(Directory directory) {
        this.directory = directory;
    }

    /** A message that breaks FIX itself throws, and QuickFIX/J answers it with a session-level Reject. */
    PortInput translate(Message message) throws FieldNotFound, IncorrectDataFormat, IncorrectTagValue {
        String type = message.getHeader().getString(MsgType.FIELD);
        try {
            return switch (type) {
                case MsgType.ORDER_SINGLE -> order(validated(message));
                case MsgType.ORDER_CANCEL_REQUEST -> cancel(validated(message));
                case MsgType.ORDER_CANCEL_REPLACE_REQUEST -> replace(validated(message));
                case KillMessages.REQUEST -> kill(validated(message));
                default -> throw new RefusedException(RejectReason.UNSUPPORTED, "this message type is not supported");
            };
        } catch (FieldNotFound e) {
            return refusal(message, RejectReason.BAD_REQUEST, "required tag " + e.field + " is missing");
        } catch (RefusedException e) {
            return refusal(message, e.reason, String.valueOf(e.getMessage()));
        }
    }

    private NewOrder order(Message message) throws FieldNotFound, RefusedException {
        NewOrder order = new NewOrder();
        readId(message, ClOrdID.FIELD, order.id);
        order.identifier = message.getHeader()
                .getOptionalString(SenderSubID.FIELD)
                .map(name -> directory.number(NameKind.IDENTIFIER, name))
                .orElse(Directory.NONE);
        order.series = OptionTags.series(message, directory);
        order.side = Codes.side(message.getChar(SIDE));
        order.qty = qty(message);
        order.price = price(message);
        order.tif = timeInForce(message);
        order.capacity = capacity(message);
        order.memo = Memo.of(message);
        refuseUnsupported(message);
        readInstructions(message, order);
        return order;
    }

    private static void readInstructions(Message message, NewOrder order) throws FieldNotFound, RefusedException {
        order.flash = !message.isSetField(Dialect.AUCTION_INST) || message.getInt(Dialect.AUCTION_INST) == 0;
        order.sweep = message.isSetField(Dialect.ROUTING_INST);
        for (String instruction :
                message.getOptionalString(ExecInst.FIELD).orElse("").split(" ", -1)) {
            switch (instruction) {
                case "h" -> order.route = false;
                case "f" -> order.iso = true;
                case "G" -> order.allOrNone = true;
                // Every order persists, so these change nothing.
                case "H", "Q", "" -> {}
                default -> throw unsupported("ExecInst " + instruction);
            }
        }
    }

    private Kill kill(Message message) throws FieldNotFound, RefusedException {
        Kill kill = new Kill();
        readId(message, KillMessages.REQUEST_ID, kill.id);
        kill.identifier = KillMessages.target(message, directory);
        return kill;
    }

    private CancelOrder cancel(Message message) throws FieldNotFound, RefusedException {
        CancelOrder cancel = new CancelOrder();
        readId(message, OrigClOrdID.FIELD, cancel.id);
        readId(message, ClOrdID.FIELD, cancel.requestId);
        cancel.series = OptionTags.series(message, directory);
        cancel.side = Codes.side(message.getChar(SIDE));
        return cancel;
    }

    private ReplaceOrder replace(Message message) throws FieldNotFound, RefusedException {
        NewOrder terms = order(message);
        ReplaceOrder replace = new ReplaceOrder();
        readId(message, OrigClOrdID.FIELD, replace.id);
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
        if (terms.sweep || terms.allOrNone) {
            throw new RefusedException(
                    RejectReason.BAD_INSTRUCTIONS, "a replace cannot make an order a sweep or All-or-None");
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

    private static void readId(Message message, int tag, ClientId id) throws FieldNotFound, RefusedException {
        if (!ClientId.isValid(message.getString(tag))) {
            throw new RefusedException(RejectReason.BAD_ID, "");
        }
        id.set(message.getString(tag));
    }

    private static int qty(Message message) throws FieldNotFound, RefusedException {
        try {
            return message.getDecimal(OrderQty.FIELD).intValueExact();
        } catch (ArithmeticException e) {
            throw new RefusedException(RejectReason.BAD_QTY, "");
        }
    }

    private static long price(Message message) throws FieldNotFound, RefusedException {
        char type = message.getChar(OrdType.FIELD);
        if (type != OrdType.MARKET && type != OrdType.LIMIT) {
            throw unsupported("stop orders");
        }
        try {
            long price = type == OrdType.LIMIT || message.isSetField(PRICE) ? Price.parse(message.getString(PRICE)) : 0;
            if (type == OrdType.MARKET && price != 0) {
                throw new RefusedException(RejectReason.BAD_PRICE, "a market order has no price");
            }
            return type == OrdType.MARKET ? Price.NONE : price;
        } catch (IllegalArgumentException e) {
            throw new RefusedException(RejectReason.BAD_PRICE, "");
        }
    }

    private static TimeInForce timeInForce(Message message) throws FieldNotFound, RefusedException {
        return message.isSetField(TIME_IN_FORCE)
                ? Codes.timeInForce(message.getChar(TIME_IN_FORCE)).orElseThrow(() -> unsupported("this time in force"))
                : TimeInForce.DAY;
    }

    private static Capacity capacity(Message message) throws FieldNotFound, RefusedException {
        return Codes.capacity(message.getInt(CustomerOrFirm.FIELD)).orElseThrow(() -> unsupported("this capacity"));
    }

    private static void refuseUnsupported(Message message) throws RefusedException {
        for (Map.Entry<Integer, String> tag : UNSUPPORTED_TAGS.entrySet()) {
            if (message.isSetField(tag.getKey())) {
                throw unsupported(tag.getValue() + " (tag " + tag.getKey() + ")");
            }
        }
    }

    private static RefusedException unsupported(String what) {
        return new RefusedException(RejectReason.UNSUPPORTED, "the exchange does not offer " + what);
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

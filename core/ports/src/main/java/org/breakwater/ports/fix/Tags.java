package org.breakwater.ports.fix;

import java.math.BigDecimal;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import quickfix.FieldNotFound;
import quickfix.field.CustomerOrFirm;
import quickfix.field.SenderSubID;

/** Reads one tag's value as the engine needs it, or refuses the request. */
final class Tags {
    private Tags() {}

    static int identifier(Incoming message, Directory directory) {
        String name = message.find(SenderSubID.FIELD);
        return name == null ? Directory.NONE : directory.number(NameKind.IDENTIFIER, name);
    }

    static void readId(Incoming fields, int tag, ClientId id) throws FieldNotFound, RefusedException {
        String text = fields.text(tag);
        if (!ClientId.isValid(text)) {
            throw new RefusedException(RejectReason.BAD_ID, "");
        }
        id.set(text);
    }

    static int qty(Incoming fields, int tag) throws FieldNotFound, RefusedException {
        try {
            return new BigDecimal(fields.text(tag)).intValueExact();
        } catch (ArithmeticException e) {
            throw new RefusedException(RejectReason.BAD_QTY, "");
        }
    }

    static long price(Incoming fields, int tag) throws FieldNotFound, RefusedException {
        try {
            return Price.parse(fields.text(tag));
        } catch (IllegalArgumentException e) {
            throw new RefusedException(RejectReason.BAD_PRICE, "");
        }
    }

    static Capacity capacity(Incoming fields) throws FieldNotFound, RefusedException {
        return Codes.capacity(fields.integer(CustomerOrFirm.FIELD)).orElseThrow(() -> unsupported("this capacity"));
    }

    static RefusedException unsupported(String what) {
        return new RefusedException(RejectReason.UNSUPPORTED, "the exchange does not offer " + what);
    }
}

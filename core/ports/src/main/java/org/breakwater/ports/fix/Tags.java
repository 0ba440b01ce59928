package org.breakwater.ports.fix;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import quickfix.FieldMap;
import quickfix.FieldNotFound;
import quickfix.Message;
import quickfix.field.CustomerOrFirm;
import quickfix.field.SenderSubID;

/** Reads one tag's value as the engine needs it, or refuses the request. */
final class Tags {
    private Tags() {}

    static int identifier(Message message, Directory directory) {
        return message.getHeader()
                .getOptionalString(SenderSubID.FIELD)
                .map(name -> directory.number(NameKind.IDENTIFIER, name))
                .orElse(Directory.NONE);
    }

    static void readId(FieldMap fields, int tag, ClientId id) throws FieldNotFound, RefusedException {
        if (!ClientId.isValid(fields.getString(tag))) {
            throw new RefusedException(RejectReason.BAD_ID, "");
        }
        id.set(fields.getString(tag));
    }

    static int qty(FieldMap fields, int tag) throws FieldNotFound, RefusedException {
        try {
            return fields.getDecimal(tag).intValueExact();
        } catch (ArithmeticException e) {
            throw new RefusedException(RejectReason.BAD_QTY, "");
        }
    }

    static long price(FieldMap fields, int tag) throws FieldNotFound, RefusedException {
        try {
            return Price.parse(fields.getString(tag));
        } catch (IllegalArgumentException e) {
            throw new RefusedException(RejectReason.BAD_PRICE, "");
        }
    }

    static Capacity capacity(FieldMap fields) throws FieldNotFound, RefusedException {
        return Codes.capacity(fields.getInt(CustomerOrFirm.FIELD)).orElseThrow(() -> unsupported("this capacity"));
    }

    static RefusedException unsupported(String what) {
        return new RefusedException(RejectReason.UNSUPPORTED, "the exchange does not offer " + what);
    }
}

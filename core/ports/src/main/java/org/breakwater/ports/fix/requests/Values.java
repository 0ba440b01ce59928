package org.breakwater.ports.fix.requests;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;

/** Reads one tag's value as the engine needs it, or refuses the request. */
final class Values {
    private Values() {}

    static Fields require(Fields fields, int tag) throws RefusedException {
        if (!fields.has(tag)) {
            throw RefusedException.missing(tag);
        }
        return fields;
    }

    static int identifier(Fields header, Directory directory) {
        return header.has(Tag.SENDER_SUB_ID)
                ? directory.number(NameKind.IDENTIFIER, header.text(Tag.SENDER_SUB_ID))
                : Directory.NONE;
    }

    static void readId(Fields fields, int tag, ClientId id) throws RefusedException {
        if (!fields.readId(tag, id)) {
            throw new RefusedException(RejectReason.BAD_ID, "");
        }
    }

    /** 0 if the tag is absent. */
    static int qty(Fields fields, int tag) throws RefusedException {
        long scaled = fields.has(tag) ? fields.number(tag) : 0;
        int qty = (int) (scaled / Price.DOLLAR);
        if (qty * Price.DOLLAR != scaled) {
            throw new RefusedException(RejectReason.BAD_QTY, "");
        }
        return qty;
    }

    static long price(Fields fields, int tag) throws RefusedException {
        long price = fields.number(tag);
        if (price == Fields.NONE) {
            throw fields.has(tag) ? new RefusedException(RejectReason.BAD_PRICE, "") : RefusedException.missing(tag);
        }
        return price;
    }

    static Capacity capacity(Fields fields) throws RefusedException {
        Capacity capacity = Codes.capacity(fields.character(Tag.CUSTOMER_OR_FIRM));
        if (capacity == null) {
            throw RefusedException.unsupported("this capacity");
        }
        return capacity;
    }
}

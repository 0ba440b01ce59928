package org.breakwater.ports.fix;

import java.util.List;
import java.util.Map;
import org.breakwater.engine.auctions.Guarantees;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.Cross;
import quickfix.FieldNotFound;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.CrossID;
import quickfix.field.CrossPrioritization;
import quickfix.field.ExecInst;
import quickfix.field.NoSides;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;

/**
 * Reads a New Order Cross. ISE's page only names the message, so the layout is FIX 4.3's, with our own letters for the
 * mechanism.
 */
final class CrossTags {
    static final String TYPE = "s";

    private CrossTags() {}

    static Cross read(Message message, Directory directory) throws FieldNotFound, RefusedException {
        List<Group> sides = message.getGroups(NoSides.FIELD);
        if (sides.size() != 2
                || sides.get(0).getChar(OrderTags.SIDE) == sides.get(1).getChar(OrderTags.SIDE)
                || message.getChar(OrdType.FIELD) != OrdType.LIMIT
                || Tags.qty(Incoming.of(sides.get(0)), OrderQty.FIELD)
                        != Tags.qty(Incoming.of(sides.get(1)), OrderQty.FIELD)) {
            throw new RefusedException(
                    RejectReason.BAD_INSTRUCTIONS,
                    "a cross is a limit order with one buy and one sell, of the same size");
        }
        // The side that CrossPrioritization names is the agency order, and if it names none, the first.
        boolean secondIsAgency =
                message.getString(CrossPrioritization.FIELD).equals(sides.get(1).getString(OrderTags.SIDE));
        Group agency = sides.get(secondIsAgency ? 1 : 0);
        Group counter = sides.get(secondIsAgency ? 0 : 1);
        Cross cross = blank(message.getChar(Dialect.SPECIAL_ORD_TYPE));
        Tags.readId(Incoming.of(agency), ClOrdID.FIELD, cross.id);
        Tags.readId(Incoming.of(counter), ClOrdID.FIELD, cross.counterId);
        cross.identifier = Tags.identifier(Incoming.of(message), directory);
        cross.series = OptionTags.series(Incoming.of(message), directory);
        cross.side = Codes.side(agency.getChar(OrderTags.SIDE));
        cross.qty = Tags.qty(Incoming.of(agency), OrderQty.FIELD);
        cross.price = Tags.price(Incoming.of(message), OrderTags.PRICE);
        cross.capacity = Tags.capacity(Incoming.of(agency));
        cross.counterCapacity = Tags.capacity(Incoming.of(counter));
        cross.iso = message.isSetField(ExecInst.FIELD);
        if (cross.iso && !message.getString(ExecInst.FIELD).equals("f")) {
            throw Tags.unsupported("this ExecInst on a cross");
        }
        cross.autoMatch = message.isSetField(Dialect.STEP_UP_TYPE);
        if (message.isSetField(Dialect.STEP_UP_PRICE)
                || (cross.autoMatch && message.getInt(Dialect.STEP_UP_TYPE) == 1)) {
            cross.autoMatchLimit = Tags.price(Incoming.of(message), Dialect.STEP_UP_PRICE);
        }
        cross.waive =
                message.isSetField(Dialect.CROSS_SHARE) ? Guarantees.PERCENT - message.getInt(Dialect.CROSS_SHARE) : 0;
        cross.memo = memoOf(agency, message);
        cross.counterMemo = memoOf(counter, message);
        return cross;
    }

    private static Cross blank(char mechanism) throws RefusedException {
        return switch (mechanism) {
            case 'P' -> Cross.pim();
            case 'F' -> Cross.facilitation();
            case 'S' -> Cross.solicitation();
            case 'C' -> Cross.customerCross();
            case 'Q' -> Cross.qcc();
            default ->
                throw new RefusedException(RejectReason.BAD_INSTRUCTIONS, "a cross's tag 9202 is P, F, S, C or Q");
        };
    }

    private static byte[] memoOf(Group side, Message message) throws FieldNotFound {
        Map<Integer, String> tags = MemoTags.read(MemoTags.of(Incoming.of(side)));
        tags.put(CrossID.FIELD, message.getString(CrossID.FIELD));
        return MemoTags.write(tags);
    }
}

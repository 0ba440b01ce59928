package org.breakwater.ports.fix;

import java.util.List;
import java.util.Map;
import org.breakwater.engine.auctions.Guarantees;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.InputType;
import quickfix.FieldNotFound;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.CrossID;
import quickfix.field.CrossPrioritization;
import quickfix.field.CrossType;
import quickfix.field.ExecInst;
import quickfix.field.NoSides;
import quickfix.field.OrdType;
import quickfix.field.OrderQty;

/**
 * Reads a New Order Cross, in either of two layouts. ISE's names the mechanism in CrossType. Ours is FIX 4.3's, where
 * that is a number, and so names it in SpecialOrdType.
 */
final class CrossTags {
    static final String TYPE = "s";

    private static final int MARKET = 1;

    private CrossTags() {}

    static boolean isIseLayout(Message message) {
        return message.getOptionalString(CrossType.FIELD)
                .filter(type -> type.matches("[A-Za-z]+"))
                .isPresent();
    }

    static Cross read(Message message, Directory directory) throws FieldNotFound, RefusedException {
        List<Group> sides = message.getGroups(NoSides.FIELD);
        if (sides.size() != 2) {
            throw lopsided();
        }
        Cross cross = isIseLayout(message)
                ? readIseLayout(message, sides.get(0), sides.get(1))
                : readOurLayout(message, sides);
        cross.identifier = Tags.identifier(Incoming.of(message), directory);
        cross.series = OptionTags.series(Incoming.of(message), directory);
        return cross;
    }

    private static Cross readIseLayout(Message message, Group agency, Group counter)
            throws FieldNotFound, RefusedException {
        Incoming tags = Incoming.of(message);
        char tif = tags.character(OrderTags.TIME_IN_FORCE);
        // If the size comes straight after the sides, it is parsed as part of the second.
        int qty = Tags.qty(tags.has(OrderQty.FIELD) ? tags : Incoming.of(counter), OrderQty.FIELD);
        Cross cross = begin(tags.text(CrossType.FIELD), CrossType.FIELD, message, agency, counter);
        cross.qty = qty;
        if (!ClientId.isValid(tags.text(CrossID.FIELD))) {
            throw new RefusedException(RejectReason.BAD_ID, "");
        }
        readInstructions(tags, tif, cross);
        readStepUp(tags, cross);
        if (tags.has(Dialect.BROKER_PERCENT)
                && (cross.type() == InputType.PIM || cross.type() == InputType.FACILITATION)) {
            cross.waive = Guarantees.PERCENT - tags.integer(Dialect.BROKER_PERCENT);
        }
        boolean becomesIoc = cross.type() == InputType.PIM && tif == Codes.of(TimeInForce.FOK);
        Map<Integer, String> shared = Map.of(
                CrossID.FIELD,
                tags.text(CrossID.FIELD),
                CrossType.FIELD,
                tags.text(CrossType.FIELD),
                OrderTags.TIME_IN_FORCE,
                String.valueOf(becomesIoc ? Codes.of(TimeInForce.IOC) : tif));
        cross.memo = memoOf(agency, shared);
        cross.counterMemo = memoOf(counter, shared);
        return cross;
    }

    private static void readInstructions(Incoming tags, char tif, Cross cross) throws RefusedException {
        String instructions = tags.textOrEmpty(ExecInst.FIELD);
        if (!instructions.matches("[fG ]*") || tags.has(Dialect.EXPOSURE_FLAG)) {
            throw Tags.unsupported("attributable orders (tag 9203), or an ExecInst on a cross other than f and G");
        }
        boolean isWhole =
                tif == Codes.of(TimeInForce.FOK) || (tif == Codes.of(TimeInForce.IOC) && instructions.contains("G"));
        require(isWhole || cross.type() != InputType.SOLICITATION, "a Solicitation is FOK, or IOC with ExecInst G");
        require(tif != Codes.of(TimeInForce.OPG), "a cross is not an opening-only order");
        require(
                instructions.isEmpty() || !tags.has(Dialect.PRICE_PROTECTION_SCOPE),
                "tags 18 and 1092 exclude each other");
        cross.iso = instructions.contains("f");
    }

    private static void readStepUp(Incoming tags, Cross cross) throws FieldNotFound, RefusedException {
        cross.autoMatch = tags.has(Dialect.STEP_UP_TYPE);
        boolean hasLimit = tags.has(Dialect.STEP_UP_PRICE) && Tags.price(tags, Dialect.STEP_UP_PRICE) != 0;
        require(
                hasLimit == (cross.autoMatch && tags.integer(Dialect.STEP_UP_TYPE) != MARKET),
                "a price in tag 9044 goes with 9043=2, which is Limit");
        cross.autoMatchLimit = hasLimit ? Tags.price(tags, Dialect.STEP_UP_PRICE) : Price.NONE;
    }

    private static Cross readOurLayout(Message message, List<Group> sides) throws FieldNotFound, RefusedException {
        Incoming tags = Incoming.of(message);
        // The side that CrossPrioritization names is the agency order, and if it names none, the first.
        boolean secondIsAgency =
                tags.text(CrossPrioritization.FIELD).equals(sides.get(1).getString(OrderTags.SIDE));
        Group agency = sides.get(secondIsAgency ? 1 : 0);
        Group counter = sides.get(secondIsAgency ? 0 : 1);
        Cross cross = begin(tags.text(Dialect.SPECIAL_ORD_TYPE), Dialect.SPECIAL_ORD_TYPE, message, agency, counter);
        cross.qty = Tags.qty(Incoming.of(agency), OrderQty.FIELD);
        if (cross.qty != Tags.qty(Incoming.of(counter), OrderQty.FIELD)) {
            throw lopsided();
        }
        cross.iso = tags.has(ExecInst.FIELD);
        if (cross.iso && !tags.text(ExecInst.FIELD).equals("f")) {
            throw Tags.unsupported("this ExecInst on a cross");
        }
        cross.autoMatch = tags.has(Dialect.STEP_UP_TYPE);
        if (tags.has(Dialect.STEP_UP_PRICE) || (cross.autoMatch && tags.integer(Dialect.STEP_UP_TYPE) == 1)) {
            cross.autoMatchLimit = Tags.price(tags, Dialect.STEP_UP_PRICE);
        }
        cross.waive = tags.has(Dialect.CROSS_SHARE) ? Guarantees.PERCENT - tags.integer(Dialect.CROSS_SHARE) : 0;
        Map<Integer, String> shared = Map.of(CrossID.FIELD, tags.text(CrossID.FIELD));
        cross.memo = memoOf(agency, shared);
        cross.counterMemo = memoOf(counter, shared);
        return cross;
    }

    /** What the two layouts have alike. */
    private static Cross begin(String mechanism, int tag, Message message, Group agency, Group counter)
            throws FieldNotFound, RefusedException {
        if (agency.getChar(OrderTags.SIDE) == counter.getChar(OrderTags.SIDE)
                || message.getChar(OrdType.FIELD) != OrdType.LIMIT) {
            throw lopsided();
        }
        Cross cross =
                switch (mechanism) {
                    case "P" -> Cross.pim();
                    case "F" -> Cross.facilitation();
                    case "S" -> Cross.solicitation();
                    case "C" -> Cross.customerCross();
                    case "Q" -> Cross.qcc();
                    default ->
                        throw new RefusedException(
                                RejectReason.BAD_INSTRUCTIONS, "a cross's tag " + tag + " is P, F, S, C or Q");
                };
        Tags.readId(Incoming.of(agency), ClOrdID.FIELD, cross.id);
        Tags.readId(Incoming.of(counter), ClOrdID.FIELD, cross.counterId);
        cross.side = Codes.side(agency.getChar(OrderTags.SIDE));
        cross.price = Tags.price(Incoming.of(message), OrderTags.PRICE);
        cross.capacity = Tags.capacity(Incoming.of(agency));
        cross.counterCapacity = Tags.capacity(Incoming.of(counter));
        return cross;
    }

    private static byte[] memoOf(Group side, Map<Integer, String> shared) throws RefusedException {
        Map<Integer, String> tags = MemoTags.read(MemoTags.of(Incoming.of(side)));
        tags.putAll(shared);
        return MemoTags.write(tags);
    }

    private static void require(boolean condition, String otherwise) throws RefusedException {
        if (!condition) {
            throw new RefusedException(RejectReason.BAD_INSTRUCTIONS, otherwise);
        }
    }

    private static RefusedException lopsided() {
        return new RefusedException(
                RejectReason.BAD_INSTRUCTIONS, "a cross is a limit order with one buy and one sell, of the same size");
    }
}

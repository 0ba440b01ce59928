package org.breakwater.ports.fix.requests;

import java.util.List;
import java.util.Map;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;

/** Reads a New Order Cross. Its first side is the agency order, and its second the counter-side. */
final class CrossTags {
    private final Directory directory;
    private final SeriesFinder series;
    private final MemoWriter memos;

    CrossTags(Directory directory, SeriesFinder series, MemoWriter memos) {
        this.directory = directory;
        this.series = series;
        this.memos = memos;
    }

    Cross read(Fields tags) throws RefusedException {
        List<Fields> sides = tags.group(Tag.NO_SIDES);
        require(
                sides.size() == 2
                        && sides.get(0).character(Tag.SIDE) != sides.get(1).character(Tag.SIDE)
                        && tags.character(Tag.ORD_TYPE) == Codes.LIMIT,
                "a cross is a limit order with one buy and one sell, of the same size");
        Fields agency = sides.get(0);
        Fields counter = sides.get(1);
        Cross cross = ofType(tags.text(Tag.CROSS_TYPE));
        cross.qty = Values.qty(tags, Tag.ORDER_QTY);
        Values.readId(agency, Tag.CL_ORD_ID, cross.id);
        Values.readId(counter, Tag.CL_ORD_ID, cross.counterId);
        cross.side = Codes.side(agency.character(Tag.SIDE));
        cross.price = Values.price(tags, Tag.PRICE);
        cross.capacity = Values.capacity(agency);
        cross.counterCapacity = Values.capacity(counter);
        Values.readId(tags, Tag.CROSS_ID, new ClientId());
        TimeInForce tif = Codes.timeInForce(tags.character(Tag.TIME_IN_FORCE));
        readInstructions(tags, tif, cross);
        readStepUp(tags, cross);
        boolean isPim = cross.type() == InputType.PIM;
        if (tags.has(Tag.BROKER_PCT) && (isPim || cross.type() == InputType.FACILITATION)) {
            cross.waive = AuctionType.GUARANTEED_PERCENT - (int) tags.number(Tag.BROKER_PCT);
        }
        Map<Integer, String> shared = Map.of(
                Tag.CROSS_ID, tags.text(Tag.CROSS_ID),
                Tag.CROSS_TYPE, tags.text(Tag.CROSS_TYPE),
                Tag.TIME_IN_FORCE, String.valueOf(Codes.of(isPim && tif == TimeInForce.FOK ? TimeInForce.IOC : tif)));
        cross.memo = memoOf(agency, shared);
        cross.counterMemo = memoOf(counter, shared);
        cross.identifier = Values.identifier(tags, directory);
        cross.series = series.ofOrder(tags);
        return cross;
    }

    private static Cross ofType(String mechanism) throws RefusedException {
        return switch (mechanism) {
            case "P" -> Cross.pim();
            case "F" -> Cross.facilitation();
            case "S" -> Cross.solicitation();
            case "C" -> Cross.customerCross();
            case "Q" -> Cross.qcc();
            default -> throw RefusedException.badInstructions("a cross's tag 549 is P, F, S, C or Q");
        };
    }

    private static void readInstructions(Fields tags, TimeInForce tif, Cross cross) throws RefusedException {
        String instructions = tags.text(Tag.EXEC_INST);
        if (!instructions.matches("[fG ]*") || tags.has(Tag.EXPOSURE_FLAG)) {
            throw RefusedException.unsupported(
                    "attributable orders (tag 9203), or an ExecInst on a cross other than f and G");
        }
        boolean isWhole = tif == TimeInForce.FOK || (tif == TimeInForce.IOC && instructions.contains("G"));
        require(isWhole || cross.type() != InputType.SOLICITATION, "a Solicitation is FOK, or IOC with ExecInst G");
        require(tif != TimeInForce.OPG, "a cross is not an opening-only order");
        require(instructions.isEmpty() || !tags.has(Tag.PRICE_PROTECTION_SCOPE), "tags 18 and 1092 exclude each other");
        cross.iso = instructions.contains("f");
    }

    private static void readStepUp(Fields tags, Cross cross) throws RefusedException {
        cross.autoMatch = tags.has(Tag.STEP_UP_TYPE);
        boolean hasLimit = tags.has(Tag.STEP_UP_PRICE) && Values.price(tags, Tag.STEP_UP_PRICE) != 0;
        require(
                hasLimit == (tags.character(Tag.STEP_UP_TYPE) == Codes.LIMIT),
                "a price in tag 9044 goes with 9043=2, which is Limit");
        cross.autoMatchLimit = hasLimit ? Values.price(tags, Tag.STEP_UP_PRICE) : Price.NONE;
    }

    private byte[] memoOf(Fields side, Map<Integer, String> shared) throws RefusedException {
        Map<Integer, String> tags = Pairs.toMap(memos.of(side));
        tags.putAll(shared);
        return Pairs.toBytes(tags);
    }

    private static void require(boolean condition, String otherwise) throws RefusedException {
        if (!condition) {
            throw RefusedException.badInstructions(otherwise);
        }
    }
}

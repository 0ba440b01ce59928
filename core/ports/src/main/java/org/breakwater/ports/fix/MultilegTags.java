package org.breakwater.ports.fix;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.OptionClass;
import quickfix.FieldNotFound;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.LegCFICode;
import quickfix.field.LegMaturityDate;
import quickfix.field.LegPositionEffect;
import quickfix.field.LegRatioQty;
import quickfix.field.LegRefID;
import quickfix.field.LegSide;
import quickfix.field.LegStrikePrice;
import quickfix.field.LegSymbol;
import quickfix.field.MaturityDate;
import quickfix.field.MaxFloor;
import quickfix.field.MinQty;
import quickfix.field.NoLegs;
import quickfix.field.OpenClose;
import quickfix.field.OrigClOrdID;
import quickfix.field.PutOrCall;
import quickfix.field.SecurityType;
import quickfix.field.StrikePrice;
import quickfix.field.Symbol;

/** Reads a New Order Multileg, and its replace. Its sender buys the legs as they are written. */
final class MultilegTags {
    static final String ORDER = "AB";
    static final String REPLACE = "AC";
    static final String SECURITY_TYPE = "MLEG";

    private static final int MAX_REF_LENGTH = 10;

    private MultilegTags() {}

    static NewComplexOrder order(Message message, Directory directory) throws FieldNotFound, RefusedException {
        Incoming tags = Incoming.of(message);
        NewComplexOrder order = new NewComplexOrder();
        readLegs(message, directory, order.legs);
        checkInstructions(tags);
        NewOrder terms = OrderTags.readTerms(tags, directory);
        if (terms.stop != Price.NONE || terms.iso || terms.addLiquidity != null || !terms.route) {
            throw Tags.unsupported("complex stop orders, or an ExecInst on a complex order other than G, H and Q");
        }
        order.id.set(terms.id);
        order.identifier = terms.identifier;
        order.qty = terms.qty;
        order.price = terms.price;
        order.tif = terms.tif;
        order.expires = terms.expires;
        order.capacity = terms.capacity;
        order.allOrNone = terms.allOrNone;
        order.dntt = tags.textOrEmpty(Dialect.PRICE_PROTECTION_SCOPE).equals("2");
        order.memo = LegMemo.addTo(terms.memo, message.getGroups(NoLegs.FIELD), order.legs);
        return order;
    }

    static ReplaceOrder replace(Message message, Directory directory) throws FieldNotFound, RefusedException {
        NewComplexOrder terms = order(message, directory);
        if (terms.allOrNone) {
            throw new RefusedException(RejectReason.BAD_INSTRUCTIONS, "a replace cannot make an order All-or-None");
        }
        ReplaceOrder replace = new ReplaceOrder();
        Tags.readId(Incoming.of(message), OrigClOrdID.FIELD, replace.id);
        replace.newId.set(terms.id);
        replace.identifier = terms.identifier;
        replace.qty = terms.qty;
        replace.price = terms.price;
        replace.tif = terms.tif;
        replace.expires = terms.expires;
        replace.capacity = terms.capacity;
        replace.dntt = terms.dntt ? Election.TRUE : Election.FALSE;
        replace.memo = terms.memo;
        terms.legs.stream().forEach(leg -> replace.legs.add().set(leg.series, leg.side, leg.ratio));
        return replace;
    }

    static void readLegs(Message message, Directory directory, Items<Leg> into) throws FieldNotFound, RefusedException {
        List<Group> legs = message.getGroups(NoLegs.FIELD);
        if (legs.isEmpty()) {
            throw new FieldNotFound(LegRefID.FIELD);
        }
        if (legs.size() > OptionClass.MAX_LEGS) {
            throw new RefusedException(RejectReason.BAD_LEGS, "");
        }
        Set<String> references = new HashSet<>();
        for (int i = 0; i < legs.size(); i++) {
            Group leg = legs.get(i);
            String reference = leg.getString(LegRefID.FIELD);
            try {
                if (reference.length() > MAX_REF_LENGTH || !references.add(reference)) {
                    throw new RefusedException(
                            RejectReason.BAD_ID,
                            "a LegRefID has at most " + MAX_REF_LENGTH + " characters, and is not another leg's");
                }
                readLeg(Incoming.of(leg), directory, into.add());
            } catch (RefusedException e) {
                String fault = String.valueOf(e.getMessage());
                throw e.saying(
                        "leg " + (i + 1) + " (" + reference + "): " + (fault.isEmpty() ? e.reason.meaning() : fault));
            }
        }
    }

    /** A leg's tags under the numbers that an order for its series alone would give them. */
    static Incoming asSingle(Incoming leg) {
        return tag -> switch (tag) {
            case Symbol.FIELD -> leg.find(LegSymbol.FIELD);
            case MaturityDate.FIELD -> leg.find(LegMaturityDate.FIELD);
            case StrikePrice.FIELD -> leg.find(LegStrikePrice.FIELD);
            case OpenClose.FIELD -> leg.find(LegPositionEffect.FIELD);
            case LegRefID.FIELD -> leg.find(LegRefID.FIELD);
            case OrderTags.SIDE -> leg.textOrEmpty(LegSide.FIELD).equals("1") ? "1" : "2";
            case PutOrCall.FIELD -> Map.of("OC", "1", "OP", "0").get(leg.textOrEmpty(LegCFICode.FIELD));
            default -> null;
        };
    }

    private static void readLeg(Incoming leg, Directory directory, Leg into) throws FieldNotFound, RefusedException {
        Incoming single = asSingle(leg);
        if (!single.has(PutOrCall.FIELD)) {
            throw Tags.unsupported("stock legs, or any other whose LegCFICode is not OC or OP");
        }
        for (int tag : List.of(LegPositionEffect.FIELD, LegMaturityDate.FIELD, LegStrikePrice.FIELD)) {
            if (!leg.has(tag)) {
                throw new FieldNotFound(tag);
            }
        }
        if (leg.character(LegSide.FIELD) != single.character(OrderTags.SIDE)) {
            throw new RefusedException(RejectReason.BAD_INSTRUCTIONS, "only stock is sold short");
        }
        if (!leg.text(LegRatioQty.FIELD).matches("\\d{1,9}(\\.0*)?")) {
            throw new RefusedException(RejectReason.BAD_RATIO, "a ratio is a whole number from 1 to 9999");
        }
        into.set(
                OptionTags.series(single, directory),
                Codes.side(leg.character(LegSide.FIELD)),
                Tags.qty(leg, LegRatioQty.FIELD));
    }

    private static void checkInstructions(Incoming tags) throws RefusedException {
        if (!tags.textOrEmpty(SecurityType.FIELD).equals(SECURITY_TYPE)
                || !tags.textOrEmpty(Dialect.PRICE_PROTECTION_SCOPE).matches("[12]?")) {
            throw new RefusedException(
                    RejectReason.BAD_INSTRUCTIONS, "a multileg order has 167=MLEG, and 1 or 2 in tag 1092");
        }
        if (!tags.textOrEmpty(Dialect.SPECIAL_ORD_TYPE).matches("N?")
                || tags.has(Dialect.EXPOSURE_FLAG)
                || tags.has(Dialect.STEP_UP_TYPE)
                || tags.has(Dialect.STEP_UP_PRICE)) {
            throw Tags.unsupported("exposure, or any other auction of a complex order");
        }
        if (tags.has(MaxFloor.FIELD)
                || tags.has(Dialect.DISPLAY_WHEN)
                || tags.has(Dialect.DISPLAY_RANGE)
                || tags.has(MinQty.FIELD)) {
            throw Tags.unsupported("complex orders with a reserve or a minimum");
        }
        OrderTags.preferredParty(tags);
    }
}

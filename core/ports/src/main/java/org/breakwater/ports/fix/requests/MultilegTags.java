package org.breakwater.ports.fix.requests;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.dialect.LegMemo;

/** Reads a New Order Multileg, and its replace. Its sender buys the legs as they are written. */
final class MultilegTags {
    private static final int MAX_REF_LENGTH = 10;

    private final OrderTags orders;
    private final SeriesFinder series;

    MultilegTags(OrderTags orders, SeriesFinder series) {
        this.orders = orders;
        this.series = series;
    }

    NewComplexOrder order(Fields tags) throws RefusedException {
        NewComplexOrder order = new NewComplexOrder();
        readLegs(tags, order.legs);
        for (Fields leg : tags.group(Tag.NO_LEGS)) {
            Values.require(leg, Tag.LEG_POSITION_EFFECT);
        }
        checkInstructions(tags);
        NewOrder terms = orders.readTerms(tags);
        if (terms.stop != Price.NONE || terms.iso || terms.addLiquidity != null || !terms.route) {
            throw RefusedException.unsupported(
                    "complex stop orders, or an ExecInst on a complex order other than G, H and Q");
        }
        order.id.set(terms.id);
        order.identifier = terms.identifier;
        order.qty = terms.qty;
        order.price = terms.price;
        order.tif = terms.tif;
        order.expires = terms.expires;
        order.capacity = terms.capacity;
        order.allOrNone = terms.allOrNone;
        order.dntt = tags.character(Tag.PRICE_PROTECTION_SCOPE) == '2';
        order.memo = LegMemo.addTo(terms.memo, tags.group(Tag.NO_LEGS), order.legs);
        return order;
    }

    ReplaceOrder replace(Fields tags) throws RefusedException {
        NewComplexOrder terms = order(tags);
        if (terms.allOrNone) {
            throw RefusedException.badInstructions("a replace cannot make an order All-or-None");
        }
        ReplaceOrder replace = new ReplaceOrder();
        orders.restate(tags, replace);
        replace.dntt = terms.dntt ? Election.TRUE : Election.FALSE;
        replace.memo = terms.memo;
        terms.legs.stream().forEach(leg -> replace.legs.add().set(leg.series, leg.side, leg.ratio));
        return replace;
    }

    void readLegs(Fields tags, Items<Leg> into) throws RefusedException {
        List<Fields> legs = tags.group(Tag.NO_LEGS);
        if (legs.isEmpty()) {
            throw RefusedException.missing(Tag.LEG_REF_ID);
        }
        if (legs.size() > OptionClass.MAX_LEGS) {
            throw new RefusedException(RejectReason.BAD_LEGS, "");
        }
        Set<String> references = new HashSet<>();
        for (Fields leg : legs) {
            String reference = leg.text(Tag.LEG_REF_ID);
            String name = "leg " + (into.size() + 1) + " (" + reference + "): ";
            try {
                if (reference.length() > MAX_REF_LENGTH || !references.add(reference)) {
                    throw new RefusedException(
                            RejectReason.BAD_ID,
                            "a LegRefID has at most " + MAX_REF_LENGTH + " characters, and is not another leg's");
                }
                readLeg(leg, into.add());
            } catch (RefusedException e) {
                throw e.reason == RejectReason.BAD_REQUEST ? e : e.in(name);
            }
        }
    }

    private void readLeg(Fields leg, Leg into) throws RefusedException {
        String putOrCall = Codes.putOrCall(leg.text(Tag.LEG_CFICODE));
        if (putOrCall.isEmpty()) {
            throw RefusedException.unsupported("stock legs, or any other whose LegCFICode is not OC or OP");
        }
        Side side = Codes.side(leg.character(Tag.LEG_SIDE));
        if (leg.character(Tag.LEG_SIDE) != Codes.of(side)) {
            throw RefusedException.badInstructions("only stock is sold short");
        }
        if (!leg.text(Tag.LEG_RATIO_QTY).matches("\\d{1,9}(\\.0*)?")) {
            throw new RefusedException(RejectReason.BAD_RATIO, "a ratio is a whole number from 1 to 9999");
        }
        into.set(series.ofLeg(leg, putOrCall.equals("1")), side, Values.qty(leg, Tag.LEG_RATIO_QTY));
    }

    private static void checkInstructions(Fields tags) throws RefusedException {
        if (!tags.is(Tag.SECURITY_TYPE, Codes.MULTILEG)
                || !tags.text(Tag.PRICE_PROTECTION_SCOPE).matches("[12]?")) {
            throw RefusedException.badInstructions("a multileg order has 167=MLEG, and 1 or 2 in tag 1092");
        }
        if (!tags.text(Tag.SPECIAL_ORD_TYPE).matches("N?")
                || IntStream.of(Tag.EXPOSURE_FLAG, Tag.STEP_UP_TYPE, Tag.STEP_UP_PRICE)
                        .anyMatch(tags::has)) {
            throw RefusedException.unsupported("exposure, or any other auction of a complex order");
        }
        if (IntStream.of(Tag.MAX_FLOOR, Tag.DISPLAY_WHEN, Tag.DISPLAY_RANGE, Tag.MIN_QTY)
                .anyMatch(tags::has)) {
            throw RefusedException.unsupported("complex orders with a reserve or a minimum");
        }
        OrderTags.preferredParty(tags);
    }
}

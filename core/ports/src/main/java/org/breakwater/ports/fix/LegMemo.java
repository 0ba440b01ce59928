package org.breakwater.ports.fix;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.LegRatioQty;
import quickfix.field.LegRefID;
import quickfix.field.MaturityDate;
import quickfix.field.NoLegs;
import quickfix.field.OpenClose;
import quickfix.field.OrderQty;
import quickfix.field.PutOrCall;
import quickfix.field.StrikePrice;
import quickfix.field.Symbol;

/**
 * What each leg's reports echo. It is journaled among an order's own {@link MemoTags}, in a thousand tags for each leg.
 */
final class LegMemo {
    static final int FIRST_TAG = 30_000;

    private static final int TAGS_OF_A_LEG = 1_000;
    private static final int MOST_REFUSED = 50;
    private static final List<Integer> OF_AN_ORDER = List.of(LegRefID.FIELD, OpenClose.FIELD);
    private static final List<Integer> OF_A_REFUSAL = List.of(
            LegRefID.FIELD,
            OpenClose.FIELD,
            OrderTags.SIDE,
            Symbol.FIELD,
            PutOrCall.FIELD,
            StrikePrice.FIELD,
            MaturityDate.FIELD);

    private LegMemo() {}

    /** Legs have their places in order of series, since a replace may give them in another order. */
    static byte[] addTo(byte[] memo, List<Group> given, Items<Leg> legs) {
        Map<Integer, String> tags = MemoTags.read(memo);
        for (int i = 0; i < legs.size(); i++) {
            put(given.get(i), OF_AN_ORDER, Leg.placeBySeries(legs, i), tags);
        }
        return MemoTags.write(tags);
    }

    /** A request that never reaches the books keeps all that its rejects say, leg by leg as it was sent. */
    static void addRefused(Message request, Map<Integer, String> tags) {
        List<Group> given = request.getGroups(NoLegs.FIELD);
        for (int i = 0; i < Math.min(given.size(), MOST_REFUSED); i++) {
            put(given.get(i), OF_A_REFUSAL, i, tags);
            String units = tags.getOrDefault(OrderQty.FIELD, "");
            String ratio = Incoming.of(given.get(i)).textOrEmpty(LegRatioQty.FIELD);
            if (units.matches("\\d{1,9}") && ratio.matches("\\d{1,9}")) {
                tags.put(tagOf(i, OrderQty.FIELD), Long.toString(Long.parseLong(units) * Long.parseLong(ratio)));
            }
        }
    }

    /** Under their own numbers. There are none past the last leg. */
    static Map<Integer, String> of(Map<Integer, String> tags, int place) {
        Map<Integer, String> own = new TreeMap<>();
        tags.forEach((tag, value) -> {
            if (tag == tagOf(place, tag % TAGS_OF_A_LEG)) {
                own.put(tag % TAGS_OF_A_LEG, value);
            }
        });
        return own;
    }

    private static void put(Group leg, List<Integer> which, int place, Map<Integer, String> tags) {
        Incoming single = MultilegTags.asSingle(Incoming.of(leg));
        which.stream().filter(single::has).forEach(tag -> tags.put(tagOf(place, tag), single.textOrEmpty(tag)));
    }

    private static int tagOf(int place, int tag) {
        return FIRST_TAG + place * TAGS_OF_A_LEG + tag;
    }
}

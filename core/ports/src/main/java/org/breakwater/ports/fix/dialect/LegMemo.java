package org.breakwater.ports.fix.dialect;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;

/**
 * What each leg's reports echo. It is journaled among an order's own {@link MemoTags}, in a thousand tags for each leg.
 */
public final class LegMemo {
    static final int FIRST_TAG = 30_000;

    private static final int TAGS_OF_A_LEG = 1_000;
    private static final int MOST_REFUSED = 50;

    private LegMemo() {}

    /** Legs have their places in order of series, since a replace may give them in another order. */
    public static byte[] addTo(byte[] memo, List<Fields> given, Items<Leg> legs) {
        Map<Integer, String> tags = Pairs.toMap(memo);
        for (int i = 0; i < legs.size(); i++) {
            addOfOrder(given.get(i), Leg.placeBySeries(legs, i), tags);
        }
        return Pairs.toBytes(tags);
    }

    /** Under the numbers that an order for the leg's series alone would give them. There are none past the last leg. */
    public static Map<Integer, String> of(Map<Integer, String> tags, int place) {
        Map<Integer, String> own = new TreeMap<>();
        tags.forEach((tag, value) -> {
            if (tag == tagOf(place, tag % TAGS_OF_A_LEG)) {
                own.put(tag % TAGS_OF_A_LEG, value);
            }
        });
        return own;
    }

    /** A request that never reaches the books keeps all that its rejects say, leg by leg as it was sent. */
    static void addRefused(List<Fields> given, Map<Integer, String> tags) {
        for (int i = 0; i < Math.min(given.size(), MOST_REFUSED); i++) {
            Fields leg = given.get(i);
            addOfOrder(leg, i, tags);
            add(i, Tag.SIDE, leg.is(Tag.LEG_SIDE, "1") ? "1" : "2", tags);
            add(i, Tag.SYMBOL, leg.text(Tag.LEG_SYMBOL), tags);
            add(i, Tag.PUT_OR_CALL, Codes.putOrCall(leg.text(Tag.LEG_CFICODE)), tags);
            add(i, Tag.STRIKE_PRICE, leg.text(Tag.LEG_STRIKE_PRICE), tags);
            add(i, Tag.MATURITY_DATE, leg.text(Tag.LEG_MATURITY_DATE), tags);
            String units = tags.getOrDefault(Tag.ORDER_QTY, "");
            String ratio = leg.text(Tag.LEG_RATIO_QTY);
            if (units.matches("\\d{1,9}") && ratio.matches("\\d{1,9}")) {
                add(i, Tag.ORDER_QTY, Long.toString(Long.parseLong(units) * Long.parseLong(ratio)), tags);
            }
        }
    }

    private static void addOfOrder(Fields leg, int place, Map<Integer, String> tags) {
        add(place, Tag.LEG_REF_ID, leg.text(Tag.LEG_REF_ID), tags);
        add(place, Tag.OPEN_CLOSE, leg.text(Tag.LEG_POSITION_EFFECT), tags);
    }

    private static void add(int place, int tag, String value, Map<Integer, String> tags) {
        if (!value.isEmpty()) {
            tags.put(tagOf(place, tag), value);
        }
    }

    private static int tagOf(int place, int tag) {
        return FIRST_TAG + place * TAGS_OF_A_LEG + tag;
    }
}

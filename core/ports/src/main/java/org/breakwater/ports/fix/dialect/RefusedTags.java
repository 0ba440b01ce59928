package org.breakwater.ports.fix.dialect;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.breakwater.ports.fix.codec.Fields;
import org.breakwater.ports.fix.codec.FixMessage;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;

/** What a reject repeats of a request that never reached the books. Only this is journaled, and so no password is. */
public final class RefusedTags {
    private static final int[] TAGS = {11, 38, 40, 41, 44, 54, 55, 77, 167, 200, 201, 202, 204, 205, 541, 548, 549, 1770
    };
    /** It is added to the tags of a cross's second side. */
    private static final int COUNTER_SIDE = 20_000;

    private RefusedTags() {}

    public static Map<Integer, String> of(Fields request) {
        Map<Integer, String> tags = new TreeMap<>();
        IntStream.of(TAGS).filter(tag -> request.length(tag) > 0).forEach(tag -> tags.put(tag, request.text(tag)));
        return tags;
    }

    /** With its type, and what its repeating groups say. */
    public static byte[] ofRefused(FixMessage request) {
        Map<Integer, String> tags = of(request);
        tags.put(Tag.MSG_TYPE, request.type());
        request.group(Tag.NO_PARTY_ENTITLEMENTS).stream()
                .flatMap(entitlement -> entitlement.group(Tag.NO_PARTY_DETAILS).stream())
                .findFirst()
                .ifPresent(party -> tags.put(Tag.PARTY_DETAIL_ID, party.text(Tag.PARTY_DETAIL_ID)));
        List<Fields> sides = request.group(Tag.NO_SIDES);
        if (sides.size() == 2) {
            of(sides.get(1)).forEach((tag, value) -> tags.put(COUNTER_SIDE + tag, value));
            tags.putAll(of(sides.get(0)));
        }
        LegMemo.addRefused(request.group(Tag.NO_LEGS), tags);
        return Pairs.toBytes(tags);
    }

    /** The tags of the order itself, or of a cross's first side. */
    public static Map<Integer, String> ofOrder(Map<Integer, String> refused) {
        Map<Integer, String> own = new TreeMap<>(refused);
        own.keySet().removeIf(tag -> tag == Tag.MSG_TYPE || tag >= COUNTER_SIDE);
        return own;
    }

    /** Those in which a cross's second side differs from its first. There are none unless it had two. */
    public static Map<Integer, String> ofCounterSide(Map<Integer, String> refused) {
        Map<Integer, String> own = new TreeMap<>();
        IntStream.of(TAGS)
                .filter(tag -> refused.containsKey(COUNTER_SIDE + tag))
                .forEach(tag -> own.put(tag, refused.get(COUNTER_SIDE + tag)));
        return own;
    }
}

package org.breakwater.ports.fix.dialect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;

/**
 * The tags of an order that mean nothing to the engine. They are journaled with it as {@link Pairs}, and that block is
 * copied into each of its reports. Nobody may change these sets.
 */
public final class MemoTags {
    /** Those that hold the member's own text. */
    public static final BitSet TEXTS =
            setOf(Tag.ACCOUNT, Tag.TEXT, Tag.EXEC_BROKER, Tag.CLEARING_FIRM, Tag.CLEARING_ACCOUNT, Tag.BRANCH_SEQ_NBR);

    public static final BitSet OF_A_REQUEST = with(
            TEXTS, Tag.EXEC_INST, Tag.OPEN_CLOSE, Tag.MAX_FLOOR, Tag.CUSTOMER_OR_FIRM, Tag.EXPIRE_DATE, Tag.CROSS_ID);

    /** A cross adds its time in force and its type. The tags of legs are not echoed as they are. */
    public static final BitSet ECHOED = with(OF_A_REQUEST, Tag.TIME_IN_FORCE, Tag.CROSS_TYPE);

    /** A replace keeps these if it leaves them out. By the last four, an order stays a reserve or a cross's side. */
    private static final BitSet KEPT = setOf(
            Tag.ACCOUNT, Tag.TEXT, Tag.BRANCH_SEQ_NBR, Tag.MAX_FLOOR, Tag.CROSS_ID, Tag.CROSS_TYPE, Tag.TIME_IN_FORCE);

    /** The values of ExecInst for add-liquidity-only and for its repricing, neither of which a replace changes. */
    private static final List<String> ADD_LIQUIDITY = List.of("6", "1");

    private final Pairs pairs = new Pairs();
    private final FixEncoder both = new FixEncoder();
    private final FixEncoder merged = new FixEncoder();

    /** Brings an order's tags up to date with those of its replace. */
    public void restate(ReusedBytes ofOrder, byte[] ofReplace) {
        if (Arrays.equals(ofOrder.array(), 0, ofOrder.length(), ofReplace, 0, ofReplace.length)) {
            return;
        }
        both.clear();
        pairs.of(ofOrder.array(), ofOrder.length());
        for (int place = 0; pairs.tag(place) != Pairs.END; place++) {
            if (KEPT.get(pairs.tag(place)) || pairs.tag(place) >= LegMemo.FIRST_TAG) {
                pairs.copy(place, both);
            }
        }
        String instructions = pairs.contains(Tag.EXEC_INST, '6') ? pairs.text(Tag.EXEC_INST) : "";
        pairs.of(ofReplace, ofReplace.length).copyAll(both);
        if (!instructions.isEmpty()) {
            both.put(Tag.EXEC_INST, withAddLiquidity(pairs.text(Tag.EXEC_INST), instructions));
        }
        pairs.of(both).copyAll(merged.clear());
        ofOrder.clear().append(merged.array(), merged.offset(), Math.max(0, merged.length() - 1));
    }

    private static String withAddLiquidity(String restated, String before) {
        return Stream.concat(
                        Stream.of(restated.split(" ", -1))
                                .filter(value -> !value.isEmpty() && !ADD_LIQUIDITY.contains(value)),
                        Stream.of(before.split(" ", -1)).filter(ADD_LIQUIDITY::contains))
                .collect(Collectors.joining(" "));
    }

    private static BitSet setOf(int... tags) {
        return with(new BitSet(), tags);
    }

    private static BitSet with(BitSet others, int... tags) {
        BitSet set = (BitSet) others.clone();
        IntStream.of(tags).forEach(set::set);
        return set;
    }
}

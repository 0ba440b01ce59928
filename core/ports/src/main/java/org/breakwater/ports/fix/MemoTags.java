package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.function.Predicate.not;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.RejectReason;
import quickfix.field.Account;
import quickfix.field.ClearingAccount;
import quickfix.field.ClearingFirm;
import quickfix.field.CrossID;
import quickfix.field.CrossType;
import quickfix.field.CustomerOrFirm;
import quickfix.field.ExecBroker;
import quickfix.field.ExecInst;
import quickfix.field.ExpireDate;
import quickfix.field.MaxFloor;
import quickfix.field.OpenClose;
import quickfix.field.Text;

/**
 * The tags of an order that mean nothing to the engine, journaled with it as {@code tag=value} pairs and echoed on its
 * reports.
 */
final class MemoTags {
    private static final String SEPARATOR = "\u0001";
    private static final int MAX_TAG_DIGITS = 5;

    /** The tags that hold the member's own text. A live order keeps them in memory, so their values are bounded. */
    private static final List<Integer> TEXTS = List.of(
            Account.FIELD,
            Text.FIELD,
            ExecBroker.FIELD,
            ClearingFirm.FIELD,
            ClearingAccount.FIELD,
            Dialect.BRANCH_SEQ_NBR);

    private static final int MAX_TEXT_BYTES = 160;
    /** The others hold codes and numbers, which only padding or repetition makes this long. */
    private static final int MAX_CODE_BYTES = 32;

    /** A replace keeps these if it leaves them out, and loses the others. */
    private static final List<Integer> KEPT = List.of(Account.FIELD, Text.FIELD, Dialect.BRANCH_SEQ_NBR);

    /** An order stays a reserve order or a cross's side, whatever a replace leaves out. */
    private static final List<Integer> OF_ITS_TYPE =
            List.of(MaxFloor.FIELD, CrossID.FIELD, CrossType.FIELD, OrderTags.TIME_IN_FORCE);

    /** The values of ExecInst for add-liquidity-only and for its repricing, neither of which a replace changes. */
    private static final List<String> ADD_LIQUIDITY = List.of("6", "1");

    private static final List<Integer> TAGS = Stream.concat(
                    KEPT.stream(),
                    Stream.of(
                            ExecInst.FIELD,
                            ExpireDate.FIELD,
                            MaxFloor.FIELD,
                            CrossID.FIELD,
                            ExecBroker.FIELD,
                            OpenClose.FIELD,
                            CustomerOrFirm.FIELD,
                            ClearingFirm.FIELD,
                            ClearingAccount.FIELD))
            .sorted()
            .toList();

    /** A cross adds its time in force and its type. */
    private static final BitSet ECHOED = Stream.concat(
                    TAGS.stream(), Stream.of(OrderTags.TIME_IN_FORCE, CrossType.FIELD))
            .collect(BitSet::new, BitSet::set, BitSet::or);

    private interface Pairs {
        void accept(int tag, int from, int to);
    }

    private MemoTags() {}

    static byte[] of(Incoming request) throws RefusedException {
        Memo memo = new Memo();
        int textBytes = 0;
        for (int tag : TAGS) {
            String value = request.find(tag);
            if (value != null) {
                if (TEXTS.contains(tag)) {
                    textBytes += value.length();
                } else if (value.length() > MAX_CODE_BYTES) {
                    throw new RefusedException(
                            RejectReason.UNSUPPORTED, "tag " + tag + " has over " + MAX_CODE_BYTES + " bytes");
                }
                memo.append(memo.length() == 0 ? "" : SEPARATOR)
                        .append(tag)
                        .append('=')
                        .append(value);
            }
        }
        if (textBytes > MAX_TEXT_BYTES) {
            throw new RefusedException(
                    RejectReason.UNSUPPORTED,
                    "the values of tags 1, 58, 76, 439, 440 and 9861 have over " + MAX_TEXT_BYTES + " bytes together");
        }
        return memo.toByteArray();
    }

    static byte[] afterReplace(byte[] original, byte[] replace, boolean followsSpecifications) {
        Map<Integer, String> before = read(original);
        Map<Integer, String> tags = new TreeMap<>(before);
        tags.keySet()
                .removeIf(tag -> !KEPT.contains(tag)
                        && tag < LegMemo.FIRST_TAG
                        && !(followsSpecifications && OF_ITS_TYPE.contains(tag)));
        tags.putAll(read(replace));
        if (followsSpecifications && instructions(before).anyMatch(ADD_LIQUIDITY::contains)) {
            Stream<String> restated = instructions(tags).filter(not(ADD_LIQUIDITY::contains));
            Stream<String> kept = instructions(before).filter(ADD_LIQUIDITY::contains);
            tags.put(ExecInst.FIELD, Stream.concat(restated, kept).collect(Collectors.joining(" ")));
        }
        return write(tags);
    }

    static void echo(byte[] memo, int length, Outgoing report) {
        forEach(memo, length, (tag, from, to) -> {
            if (ECHOED.get(tag)) {
                report.set(tag, memo, from, to - from);
            }
        });
    }

    static Map<Integer, String> read(byte[] memo) {
        Map<Integer, String> tags = new TreeMap<>();
        forEach(memo, memo.length, (tag, from, to) -> tags.put(tag, new String(memo, from, to - from, ISO_8859_1)));
        return tags;
    }

    static byte[] write(Map<Integer, String> tags) {
        return tags.entrySet().stream()
                .map(tag -> tag.getKey() + "=" + tag.getValue())
                .collect(Collectors.joining(SEPARATOR))
                .getBytes(ISO_8859_1);
    }

    private static Stream<String> instructions(Map<Integer, String> tags) {
        return Stream.of(tags.getOrDefault(ExecInst.FIELD, "").split(" ", -1)).filter(not(String::isEmpty));
    }

    /** A program that embeds the exchange may have put anything here, so what is not a pair is passed over. */
    private static void forEach(byte[] memo, int length, Pairs action) {
        for (int at = 0; at < length; at++) {
            int tag = 0;
            int digits = 0;
            for (int scale = 1;
                    memo[at] == '='
                            && digits < Math.min(at, MAX_TAG_DIGITS)
                            && Character.isDigit(memo[at - digits - 1]);
                    scale *= 10) {
                tag += scale * (memo[at - ++digits] - '0');
            }
            int end = at + 1;
            while (digits > 0 && end < length && memo[end] != Outgoing.SEPARATOR) {
                end++;
            }
            if (end > at + 1) {
                action.accept(tag, at + 1, end);
                at = end;
            }
        }
    }
}

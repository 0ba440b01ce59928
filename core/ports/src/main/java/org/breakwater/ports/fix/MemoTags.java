package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Memo;
import quickfix.field.Account;
import quickfix.field.ClearingAccount;
import quickfix.field.ClearingFirm;
import quickfix.field.CrossID;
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

    /** A replace keeps these if it leaves them out, and loses the others. */
    private static final List<Integer> KEPT = List.of(Account.FIELD, Text.FIELD, Dialect.BRANCH_SEQ_NBR);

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

    private static final BitSet ECHOED = TAGS.stream().collect(BitSet::new, BitSet::set, BitSet::or);

    private interface Pairs {
        void accept(int tag, int from, int to);
    }

    private MemoTags() {}

    static byte[] of(Incoming request) {
        Memo memo = new Memo();
        for (int tag : TAGS) {
            String value = request.find(tag);
            if (value != null) {
                memo.append(memo.length() == 0 ? "" : SEPARATOR)
                        .append(tag)
                        .append('=')
                        .append(value);
            }
        }
        return memo.toByteArray();
    }

    static byte[] afterReplace(byte[] original, byte[] replace) {
        Map<Integer, String> tags = read(original);
        tags.keySet().retainAll(KEPT);
        tags.putAll(read(replace));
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

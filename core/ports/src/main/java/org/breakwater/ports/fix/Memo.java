package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import quickfix.FieldMap;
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
final class Memo {
    private static final String SEPARATOR = "\u0001";
    private static final Pattern PAIR = Pattern.compile("(\\d{1,5})=([^\u0001]+)");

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
            .toList();

    private Memo() {}

    static byte[] of(FieldMap request) {
        Map<Integer, String> tags = new TreeMap<>();
        TAGS.forEach(tag -> request.getOptionalString(tag).ifPresent(value -> tags.put(tag, value)));
        return write(tags);
    }

    static byte[] afterReplace(byte[] original, byte[] replace) {
        Map<Integer, String> tags = read(original);
        tags.keySet().retainAll(KEPT);
        tags.putAll(read(replace));
        return write(tags);
    }

    static void echo(byte[] memo, FieldMap report) {
        Map<Integer, String> tags = read(memo);
        tags.keySet().retainAll(TAGS);
        tags.forEach(report::setString);
    }

    /** A program that embeds the exchange may have put anything here, so what is not a pair is passed over. */
    static Map<Integer, String> read(byte[] memo) {
        Map<Integer, String> tags = new TreeMap<>();
        Matcher pair = PAIR.matcher(new String(memo, ISO_8859_1));
        while (pair.find()) {
            tags.put(Integer.valueOf(pair.group(1)), pair.group(2));
        }
        return tags;
    }

    static byte[] write(Map<Integer, String> tags) {
        return tags.entrySet().stream()
                .map(tag -> tag.getKey() + "=" + tag.getValue())
                .collect(Collectors.joining(SEPARATOR))
                .getBytes(ISO_8859_1);
    }
}

package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import quickfix.FieldConvertError;
import quickfix.SessionID;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.SenderCompID;
import quickfix.field.TargetCompID;
import quickfix.field.converter.UtcTimestampConverter;

/**
 * An order, a cancel or a replace with nothing unusual about it, read where it lies. That is nearly every message, and
 * QuickFIX/J takes several times as long over one. Whatever is in any doubt is left for QuickFIX/J, which alone finds
 * fault.
 */
final class PlainMessage implements Incoming {
    private static final byte[] BEGINNING = ("8=" + Dialect.BEGIN_STRING + "\u00019=").getBytes(US_ASCII);
    private static final byte[] BEFORE_TYPE = "\u000135=".getBytes(US_ASCII);
    private static final byte[] BEFORE_CHECKSUM = "\u000110=".getBytes(US_ASCII);
    private static final int TRAILER_BYTES = "10=000\u0001".length();
    private static final int MAX_DIGITS = 9;
    private static final int SECOND_BYTES = "20300107-15:00:00".length();

    /** Well inside what QuickFIX/J allows a SendingTime. */
    private static final long MAX_LATENCY_MILLIS = 100_000;

    /** Most values are one character. */
    private static final String[] CHARACTERS =
            IntStream.range(0, 256).mapToObj(Character::toString).toArray(String[]::new);

    private static final PlainForm[] FORMS = {
        new PlainForm(MsgType.ORDER_SINGLE),
        new PlainForm(MsgType.ORDER_CANCEL_REQUEST),
        new PlainForm(MsgType.ORDER_CANCEL_REPLACE_REQUEST)
    };

    /** The whole second of the last timestamp in one tag, so that the next few thousand need no parsing. */
    private static final class LastSecond {
        final byte[] text = new byte[SECOND_BYTES];
        long millis;
    }

    private final int[] starts = new int[Long.SIZE];
    private final int[] ends = new int[Long.SIZE];
    private final LastSecond sent = new LastSecond();
    private final LastSecond transacted = new LastSecond();
    private byte[] bytes = {};
    private PlainForm form = FORMS[0];
    private long present;
    private int at;

    /**
     * Returns the length of the message at the buffer's position, or 0 if that is not a whole and plain one. It takes
     * nothing from the buffer.
     */
    @SuppressWarnings("ByteBufferBackingArray") // A connection's buffer is a whole array.
    int read(ByteBuffer in) {
        bytes = in.array();
        at = in.position();
        int bodyLength = skip(BEGINNING, in.limit()) ? digits(in.limit()) : -1;
        int trailer = at + 1 + bodyLength;
        if (bodyLength < 0
                || trailer + TRAILER_BYTES > in.limit()
                || !skip(BEFORE_TYPE, trailer)
                || !readType()
                || !readFields(trailer)) {
            return 0;
        }
        int end = trailer + TRAILER_BYTES;
        at = trailer - 1;
        boolean sound = skip(BEFORE_CHECKSUM, end)
                && digits(end) == Framing.checksum(bytes, in.position(), trailer)
                && at == end - 1
                && bytes[at] == Outgoing.SEPARATOR;
        return sound ? end - in.position() : 0;
    }

    String type() {
        return form.type;
    }

    /** Whether it is this session's message of this number, and was sent at about this time. */
    boolean isExpected(SessionID id, int number, long nowMillis) {
        return id.getTargetCompID().equals(find(SenderCompID.FIELD))
                && id.getSenderCompID().equals(find(TargetCompID.FIELD))
                && Integer.parseInt(textOrEmpty(MsgSeqNum.FIELD)) == number
                && Math.abs(nowMillis - sent.millis) < MAX_LATENCY_MILLIS;
    }

    @Override
    public @Nullable String find(int tag) {
        PlainForm.Rule rule = form.ruleOf(tag);
        return rule == null || !has(tag) ? null : text(starts[rule.slot()], ends[rule.slot()]);
    }

    @Override
    public boolean has(int tag) {
        PlainForm.Rule rule = form.ruleOf(tag);
        return rule != null && (present & 1L << rule.slot()) != 0;
    }

    private boolean readType() {
        for (PlainForm each : FORMS) {
            if (bytes[at] == each.type.charAt(0) && bytes[at + 1] == Outgoing.SEPARATOR) {
                form = each;
                at += 2;
                return true;
            }
        }
        return false;
    }

    private boolean readFields(int end) {
        present = 0;
        for (boolean inHeader = true; at < end; at++) {
            PlainForm.Rule rule = bytes[at] == '0' ? null : form.ruleOf(Math.max(0, digits(end)));
            if (rule == null
                    || bytes[at++] != '='
                    || (rule.isHeader() && !inHeader)
                    || (present & 1L << rule.slot()) != 0) {
                return false;
            }
            int start = at;
            while (at < end && bytes[at] != Outgoing.SEPARATOR) {
                at++;
            }
            if (at == start || at >= end || !isSound(rule, start, at)) {
                return false;
            }
            inHeader = rule.isHeader();
            present |= 1L << rule.slot();
            starts[rule.slot()] = start;
            ends[rule.slot()] = at;
        }
        return (present & form.required) == form.required;
    }

    private boolean isSound(PlainForm.Rule rule, int start, int end) {
        boolean wellFormed =
                switch (rule.type()) {
                    case STRING, MULTIPLEVALUESTRING, EXCHANGE, LOCALMKTDATE, MONTHYEAR, DAYOFMONTH -> true;
                    case CHAR -> end - start == 1;
                    case INT -> end - start <= MAX_DIGITS && endOfDigits(start, end) == end;
                    case PRICE, QTY -> isDecimal(start, end);
                    case UTCTIMESTAMP -> isTimestamp(rule.isHeader() ? sent : transacted, start, end);
                    default -> false;
                };
        return wellFormed
                && (!rule.hasCodes()
                        || (end - start == 1 && rule.shortCodes().get(bytes[start] & 0xff))
                        || Dialect.DICTIONARY.isFieldValue(rule.tag(), text(start, end)));
    }

    private boolean isDecimal(int start, int end) {
        int point = endOfDigits(start, end);
        return point > start && (point == end || isFraction(point, end));
    }

    private boolean isFraction(int point, int end) {
        return bytes[point] == '.' && point + 1 < end && endOfDigits(point + 1, end) == end;
    }

    /** In seconds, milliseconds, microseconds or nanoseconds. */
    private boolean isTimestamp(LastSecond last, int start, int end) {
        int point = start + SECOND_BYTES;
        int decimals = end - point - 1;
        if (point != end && !((decimals == 3 || decimals == 6 || decimals == 9) && isFraction(point, end))) {
            return false;
        }
        if (last.text[0] == 0 || !Arrays.equals(bytes, start, point, last.text, 0, SECOND_BYTES)) {
            try {
                last.millis = UtcTimestampConverter.convertToLocalDateTime(text(start, point))
                        .toInstant(ZoneOffset.UTC)
                        .toEpochMilli();
            } catch (FieldConvertError | DateTimeException e) {
                return false;
            }
            System.arraycopy(bytes, start, last.text, 0, SECOND_BYTES);
        }
        return true;
    }

    private boolean skip(byte[] expected, int limit) {
        at += expected.length;
        return at <= limit && Arrays.equals(bytes, at - expected.length, at, expected, 0, expected.length);
    }

    /** Negative if there are none. */
    private int digits(int limit) {
        int end = endOfDigits(at, Math.min(limit, at + MAX_DIGITS));
        int number = end == at ? -1 : 0;
        while (at < end) {
            number = 10 * number + bytes[at++] - '0';
        }
        return number;
    }

    private int endOfDigits(int start, int limit) {
        int end = start;
        while (end < limit && bytes[end] >= '0' && bytes[end] <= '9') {
            end++;
        }
        return end;
    }

    private String text(int start, int end) {
        return end - start == 1 ? CHARACTERS[bytes[start] & 0xff] : new String(bytes, start, end - start, ISO_8859_1);
    }
}

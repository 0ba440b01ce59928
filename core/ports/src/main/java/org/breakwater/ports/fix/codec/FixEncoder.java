package org.breakwater.ports.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;

/**
 * Writes fields in the order given, into an array that is used again. Between {@link #begin} and {@link #finish} they
 * make a whole message, and after {@link #clear} they are only fields.
 */
public final class FixEncoder {
    public static final String BEGIN_STRING = "FIX.4.2";

    private static final byte[] HEAD = ("8=" + BEGIN_STRING + "\u00019=").getBytes(ISO_8859_1);
    /** Room is left before the body for the head, since that has the body's length. */
    private static final int BODY = 24;
    /** Room for a tag and any value of a fixed size, and for the last word to run past its end. */
    private static final int HEADROOM = 64;
    /** Each tag's digits and its equals sign, as the bytes of a word. */
    private static final long[] LABELS =
            LongStream.range(0, 1_000).map(FixEncoder::labelOf).toArray();

    private static final long EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = 0x3030_3030_3030_3030L;

    private final Timestamps timestamps = new Timestamps();
    private byte[] bytes = new byte[512];
    private int start = BODY;
    private int position = BODY;

    public byte[] array() {
        return bytes;
    }

    public int offset() {
        return start;
    }

    public int length() {
        return position - start;
    }

    public byte[] toByteArray() {
        return Arrays.copyOfRange(bytes, start, position);
    }

    public FixEncoder clear() {
        start = BODY;
        position = BODY;
        return this;
    }

    public FixEncoder begin(String type) {
        return clear().put(Tag.MSG_TYPE, type);
    }

    /** Begins a message that needs no more than the tags that every header has. */
    public FixEncoder begin(String type, int number, String sender, String target, long millis) {
        return begin(type)
                .put(Tag.MSG_SEQ_NUM, number)
                .put(Tag.SENDER_COMP_ID, sender)
                .putTime(Tag.SENDING_TIME, millis)
                .put(Tag.TARGET_COMP_ID, target);
    }

    /** Adds BeginString, BodyLength and CheckSum. */
    public FixEncoder finish() {
        int at = BODY - 1;
        bytes[at] = Bytes.SOH;
        for (int rest = position - BODY; rest > 0; rest /= 10) {
            bytes[--at] = (byte) ('0' + rest % 10);
        }
        start = at - HEAD.length;
        System.arraycopy(HEAD, 0, bytes, start, HEAD.length);
        int sum = Bytes.checksum(bytes, start, position);
        return end(digits(label(Tag.CHECK_SUM, 0), sum, 3));
    }

    public FixEncoder put(int tag, char value) {
        int at = label(tag, 0);
        bytes[at] = (byte) value;
        return end(at + 1);
    }

    public FixEncoder put(int tag, long value) {
        if (value >= 0 && value < 10) {
            return put(tag, (char) ('0' + value));
        }
        return end(number(label(tag, 0), value));
    }

    /** Two numbers with a dash between. */
    public FixEncoder put(int tag, long first, long second) {
        int at = number(label(tag, 0), first);
        bytes[at] = '-';
        return end(number(at + 1, second));
    }

    public FixEncoder put(int tag, String value) {
        return end(text(label(tag, value.length()), value, value.length()));
    }

    /** A String has a method of its own, so that the order path makes no calls through an interface. */
    public FixEncoder put(int tag, CharSequence value) {
        int at = label(tag, value.length());
        for (int i = 0; i < value.length(); i++) {
            bytes[at++] = (byte) value.charAt(i);
        }
        return end(at);
    }

    public FixEncoder put(int tag, byte[] value, int offset, int length) {
        int at = label(tag, length);
        System.arraycopy(value, offset, bytes, at, length);
        return end(at + length);
    }

    public FixEncoder put(int tag, ClientId id) {
        return end(characters(characters(characters(label(tag, 0), id.high()), id.middle()), id.low()));
    }

    /** With two decimals, or as many more as it takes. */
    public FixEncoder putPrice(int tag, long price) {
        return price >= 0 && price % Price.CENT == 0
                ? end(decimal(label(tag, 0), price / Price.DOLLAR, price / Price.CENT % 100, 2))
                : put(tag, Price.format(price));
    }

    /** With as few decimals as it takes. */
    public FixEncoder putMillionths(int tag, long value) {
        int at = label(tag, 0);
        if (value < 0) {
            bytes[at++] = '-';
        }
        long fraction = Math.abs(value % 1_000_000);
        int decimals = 6;
        for (; decimals > 0 && fraction % 10 == 0; decimals--) {
            fraction /= 10;
        }
        long whole = Math.abs(value / 1_000_000);
        return end(decimals == 0 ? number(at, whole) : decimal(at, whole, fraction, decimals));
    }

    public FixEncoder putTime(int tag, long millis) {
        return end(time(label(tag, 0), millis));
    }

    /** Adds fields that have been written already. */
    public FixEncoder append(byte[] fields, int offset, int length) {
        reserve(length);
        System.arraycopy(fields, offset, bytes, position, length);
        position += length;
        return this;
    }

    /** Clears it, and writes a type and a time without their tags, which is how a stream's text begins. */
    public FixEncoder beginStored(String type, long millis) {
        clear().reserve(type.length());
        end(text(position, type, type.length()));
        return end(time(position, millis));
    }

    /** Begins a field whose value may take this much beyond the headroom, and returns where the value goes. */
    private int label(int tag, int room) {
        reserve(room);
        long label = tag < LABELS.length ? LABELS[tag] : labelOf(tag);
        Bytes.putWord(bytes, position, label);
        return position + Long.BYTES - (Long.numberOfLeadingZeros(label) >>> 3);
    }

    private FixEncoder end(int at) {
        bytes[at] = Bytes.SOH;
        position = at + 1;
        return this;
    }

    // Each of these writes at an index, and returns the next.

    private int number(int at, long value) {
        if (value < 0) {
            String text = Long.toString(value);
            return text(at, text, text.length());
        }
        if (value >= EIGHT_DIGITS) {
            return digits(number(at, value / EIGHT_DIGITS), value % EIGHT_DIGITS, Long.BYTES);
        }
        long digits = Bytes.eightDigits(value);
        return digitsOf(at, digits, Long.BYTES - (Long.numberOfTrailingZeros(digits | 1L << 56) >>> 3));
    }

    /** Exactly so many, and at most eight. */
    private int digits(int at, long value, int count) {
        return digitsOf(at, Bytes.eightDigits(value), count);
    }

    private int digitsOf(int at, long eightDigits, int count) {
        Bytes.putWord(bytes, at, (eightDigits | ZEROS) >>> (Byte.SIZE * (Long.BYTES - count)));
        return at + count;
    }

    private int decimal(int at, long whole, long fraction, int decimals) {
        int point = number(at, whole);
        bytes[point] = '.';
        return digits(point + 1, fraction, decimals);
    }

    private int text(int at, String value, int length) {
        for (int i = 0; i < length; i++) {
            bytes[at + i] = (byte) value.charAt(i);
        }
        return at + length;
    }

    /** Up to eight of an id, the last of which is the word's lowest byte. */
    private int characters(int at, long word) {
        int unused = Long.numberOfLeadingZeros(word) >>> 3;
        Bytes.putWord(bytes, at, Long.reverseBytes(word << (Byte.SIZE * unused)));
        return at + Long.BYTES - unused;
    }

    private int time(int at, long millis) {
        timestamps.write(millis, bytes, at);
        return at + Timestamps.LENGTH;
    }

    private void reserve(int room) {
        if (position + room + HEADROOM > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (position + room + HEADROOM));
        }
    }

    private static long labelOf(long tag) {
        long label = '=';
        for (long rest = tag; rest > 0; rest /= 10) {
            label = label << Byte.SIZE | ('0' + rest % 10);
        }
        return label;
    }
}

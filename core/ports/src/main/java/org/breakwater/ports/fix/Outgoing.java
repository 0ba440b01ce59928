package org.breakwater.ports.fix;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import quickfix.field.MsgType;
import quickfix.field.TargetSubID;

/**
 * An application message that is being made, in a buffer that is used again. Its tags come out in order of number, and
 * then its repeating groups.
 *
 * <p>A stream keeps it as its type, its time, and then all that follows the session's own tags. {@link Envelope} adds
 * those.
 */
final class Outgoing {
    static final char SEPARATOR = '\u0001';

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** Each tag's digits and its equals sign, as the bytes of a word. */
    private static final long[] LABELS =
            LongStream.range(0, 10_000).map(Outgoing::labelOf).toArray();

    /** For the last word of a copy, which may run past its end. */
    private static final String SLACK = " ".repeat(Long.BYTES);

    private final Memo values = new Memo();
    private final Memo groups = new Memo();
    private final Memo whole = new Memo();
    /** Sorted. Each is a tag, and then where its value begins and its length, in twenty bits each. */
    private long[] fields = new long[64];

    private byte[] sorted = new byte[512];
    private int count;
    private String type = "";
    private String identifier = "";

    Outgoing begin(String type) {
        this.type = type;
        identifier = "";
        count = 0;
        values.clear();
        groups.clear();
        return this;
    }

    boolean isExecutionReport() {
        return type.equals(MsgType.EXECUTION_REPORT);
    }

    /** Its TargetSubID. */
    Outgoing to(String identifier) {
        this.identifier = identifier;
        return this;
    }

    /** Each of these replaces any value that the tag has. */
    Outgoing set(int tag, String value) {
        return add(tag, values.length(), values.append(value));
    }

    Outgoing set(int tag, String text, int from, int to) {
        int start = values.length();
        for (int i = from; i < to; i++) {
            values.append(text.charAt(i));
        }
        return add(tag, start, values);
    }

    Outgoing set(int tag, char value) {
        return add(tag, values.length(), values.append(value));
    }

    Outgoing set(int tag, long value) {
        return add(tag, values.length(), values.append(value));
    }

    Outgoing set(int tag, byte[] value, int offset, int length) {
        return add(tag, values.length(), values.append(value, offset, length));
    }

    Outgoing set(int tag, ClientId id) {
        int start = values.length();
        for (int i = id.length() - 1; i >= 0; i--) {
            values.append((char) id.characterFromEnd(i));
        }
        return add(tag, start, values);
    }

    /** As {@link Price#format} has it. */
    Outgoing setPrice(int tag, long price) {
        if (price < 0 || price % Price.CENT != 0) {
            return set(tag, Price.format(price));
        }
        long cents = price / Price.CENT;
        return add(
                tag,
                values.length(),
                values.append(cents / 100).append('.').append(cents / 10 % 10).append(cents % 10));
    }

    /** A tag of a repeating group. These stay in the order given. */
    Outgoing addToGroup(int tag, String value) {
        groups.append(tag).append('=').append(value).append(SEPARATOR);
        return this;
    }

    /** As a stream keeps it. */
    Memo finish(String sendingTime) {
        whole.clear().append(type).append(SEPARATOR).append(sendingTime).append(SEPARATOR);
        if (!identifier.isEmpty()) {
            whole.append(TargetSubID.FIELD).append('=').append(identifier).append(SEPARATOR);
        }
        int length = sort();
        return whole.append(sorted, 0, length).append(groups.array(), 0, groups.length());
    }

    /** Lays the fields out in order, a word at a time, since most are shorter than one. Returns their length. */
    private int sort() {
        byte[] from = values.append(SLACK).array();
        int room = values.length() + count * Long.BYTES + Long.BYTES;
        sorted = room > sorted.length ? new byte[2 * room] : sorted;
        int at = 0;
        for (int i = 0; i < count; i++) {
            int tag = (int) (fields[i] >>> 40);
            long label = tag < LABELS.length ? LABELS[tag] : labelOf(tag);
            int start = (int) (fields[i] >>> 20) & 0xfffff;
            int length = (int) fields[i] & 0xfffff;
            WORD.set(sorted, at, label);
            at += Long.BYTES - Long.numberOfLeadingZeros(label) / Byte.SIZE;
            for (int done = 0; done < length; done += Long.BYTES) {
                WORD.set(sorted, at + done, (long) WORD.get(from, start + done));
            }
            at += length;
            sorted[at++] = SEPARATOR;
        }
        return at;
    }

    private static long labelOf(long tag) {
        long label = '=';
        for (long rest = tag; rest > 0; rest /= 10) {
            label = label << Byte.SIZE | ('0' + rest % 10);
        }
        return label;
    }

    private Outgoing add(int tag, int start, Memo written) {
        int at = count;
        while (at > 0 && fields[at - 1] >>> 40 > tag) {
            at--;
        }
        if (at > 0 && fields[at - 1] >>> 40 == tag) {
            at--;
        } else {
            fields = count == fields.length ? Arrays.copyOf(fields, 2 * count) : fields;
            System.arraycopy(fields, at, fields, at + 1, count++ - at);
        }
        fields[at] = (long) tag << 40 | (long) start << 20 | (written.length() - start);
        return this;
    }
}

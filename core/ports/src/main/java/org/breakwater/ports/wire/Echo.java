package org.breakwater.ports.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.agrona.sbe.CompositeDecoderFlyweight;
import org.agrona.sbe.MessageDecoderFlyweight;
import org.agrona.sbe.MessageEncoderFlyweight;
import org.breakwater.engine.codec.ReusedArrays;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.ports.wire.Template.Field;

/**
 * The fields of a request that its answers repeat. They are journaled with it as one block, whose layout is in the
 * protocol's schema, and which ends at its last byte that is not blank. A field goes into the block, and from there
 * into an answer, wherever the two have the same name. For one thread.
 *
 * @param <D> reads the block
 */
public final class Echo<D extends MessageDecoderFlyweight> {
    /** Begins a block. Releases 1 and 2 journaled {@code Name=value} pairs, which begin with a letter. */
    private static final byte MARK = 2;

    private static final int NOWHERE = -1;

    public final D fields;

    private final Template layout;
    private final byte[] blank;
    private final byte[] block;

    /** By template id, and then for each byte of the block, its offset in that message. */
    private final int[][] places;

    private final ReusedArrays copies = new ReusedArrays();

    /** The block is blank from here on. */
    private int used = 1;

    public Echo(Schema schema, D fields) {
        this.fields = fields;
        layout = schema.template(fields.sbeTemplateId());
        blank = layout.blank;
        block = blank.clone();
        block[0] = MARK;
        fields.wrap(new ArrayBuffer(block), 0, block.length, 0);
        places = IntStream.rangeClosed(0, schema.size())
                .mapToObj(id -> id == 0 ? new int[0] : placesIn(schema.template(id)))
                .toArray(int[][]::new);
    }

    /** Holds a request's fields, and no others. */
    public Echo<D> take(MessageDecoderFlyweight request) {
        clear();
        byte[] message = request.buffer().byteArray();
        int offset = request.offset();
        int[] from = places[request.sbeTemplateId()];
        for (int at = 1; at < from.length; at++) {
            block[at] = from[at] == NOWHERE ? blank[at] : message[offset + from[at]];
        }
        used = Math.max(1, from.length);
        return this;
    }

    /** Holds the fields that were journaled, and no others. */
    public Echo<D> read(byte[] memo) {
        return clear().add(memo, memo.length);
    }

    public Echo<D> read(ReusedBytes memo) {
        return clear().add(memo.array(), memo.length());
    }

    /** Takes each of these journaled fields that is not blank, in place of the one that it holds. */
    public Echo<D> add(byte[] memo, int length) {
        if (length > 0 && memo[0] != MARK) {
            addPairs(new String(memo, 0, length, ISO_8859_1));
            return this;
        }
        int end = Math.min(length, block.length);
        for (int at = 1; at < end; at++) {
            block[at] = memo[at] == blank[at] ? block[at] : memo[at];
        }
        used = Math.max(used, end);
        return this;
    }

    /** Sets a byte that no field of the request fills. */
    public Echo<D> set(int offset, byte value) {
        block[offset] = value;
        used = Math.max(used, offset + 1);
        return this;
    }

    public Echo<D> erase(CompositeDecoderFlyweight field) {
        if (used > field.offset()) {
            System.arraycopy(blank, field.offset(), block, field.offset(), field.encodedLength());
        }
        return this;
    }

    /** Writes each field that is not blank into an answer. */
    public <E extends MessageEncoderFlyweight> E into(E answer) {
        byte[] message = answer.buffer().byteArray();
        int offset = answer.offset();
        int[] to = places[answer.sbeTemplateId()];
        for (int at = Math.min(used, to.length) - 1; at > 0; at--) {
            if (to[at] != NOWHERE && block[at] != blank[at]) {
                message[offset + to[at]] = block[at];
            }
        }
        return answer;
    }

    /** The next memo of its length overwrites it. */
    public byte[] toMemo() {
        return copies.copyOf(block, 0, trim());
    }

    public void copyTo(ReusedBytes memo) {
        memo.clear().append(block, 0, trim());
    }

    private int trim() {
        while (used > 1 && block[used - 1] == blank[used - 1]) {
            used--;
        }
        return used;
    }

    private Echo<D> clear() {
        System.arraycopy(blank, 1, block, 1, used - 1);
        used = 1;
        return this;
    }

    /** A program that embeds the exchange may have journaled anything, so what is not such a pair is passed over. */
    private void addPairs(String pairs) {
        for (String pair : pairs.split("\u0001", -1)) {
            String[] parts = pair.split("=", 2);
            Field field = parts.length == 2 ? layout.find(parts[0]).orElse(null) : null;
            if (field != null && field.offset() > 0 && (field.isText() || parts[1].matches("-?\\d{1,19}"))) {
                addPair(field, parts[1]);
            }
        }
    }

    private void addPair(Field field, String value) {
        long number = field.isText() ? 0 : new BigInteger(value).longValue();
        for (int i = 0; i < field.length(); i++) {
            long character = i < value.length() ? value.charAt(i) : ' ';
            set(field.offset() + i, (byte)
                    (field.isText() ? character : number >>> (Byte.SIZE * (field.length() - 1 - i))));
        }
    }

    private int[] placesIn(Template message) {
        int[] offsets = new int[block.length];
        Arrays.fill(offsets, NOWHERE);
        int end = 0;
        for (Field own : layout.fields) {
            Field other = message.find(own.name())
                    .filter(field -> field.length() == own.length())
                    .orElse(null);
            for (int i = 0; other != null && i < own.length(); i++) {
                offsets[own.offset() + i] = other.offset() + i;
                end = own.offset() + own.length();
            }
        }
        return Arrays.copyOf(offsets, end);
    }
}

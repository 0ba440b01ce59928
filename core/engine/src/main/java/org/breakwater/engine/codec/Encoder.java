package org.breakwater.engine.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Word;
import org.breakwater.engine.messages.Words;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.jspecify.annotations.Nullable;

/**
 * Writes frames into a growing array: a type byte, a length, and the fields as variable-length numbers.
 *
 * <p>An absent field is a zero, and zeros at the end of a frame are left off. So a field added at the end of a layout
 * changes no byte of a message that does not use it, and old days still compare equal.
 */
public final class Encoder implements Fields, EventSink {

    /** Room for any frame's fixed fields, so that writing a number needs no check of its own. */
    private static final int HEADROOM = 1024;

    private static final int SPILL_BYTES = 64 << 10;

    private byte[] bytes = new byte[2 * HEADROOM];
    private int position;
    private int frameStart;
    /** Zeros before here belong to a field, and so stay even at the frame's end. */
    private int kept;

    private final @Nullable Consumer<Encoder> spill;

    public Encoder() {
        this.spill = null;
    }

    /**
     * An encoder that hands over its whole frames and clears itself whenever they grow large, so that it stays small.
     */
    public Encoder(Consumer<Encoder> spill) {
        this.spill = spill;
        this.bytes = new byte[2 * SPILL_BYTES];
    }

    /** One message's bytes, for uses off the order path. */
    public static byte[] encode(Message message) {
        Encoder encoder = new Encoder();
        encoder.write(message);
        return encoder.toByteArray();
    }

    public byte[] array() {
        return bytes;
    }

    public int length() {
        return position;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, position);
    }

    public void clear() {
        position = 0;
    }

    public void write(Message message) {
        begin(message.type().code());
        message.layout(this);
        end();
    }

    @Override
    public void onEvent(Event event) {
        begin(event.type().code());
        if (event instanceof Quoted quoted && FastPaths.areOn()) {
            position = BusyLayouts.put(bytes, position, quoted);
        } else if (event instanceof Replaced replaced && FastPaths.areOn()) {
            position = BusyLayouts.put(bytes, position, replaced);
        } else {
            event.layout(this);
        }
        end();
    }

    /** Adds bytes that are frames already, or a part of one. */
    public void append(byte[] frames, int offset, int length) {
        spillIfLarge();
        reserve(length);
        System.arraycopy(frames, offset, bytes, position, length);
        position += length;
    }

    /** Begins a frame whose one field is this many bytes, for the caller to {@link #append}. */
    public void beginFrameOfBytes(int type, int length) {
        reserve(0);
        bytes[position++] = (byte) type;
        put(length == 0 ? 0 : (long) varintBytes(length) + length);
        if (length > 0) {
            put(length);
        }
    }

    public void begin(int type) {
        spillIfLarge();
        open(type);
    }

    /** An item begins here, and never spills: the frame around it has yet to be given its length. */
    private void open(int type) {
        reserve(0);
        bytes[position] = (byte) type;
        position += 2;
        frameStart = position;
        kept = position;
    }

    public void end() {
        while (position > kept && bytes[position - 1] == 0) {
            position--;
        }
        int length = position - frameStart;
        if (length < 0x80) {
            bytes[frameStart - 1] = (byte) length;
        } else {
            endLongFrame(length);
        }
    }

    public Encoder put(long value) {
        position = Varints.put(bytes, position, value);
        return this;
    }

    /** Passes over so many fields that are absent. */
    public Encoder skip(int fields) {
        for (int i = 0; i < fields; i++) {
            put(0);
        }
        return this;
    }

    public Encoder put(boolean value) {
        return put(value ? 1 : 0);
    }

    public Encoder putOptional(long value) {
        position = Varints.putOptional(bytes, position, value);
        return this;
    }

    /** A difference as a number that is small whichever its sign (zigzag). */
    public static long folded(long difference) {
        return (difference << 1) ^ (difference >> 63);
    }

    public Encoder put(ClientId id) {
        position = Varints.put(bytes, position, id);
        kept = id.isEmpty() ? kept : position;
        return this;
    }

    public Encoder put(ReusedBytes memo) {
        return put(memo.array(), memo.length());
    }

    /** Makes room for a frame with more numbers than a message has. */
    public Encoder expect(int numbers) {
        reserve(10 * numbers);
        return this;
    }

    public Encoder put(byte[] value, int length) {
        put(length);
        if (length > 0) {
            reserve(length);
            System.arraycopy(value, 0, bytes, position, length);
            position += length;
            kept = position;
        }
        return this;
    }

    @Override
    public boolean mayStop(boolean restIsAbsent) {
        return restIsAbsent && FastPaths.areOn();
    }

    @Override
    public int count(String label, int value) {
        put(value);
        return value;
    }

    @Override
    public long number(String label, long value) {
        put(value);
        return value;
    }

    @Override
    public long price(String label, long value) {
        putOptional(value);
        return value;
    }

    @Override
    public long duration(String label, long value) {
        return price(label, value);
    }

    @Override
    public long time(String label, long value) {
        return price(label, value);
    }

    @Override
    public boolean bool(String label, boolean value) {
        return flag(label, value, false);
    }

    @Override
    public boolean flag(String label, boolean value, boolean usual) {
        put(value != usual);
        return value;
    }

    @Override
    public <E extends Enum<E> & Word> @Nullable E optionalWord(String label, @Nullable E value, Words<E> words) {
        put(value == null ? 0 : words.codeOf(value));
        return value;
    }

    /** The word with code 1 is the usual one, and is written as zero so that it can be left off. */
    @Override
    public <E extends Enum<E> & Word> E word(String label, E value, Words<E> words) {
        put(words.codeOf(value) - 1);
        return value;
    }

    @Override
    public int name(String label, int value, NameKind kind) {
        return count(label, value);
    }

    @Override
    public int[] names(String label, int[] values, NameKind kind) {
        put(values.length);
        for (int value : values) {
            reserve(0);
            put(value);
        }
        kept = values.length > 0 ? position : kept;
        return values;
    }

    @Override
    public void id(String label, ClientId id) {
        put(id);
    }

    /** Each item is a frame of its own, so that it too can gain fields. */
    @Override
    public void items(String label, Items<?> items) {
        put(items.size());
        int outerStart = frameStart;
        for (int i = 0; i < items.size(); i++) {
            open(0);
            if (items.get(i) instanceof QuoteBlock.Entry quote && FastPaths.areOn()) {
                position = BusyLayouts.put(bytes, position, quote);
            } else {
                items.get(i).layout(this);
            }
            end();
            kept = position;
        }
        frameStart = outerStart;
    }

    @Override
    public String text(String label, String value) {
        if (value.isEmpty()) {
            put(0);
        } else {
            bytes(label, value.getBytes(UTF_8));
        }
        return value;
    }

    @Override
    public List<String> texts(String label, List<String> values) {
        put(values.size());
        for (String value : values) {
            reserve(0);
            text(label, value);
            kept = position;
        }
        return values;
    }

    @Override
    public byte[] bytes(String label, byte[] value) {
        put(value, value.length);
        return value;
    }

    /** One byte was left for the length, and it needs more. */
    private void endLongFrame(int length) {
        int lengthBytes = varintBytes(length);
        System.arraycopy(bytes, frameStart, bytes, frameStart - 1 + lengthBytes, length);
        position = Varints.putExactly(bytes, frameStart - 1, length) + length;
    }

    private static int varintBytes(int value) {
        return (Integer.SIZE + 6 - Integer.numberOfLeadingZeros(value)) / 7;
    }

    private void spillIfLarge() {
        if (position > SPILL_BYTES && spill != null) {
            spill.accept(this);
            clear();
        }
    }

    private void reserve(int length) {
        int needed = Math.addExact(position, length + HEADROOM);
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * bytes.length));
        }
    }
}

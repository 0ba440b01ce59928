package org.breakwater.engine.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.MessageType;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Word;
import org.breakwater.engine.messages.Words;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedType;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote. Bytes that it cannot have written cause an {@link IllegalArgumentException}. */
public final class Decoder implements Fields {
    private static final VarHandle BIG_ENDIAN =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LITTLE_ENDIAN =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final byte[] NO_BYTES = {};
    private static final List<MessageType> INPUT_TYPES = List.of(InputType.values());
    private static final List<MessageType> EVENT_TYPES = List.of(EventType.values());

    private static final List<MessageType> SAVED_TYPES = List.of(SavedType.values());

    private final @Nullable Saved[] pieces = new Saved[64];
    private final @Nullable Input[] inputs = new Input[256];
    private final @Nullable Event[] events = new Event[256];

    /** No message has more than two fields of bytes, so these take turns. */
    private final ReusedArrays[] arrays = {new ReusedArrays(), new ReusedArrays()};

    private int arraysTaken;
    private byte[] bytes = NO_BYTES;
    private int position;
    private int frameEnd;
    private int limit;

    /** A copy that may be kept. */
    @SuppressWarnings("unchecked")
    public static <M extends Message> M copyOf(M message) {
        Message copy = message.type().newMessage();
        Decoder decoder = new Decoder().wrap(Encoder.encode(message));
        decoder.begin();
        copy.layout(decoder);
        return (M) copy;
    }

    /** Makes every field of a message absent, so that it can be used again. */
    public <M extends Message> M blank(M message) {
        wrap(NO_BYTES);
        position = 0;
        message.layout(this);
        return message;
    }

    public Decoder wrap(byte[] frames) {
        return wrap(frames, 0, frames.length);
    }

    @SuppressWarnings("ReferenceEquality")
    public Decoder wrap(byte[] frames, int offset, int length) {
        // Storing a reference costs a garbage collector's barrier, and it is nearly always the same array.
        if (bytes != frames) {
            bytes = frames;
        }
        frameEnd = offset;
        limit = offset + length;
        return this;
    }

    public boolean hasNext() {
        return frameEnd < limit;
    }

    /** The next frame, in an object that the next input of its type overwrites. */
    public Input nextInput() {
        Input input = reused(inputs, begin(), INPUT_TYPES, Input.class);
        input.layout(this);
        requireEnd();
        return input;
    }

    /** The next frame, in an object that the next event of its type overwrites. */
    public Event nextEvent() {
        Event event = reused(events, begin(), EVENT_TYPES, Event.class);
        event.layout(this);
        requireEnd();
        return event;
    }

    /** The next frame of a snapshot, reused in the same way. */
    public Saved nextSaved() {
        Saved saved = reused(pieces, begin(), SAVED_TYPES, Saved.class);
        saved.layout(this);
        requireEnd();
        return saved;
    }

    /** Moves to the next frame and returns its type. */
    public int begin() {
        arraysTaken = 0;
        return beginFrame();
    }

    private int beginFrame() {
        position = frameEnd;
        frameEnd = limit;
        require(position + 2 <= limit, "a frame is cut off");
        int type = bytes[position++] & 0xff;
        int length = takeLength();
        frameEnd = position + length;
        return type;
    }

    /** Goes back or on to the frame that begins at this index. */
    public Decoder at(int index) {
        frameEnd = index;
        return this;
    }

    /** The type of the next frame, which must be there. */
    public int nextType() {
        return bytes[frameEnd] & 0xff;
    }

    /** The index just past the frame in hand. */
    public int frameEnd() {
        return frameEnd;
    }

    /** Passes over the next frame, and returns the index just past it. */
    public int skip() {
        begin();
        return frameEnd;
    }

    /** How many of these bytes are whole frames. */
    public static int wholeFramesIn(byte[] frames, int length) {
        int whole = 0;
        while (true) {
            int at = whole + 1;
            long size = 0;
            for (int shift = 0; at < length && shift < Integer.SIZE; shift += 7) {
                size |= (frames[at] & 0x7fL) << shift;
                if (frames[at] >= 0) {
                    break;
                }
                at++;
            }
            if (at + size >= length) {
                return whole;
            }
            whole = (int) (at + 1 + size);
        }
    }

    /** Checks that the frame has been read whole. */
    public void requireEnd() {
        require(position >= frameEnd, "there are fields that this release does not know; upgrade Breakwater");
    }

    public long take() {
        if (position >= frameEnd) {
            return 0;
        }
        return bytes[position] >= 0 ? bytes[position++] : takeVarint();
    }

    public int takeInt() {
        return (int) take();
    }

    public boolean takeBoolean() {
        return take() != 0;
    }

    public long takeOptional() {
        long value = take();
        return value == 0 ? Price.NONE : value < 0 && value != Long.MIN_VALUE ? value : value - 1;
    }

    /** The reverse of {@link Encoder#folded}. */
    public static long unfolded(long folded) {
        return (folded >>> 1) ^ -(folded & 1);
    }

    public void take(ClientId id) {
        int length = takeLength();
        require(length <= ClientId.MAX_LENGTH, "an id is too long");
        long high = length > 16 ? takeCharacters(length - 16) : 0;
        long middle = length > 8 ? takeCharacters(Math.min(length - 8, 8)) : 0;
        id.set(high, middle, length > 0 ? takeCharacters(Math.min(length, 8)) : 0);
    }

    public void take(ReusedBytes memo) {
        int length = takeLength();
        memo.clear().append(bytes, position, length);
        position += length;
    }

    public byte[] takeBytes() {
        int length = takeLength();
        position += length;
        return length == 0 ? NO_BYTES : Arrays.copyOfRange(bytes, position - length, position);
    }

    @Override
    public boolean mayStop(boolean restIsAbsent) {
        return restIsAbsent && position >= frameEnd && FastPaths.areOn();
    }

    @Override
    public int count(String label, int value) {
        return takeInt();
    }

    @Override
    public long number(String label, long value) {
        return take();
    }

    @Override
    public long price(String label, long value) {
        return takeOptional();
    }

    @Override
    public long duration(String label, long value) {
        return takeOptional();
    }

    @Override
    public long time(String label, long value) {
        return takeOptional();
    }

    @Override
    public boolean bool(String label, boolean value) {
        return takeBoolean();
    }

    @Override
    public boolean flag(String label, boolean value, boolean usual) {
        return takeBoolean() != usual;
    }

    @Override
    public <E extends Enum<E> & Word> @Nullable E optionalWord(String label, @Nullable E value, Words<E> words) {
        int code = takeInt();
        return code == 0 ? null : words.ofCode(code);
    }

    @Override
    public <E extends Enum<E> & Word> E word(String label, E value, Words<E> words) {
        return words.ofCode(takeInt() + 1);
    }

    @Override
    public int name(String label, int value, NameKind kind) {
        return takeInt();
    }

    @Override
    public int[] names(String label, int[] values, NameKind kind) {
        int[] numbers = new int[takeLength()];
        Arrays.setAll(numbers, i -> takeInt());
        return numbers;
    }

    @Override
    public void id(String label, ClientId id) {
        take(id);
    }

    @Override
    public void items(String label, Items<?> items) {
        items.clear();
        int outerEnd = frameEnd;
        int outerLimit = limit;
        for (int count = takeLength(); count > 0; count--) {
            limit = outerEnd;
            frameEnd = position;
            beginFrame();
            Layout item = items.add();
            if (item instanceof QuoteBlock.Entry quote && FastPaths.areOn()) {
                BusyLayouts.take(this, quote);
            } else {
                item.layout(this);
            }
            requireEnd();
        }
        frameEnd = outerEnd;
        limit = outerLimit;
    }

    @Override
    public String text(String label, String value) {
        byte[] text = takeBytes();
        return text.length == 0 ? "" : new String(text, UTF_8);
    }

    @Override
    public List<String> texts(String label, List<String> values) {
        return Stream.generate(() -> text(label, "")).limit(takeLength()).toList();
    }

    @Override
    public byte[] bytes(String label, byte[] value) {
        int length = takeLength();
        position += length;
        if (length == 0) {
            return NO_BYTES;
        }
        // A cross has two memos. Only a ruling has more, and each needs an array of its own.
        return arraysTaken < arrays.length
                ? arrays[arraysTaken++].copyOf(bytes, position - length, length)
                : Arrays.copyOfRange(bytes, position - length, position);
    }

    /** One of up to four bytes is read by arithmetic, as it was written. */
    private long takeVarint() {
        int word = position + Integer.BYTES <= bytes.length ? (int) LITTLE_ENDIAN.get(bytes, position) : -1;
        int ends = ~word & 0x8080_8080;
        int next = position + (Integer.numberOfTrailingZeros(ends) >> 3) + 1;
        if (ends == 0 || next > frameEnd) {
            return takeByteByByte();
        }
        position = next;
        word &= ends ^ (ends - 1);
        return (word & 0x7f) | (word >> 1 & 0x7f << 7) | (word >> 2 & 0x7f << 14) | (word >> 3 & 0x7f << 21);
    }

    private long takeByteByByte() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            require(position < frameEnd, "a number is cut off");
            byte next = bytes[position++];
            value |= (long) (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** A count of things that each take at least a byte, so that damage cannot ask for a huge array. */
    private int takeLength() {
        long length = take();
        require(length >= 0 && length <= frameEnd - position, "a length runs past its frame");
        return (int) length;
    }

    private long takeCharacters(int count) {
        long word = 0;
        if (position + 8 <= bytes.length) {
            word = (long) BIG_ENDIAN.get(bytes, position) >>> (8 * (8 - count));
        } else {
            for (int i = 0; i < count; i++) {
                word = word << 8 | (bytes[position + i] & 0xff);
            }
        }
        position += count;
        return word;
    }

    private static <M> M reused(@Nullable M[] messages, int code, List<MessageType> types, Class<M> kind) {
        M message = code < messages.length ? messages[code] : null;
        if (message == null) {
            message = kind.cast(typeOf(code, types).newMessage());
            messages[code] = message;
        }
        return message;
    }

    private static MessageType typeOf(int code, List<MessageType> types) {
        return types.stream()
                .filter(type -> type.code() == code)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "this release has no message of type " + code + "; upgrade Breakwater"));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}

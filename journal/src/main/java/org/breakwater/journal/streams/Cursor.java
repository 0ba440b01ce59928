package org.breakwater.journal.streams;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Reads a stream's messages by number. Reading them in order costs no search. For one thread. */
public final class Cursor {
    /** Leaves a read from any depth. */
    private static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        Unreadable() {
            super(null, null, false, false);
        }
    }

    /** Further than this, a search is quicker than passing over messages. */
    private static final int NEAR = 256;

    private static final long LOST = Long.MAX_VALUE;

    private final MessageStream stream;
    private final ByteBuffer buffer = ByteBuffer.allocate(Page.BYTES);
    private final byte[] page = buffer.array();
    private final CRC32C crc = new CRC32C();
    private final Differences differences = new Differences(new byte[0]);
    private long pageNumber;

    /** The page in which the last entry read began. */
    private long pageOfEntry = LOST;

    private int loaded;
    private int position;
    /** The number of the first message of the entry at the position. */
    private long next = LOST;

    private long current = LOST;

    /**
     * While the last entry read was a run of another stream's: its first number here, and how far off that is there.
     */
    private long runFirst = LOST;

    private long runShift;
    private @Nullable Cursor other;

    /** For the run that ends the stream. */
    private @Nullable Cursor ofLastRun;

    private byte[] joined = {};
    private byte[] bytes = page;
    private int offset;
    private int length;

    Cursor(MessageStream stream) {
        this.stream = stream;
    }

    /** Moves to a committed message. False if its page is damaged; it is then being mended, so try again later. */
    public boolean moveTo(long number) {
        try {
            if (number != current) {
                read(number);
                current = number;
            }
            return true;
        } catch (Unreadable e) {
            next = LOST;
            current = LOST;
            runFirst = LOST;
            other = null;
            ofLastRun = null;
            return false;
        }
    }

    /** The message is valid until the next move. */
    public byte[] bytes() {
        return bytes;
    }

    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }

    private void read(long number) throws Unreadable {
        MessageStream.Run last = stream.committedRun();
        if (number >= last.firstHere()) {
            ofLastRun = readFrom(cursorOn(last.source(), ofLastRun), number - last.firstHere() + last.firstThere());
            return;
        }
        if (number < Math.min(next, runFirst) || number - next > NEAR) {
            seek(number);
        }
        while (next <= number) {
            readEntry();
        }
        if (runFirst != LOST) {
            readFrom(requireNonNull(other), number + runShift);
        }
    }

    private Cursor readFrom(Cursor source, long number) throws Unreadable {
        source.read(number);
        bytes = source.bytes;
        offset = source.offset;
        length = source.length;
        return source;
    }

    private Cursor cursorOn(String name, @Nullable Cursor last) {
        return last != null && last.stream.name.equals(name)
                ? last
                : stream.owner.get(name).newCursor();
    }

    private void seek(long number) throws Unreadable {
        long low = 0;
        long high = stream.fullPages();
        // The last page is tried first, since most readers are nearly up to date.
        for (long middle = high; low < high; middle = (low + high + 1) / 2) {
            load(middle);
            if (Page.firstMessage(page) <= number) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        load(low);
        position = Page.offsetOfFirstEntry(page);
        next = Page.firstMessage(page);
        pageOfEntry = LOST;
        runFirst = LOST;
    }

    private void readEntry() throws Unreadable {
        if (position == loaded) {
            loadMore();
        }
        if (pageOfEntry != pageNumber) {
            pageOfEntry = pageNumber;
            differences.forget();
        }
        int size = 0;
        for (int shift = 0, part = -1; part < 0; shift += 7) {
            part = nextByte();
            size |= (part & 0x7f) << shift;
        }
        if (size == 0) {
            readRun();
        } else {
            expand(size);
            runFirst = LOST;
            next++;
        }
    }

    private void expand(int size) throws Unreadable {
        byte[] stored = take(size);
        length = Differences.lengthOf(stored, offset);
        if (length == 0) {
            point(stored);
            offset++;
            length = size - 1;
        } else {
            offset = differences.expand(stored, offset);
            point(differences.last);
        }
    }

    /** Storing a reference costs a garbage collector's barrier. */
    @SuppressWarnings("ArrayEquals")
    private void point(byte[] array) {
        if (bytes != array) {
            bytes = array;
        }
    }

    private void readRun() throws Unreadable {
        ByteBuffer run = ByteBuffer.wrap(take(2 * Long.BYTES + 1), offset, length);
        runFirst = next;
        runShift = run.getLong() - next;
        next += run.getLong();

        other = cursorOn(new String(take(run.get()), offset, length, US_ASCII), other);
    }

    private byte nextByte() throws Unreadable {
        if (position == loaded) {
            loadMore();
        }
        return page[position++];
    }

    /** Returns the array in which they lie, at the offset. */
    private byte[] take(int count) throws Unreadable {
        length = count;
        if (position + count <= loaded) {
            offset = position;
            position += count;
            return page;
        }
        joined = count > joined.length ? new byte[2 * count] : joined;
        for (int i = 0; i < count; i++) {
            joined[i] = nextByte();
        }
        offset = 0;
        return joined;
    }

    private void loadMore() throws Unreadable {
        if (loaded == Page.BYTES) {
            load(pageNumber + 1);
            position = Page.HEADER_BYTES;
        } else {
            loadFrom(loaded);
        }
        if (position == loaded) {
            throw new IllegalStateException(stream.file.path + " was read past its end");
        }
    }

    private void load(long number) throws Unreadable {
        pageNumber = number;
        loadFrom(0);
    }

    private void loadFrom(int from) throws Unreadable {
        loaded = stream.copyPage(pageNumber, page, from);
        if (loaded < 0) {
            loaded = Page.BYTES;
            if (!stream.file.read(pageNumber, buffer, crc)) {
                stream.owner.onDamage(stream.file, pageNumber);
                throw new Unreadable();
            }
        }
    }
}

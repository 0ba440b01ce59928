package org.breakwater.journal.streams;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * One port's or one feed's messages, numbered from 0. The engine's thread appends, and any thread may read what has
 * been committed, with a {@link Cursor}. Its bytes depend only on its messages.
 *
 * <p>An entry is a varint length and a message, as {@link Differences} stores it. One of length 0 stands for a run of
 * another stream's messages, so what every port is told is stored once.
 */
public final class MessageStream {
    /** A stream as a checkpoint has it. The last page is not full, and so is not in the file. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Saved(String name, long size, long pages, byte[] lastPage, byte[] lastMessages, Run lastRun) {}

    /** So many messages of the stream with this name, which begin at one number there and at another here. */
    public record Run(String source, long firstThere, long firstHere, long count) {
        public static final Run NONE = new Run("", 0, Long.MAX_VALUE, 0);
    }

    private static final int FIRST_BYTES = 512;

    final Streams owner;
    final PageFile file;

    final String name;
    private final byte[] prefix = new byte[5];
    private final Differences differences;
    private ByteBuffer last;

    /** The page before the last, which a reader that is nearly up to date need not then read from the file. */
    private ByteBuffer previous = ByteBuffer.allocate(0);

    private long pages;
    private int position;
    private long size;
    private boolean uncommitted;
    /** One that ends the stream may yet grow, so it has no entry until something else follows. */
    private Run lastRun;

    private volatile int committedPosition;
    private volatile Run committedRun;
    private volatile long committed;

    MessageStream(Streams owner, PageFile file, Saved from) {
        this.owner = owner;
        this.file = file;
        name = from.name;
        differences = new Differences(from.lastMessages.clone());
        size = from.size;
        lastRun = from.lastRun;
        committedRun = lastRun;
        pages = from.pages;
        position = from.lastPage.length;
        last = ByteBuffer.wrap(Arrays.copyOf(from.lastPage, Math.max(position, FIRST_BYTES)));
        commit();
    }

    static Saved empty(String name) {
        byte[] page = new byte[Page.HEADER_BYTES];
        Page.begin(page, Page.HEADER_BYTES, 0);
        return new Saved(name, 0, 0, page, new byte[0], Run.NONE);
    }

    /** For the engine's thread. */
    public long size() {
        return size;
    }

    /** How many messages another thread may read. */
    public long committed() {
        return committed;
    }

    public Cursor newCursor() {
        return new Cursor(this);
    }

    /** A message is never empty. */
    public void append(byte[] whole, int offset, int wholeLength) {
        if (lastRun.count > 0) {
            endRun();
        }
        grow(1);
        int length = differences.shrink(whole, offset, wholeLength);
        byte[] message = differences.stored();
        byte[] page = last.array();
        if (length < 0x80 && position + 1 + length < page.length) {
            page[position] = (byte) length;
            System.arraycopy(message, 0, page, position + 1, length);
            position += 1 + length;
            return;
        }
        int used = 0;
        for (int rest = length; rest > 0; rest >>>= 7) {
            prefix[used++] = (byte) (rest < 0x80 ? rest : rest | 0x80);
        }
        put(prefix, 0, used, length);
        put(message, 0, length, 0);
    }

    public void include(MessageStream other, long first, long count) {
        if (count == 0) {
            return;
        }
        if (lastRun.count > 0 && !(lastRun.source.equals(other.name) && lastRun.firstThere + lastRun.count == first)) {
            endRun();
        }
        lastRun = new Run(other.name, first - lastRun.count, size - lastRun.count, lastRun.count + count);
        grow(count);
    }

    void commit() {
        uncommitted = false;
        committedPosition = position;
        if (!committedRun.equals(lastRun)) {
            committedRun = lastRun;
        }
        committed = size;
    }

    Saved save() {
        return new Saved(name, size, pages, Arrays.copyOf(last.array(), position), differences.last.clone(), lastRun);
    }

    Run committedRun() {
        return committedRun;
    }

    /** Which is also the number of the last page. */
    synchronized long fullPages() {
        return pages;
    }

    /** Copies more of one of the last two pages, and returns how much of it there is. Negative for any other. */
    synchronized int copyPage(long number, byte[] into, int from) {
        boolean isPrevious = number == pages - 1 && previous.capacity() > 0;
        int end = number == pages ? committedPosition : isPrevious ? Page.BYTES : -1;
        if (end > from) {
            System.arraycopy((isPrevious ? previous : last).array(), from, into, from, end - from);
        }
        return end;
    }

    private void endRun() {
        byte[] text = lastRun.source.getBytes(US_ASCII);
        byte[] entry = ByteBuffer.allocate(2 + 2 * Long.BYTES + text.length)
                .put((byte) 0)
                .putLong(lastRun.firstThere)
                .putLong(lastRun.count)
                .put((byte) text.length)
                .put(text)
                .array();
        put(entry, 0, entry.length, 0);
        lastRun = Run.NONE;
    }

    private void grow(long count) {
        size += count;
        if (!uncommitted) {
            uncommitted = true;
            owner.uncommitted.add(this);
        }
    }

    /** So many more bytes of the same entry follow these. */
    private void put(byte[] bytes, int offset, int length, int following) {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, last.capacity() - position);
            System.arraycopy(bytes, offset + done, last.array(), position, count);
            position += count;
            done += count;
            if (position == Page.BYTES) {
                owner.write(file, pages, last);
                beginPage(length - done + following);
            } else if (position == last.capacity()) {
                widen();
            }
        }
    }

    private synchronized void beginPage(int restOfEntry) {
        ByteBuffer full = last;
        last = previous.capacity() > 0 ? previous : ByteBuffer.allocate(Page.BYTES);
        previous = full;
        differences.forget();
        Page.begin(last.array(), Page.HEADER_BYTES + restOfEntry, size);
        pages++;
        position = Page.HEADER_BYTES;
        committedPosition = position;
    }

    private synchronized void widen() {
        last = ByteBuffer.wrap(Arrays.copyOf(last.array(), Math.min(Page.BYTES, 4 * last.capacity())));
    }
}

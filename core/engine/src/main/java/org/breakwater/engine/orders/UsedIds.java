package org.breakwater.engine.orders;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.breakwater.engine.book.Hash;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.saved.SavedIds;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.snapshot.Slices;
import org.breakwater.engine.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The ids that each port has used today.
 *
 * <p>Members count their ids up, so the hundred that differ only in their last two digits share one entry, with a bit
 * for each. The entry in use then stays in the processor's cache, however long the day. The table is the one thing that
 * must grow all day, and it lies outside the heap, where the collector never has to copy it.
 */
public final class UsedIds {
    /** Each is an id, or a hundred that count up. */
    static final int MAX_ENTRIES_OF_A_PORT = 2_000_000;

    /** The table can double no further, since a buffer holds at most 2 GiB. */
    private static final int MAX_ENTRIES = 32_000_000;

    /** Three longs of key, and two of bits. */
    private static final int ENTRY = 5;

    private static final int BITS_AT = 3;
    private static final int SLICE_ENTRIES = 1_024;

    /** Stands in for the last two digits. No id has these bytes, so such a key is never that of a whole id. */
    private static final long ANY_DIGITS = 0xffff;

    /** In the order they were made, which is the order a snapshot has them in. */
    private LongBuffer entries;
    /** An entry's number plus one, by open addressing. */
    private IntBuffer slots;

    /** By port number, the entry that it used last, which is nearly always the one that it wants next. */
    private int[] latest = new int[0];

    private int[] entriesOfPort = new int[0];
    private int size;

    private final Slices slices = new Slices(() -> size / SLICE_ENTRIES + 1);

    public UsedIds() {
        clear();
    }

    /** Records the id, or says why it cannot be had. As it changes state, it must be a request's last check. */
    public @Nullable RejectReason claim(Port port, ClientId id) {
        if (id.isEmpty()) {
            return RejectReason.BAD_ID;
        }
        if (isFull(port)) {
            return RejectReason.TOO_MANY_IDS;
        }
        return record(port, id) ? null : RejectReason.DUPLICATE_ID;
    }

    public boolean isFull(Port port) {
        return size >= MAX_ENTRIES
                || (port.number() < entriesOfPort.length && entriesOfPort[port.number()] >= MAX_ENTRIES_OF_A_PORT);
    }

    /** False if it was there already. */
    private boolean record(Port port, ClientId id) {
        int bit = bitOf(id);
        int entry = entryFor(port, id);
        slices.beforeChange(entry / SLICE_ENTRIES);
        int at = entry * ENTRY + BITS_AT + (bit >> 6);
        long before = entries.get(at);
        long after = before | 1L << bit;
        entries.put(at, after);
        return after != before;
    }

    /** Forgets every id, and lets go of the room that they took. */
    public void clear() {
        slices.beforeChangingAll();
        entries = allocate(8L * ENTRY * 256).asLongBuffer();
        slots = allocate(4L * 512).asIntBuffer();
        entriesOfPort = new int[0];
        latest = new int[0];
        size = 0;
    }

    public boolean contains(Port port, ClientId id) {
        int entry = slots.get(slotFor(keyHigh(port, id), id.middle(), keyLow(id))) - 1;
        return entry >= 0 && (entries.get(entry * ENTRY + BITS_AT + (bitOf(id) >> 6)) & 1L << bitOf(id)) != 0;
    }

    public void joinTo(Snapshot snapshot, ReferenceData reference) {
        snapshot.sliced(slices, () -> 1, (run, slice, out) -> save(slice, out));
        snapshot.restores(SavedIds.class, saved -> restore(saved, reference));
    }

    private void save(int slice, Encoder out) {
        SavedIds saved = new SavedIds();
        int end = Math.min(size, (slice + 1) * SLICE_ENTRIES);
        for (int at = slice * SLICE_ENTRIES * ENTRY; at < end * ENTRY; at += ENTRY) {
            long high = entries.get(at) & 0xffff_ffffL;
            long middle = entries.get(at + 1);
            long low = entries.get(at + 2);
            boolean hundred = (low & ANY_DIGITS) == ANY_DIGITS;
            saved.port = (int) (entries.get(at) >>> 32);
            saved.low = hundred ? entries.get(at + BITS_AT) : 0;
            saved.high = entries.get(at + BITS_AT + 1);
            if (hundred) {
                saved.id.set(high >>> 16, high << 48 | middle >>> 16, middle << 48 | low >>> 16);
            } else {
                saved.id.set(high, middle, low);
            }
            out.write(saved);
        }
    }

    private void restore(SavedIds saved, ReferenceData reference) {
        Port port = reference.ports.get(saved.port);
        if ((saved.low | saved.high) == 0) {
            record(port, saved.id);
            return;
        }
        saved.id.append((byte) '0');
        saved.id.append((byte) '0');
        int at = entryFor(port, saved.id) * ENTRY + BITS_AT;
        entries.put(at, saved.low).put(at + 1, saved.high);
    }

    /** The last two characters as a number, or a negative one if they are not both digits. */
    private static int lastTwoDigits(ClientId id) {
        int tens = (int) (id.low() >>> 8 & 0xff) - '0';
        int units = (int) (id.low() & 0xff) - '0';
        return (tens | units | (9 - tens) | (9 - units)) < 0 ? -1 : 10 * tens + units;
    }

    private static int bitOf(ClientId id) {
        return Math.max(0, lastTwoDigits(id));
    }

    private static long keyHigh(Port port, ClientId id) {
        return id.high() | (long) port.number() << 32;
    }

    private static long keyLow(ClientId id) {
        return lastTwoDigits(id) < 0 ? id.low() : id.low() | ANY_DIGITS;
    }

    private int entryFor(Port port, ClientId id) {
        int number = port.number();
        if (number >= latest.length) {
            latest = Arrays.copyOf(latest, 2 * number);
            entriesOfPort = Arrays.copyOf(entriesOfPort, latest.length);
        }
        if (!holds(latest[number], keyHigh(port, id), id.middle(), keyLow(id))) {
            int before = size;
            latest[number] = findOrMake(keyHigh(port, id), id.middle(), keyLow(id));
            entriesOfPort[number] += size - before;
        }
        return latest[number];
    }

    private boolean holds(int entry, long high, long middle, long low) {
        int at = entry * ENTRY;
        return entries.get(at + 2) == low && entries.get(at + 1) == middle && entries.get(at) == high;
    }

    private int findOrMake(long high, long middle, long low) {
        int slot = slotFor(high, middle, low);
        int entry = slots.get(slot) - 1;
        if (entry >= 0) {
            return entry;
        }
        slices.beforeChange(size / SLICE_ENTRIES);
        entries.put(size * ENTRY, high).put(size * ENTRY + 1, middle).put(size * ENTRY + 2, low);
        slots.put(slot, ++size);
        if (size * ENTRY == entries.capacity()) {
            grow();
        }
        return size - 1;
    }

    /** The slot that has this key, or the empty one where it belongs. */
    private int slotFor(long high, long middle, long low) {
        int mask = slots.capacity() - 1;
        for (int slot = Hash.of(high, middle, low) & mask; ; slot = (slot + 1) & mask) {
            int entry = slots.get(slot) - 1;
            if (entry < 0 || holds(entry, high, middle, low)) {
                return slot;
            }
        }
    }

    private void grow() {
        entries = allocate(16L * entries.capacity()).asLongBuffer().put(0, entries, 0, size * ENTRY);
        slots = allocate(8L * slots.capacity()).asIntBuffer();
        for (int entry = 0; entry < size; entry++) {
            int at = entry * ENTRY;
            slots.put(slotFor(entries.get(at), entries.get(at + 1), entries.get(at + 2)), entry + 1);
        }
    }

    private static ByteBuffer allocate(long bytes) {
        return ByteBuffer.allocateDirect(Math.toIntExact(bytes)).order(ByteOrder.nativeOrder());
    }
}

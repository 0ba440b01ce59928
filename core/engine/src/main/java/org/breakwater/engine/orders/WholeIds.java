package org.breakwater.engine.orders;

import java.util.Arrays;
import org.breakwater.engine.book.Hash;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.saved.SavedIds;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.snapshot.Slices;
import org.breakwater.engine.snapshot.Snapshot;

/**
 * Ids that are remembered exactly: those used under versions 1 and 2 of the rules, and those that a scenario begins
 * with.
 *
 * <p>The hundred that differ only in their last two digits share one entry, with a bit for each.
 */
final class WholeIds {
    /** Each is an id, or a hundred that count up. */
    static final int MAX_ENTRIES_OF_A_PORT = 2_000_000;

    private static final int MAX_ENTRIES = 32_000_000;

    /** Three longs of key, and two of bits. */
    private static final int ENTRY = 5;

    private static final int BITS_AT = 3;
    private static final int SLICE_ENTRIES = 1_024;

    /** Stands in for the last two digits. No id has these bytes, so such a key is never that of a whole id. */
    private static final long ANY_DIGITS = 0xffff;

    // For each port: the entry that it used last, and nearly always wants next, which is written back when it moves on;
    // that entry's number; and how many it has.
    private static final int LATEST_AT = ENTRY;
    private static final int COUNT_AT = ENTRY + 1;
    private static final int OF_A_PORT = 8;

    /** In the order they were made, which is the order a snapshot has them in. */
    private OffHeapLongs entries;
    /** An entry's number plus one, by open addressing. */
    private OffHeapLongs slots;

    private int slotCount;

    private long[] ports = {};
    private int size;

    private final Slices slices = new Slices(() -> size / SLICE_ENTRIES + 1);

    WholeIds() {
        clear();
    }

    boolean isFull(Port port) {
        return size >= MAX_ENTRIES_OF_A_PORT && (size >= MAX_ENTRIES || entriesOf(port) >= MAX_ENTRIES_OF_A_PORT);
    }

    /** False if it was there already. */
    boolean record(Port port, ClientId id) {
        int digits = lastTwoDigits(id);
        int bit = Math.max(0, digits);
        int row = rowFor(port, keyHigh(port, id.high()), id.middle(), keyLow(id, digits));
        int word = BITS_AT + (bit >> 6);
        long before = ports[row + word];
        ports[row + word] = before | 1L << bit;
        return (before & 1L << bit) == 0;
    }

    private long entriesOf(Port port) {
        return port.number() * OF_A_PORT < ports.length ? ports[port.number() * OF_A_PORT + COUNT_AT] : 0;
    }

    /** Forgets every id, and lets go of the room that they took. */
    void clear() {
        slices.beforeChangingAll();
        entries = new OffHeapLongs();
        slots = new OffHeapLongs();
        slotCount = 0;
        ports = new long[0];
        size = 0;
    }

    boolean contains(Port port, ClientId id) {
        if (size == 0) {
            return false;
        }
        int digits = lastTwoDigits(id);
        int bit = Math.max(0, digits);
        int row = port.number() * OF_A_PORT;
        if (isLatest(row, keyHigh(port, id.high()), id.middle(), keyLow(id, digits))) {
            return (ports[row + BITS_AT + (bit >> 6)] & 1L << bit) != 0;
        }
        int entry = slots.getInt(slotFor(keyHigh(port, id.high()), id.middle(), keyLow(id, digits))) - 1;
        return entry >= 0 && (entries.get(entry * ENTRY + BITS_AT + (bit >> 6)) & 1L << bit) != 0;
    }

    void joinTo(Snapshot snapshot) {
        snapshot.whole(nothingToSave -> {
            for (int row = 0; row < ports.length; row += OF_A_PORT) {
                writeBack(row);
            }
        });
        snapshot.sliced(slices, () -> 1, (run, slice, out) -> save(slice, out));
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

    void restore(Port port, SavedIds saved) {
        if ((saved.low | saved.high) == 0) {
            record(port, saved.id);
            return;
        }
        saved.id.append((byte) '0');
        saved.id.append((byte) '0');
        int row = rowFor(port, keyHigh(port, saved.id.high()), saved.id.middle(), keyLow(saved.id, 0));
        ports[row + BITS_AT] = saved.low;
        ports[row + BITS_AT + 1] = saved.high;
    }

    /** The last two characters as a number, or a negative one if they are not both digits. */
    static int lastTwoDigits(ClientId id) {
        int tens = (int) (id.low() >>> 8 & 0xff) - '0';
        int units = (int) (id.low() & 0xff) - '0';
        return (tens | units | (9 - tens) | (9 - units)) < 0 ? -1 : 10 * tens + units;
    }

    private static long keyHigh(Port port, long high) {
        return high | (long) port.number() << 32;
    }

    private static long keyLow(ClientId id, int digits) {
        return digits < 0 ? id.low() : id.low() | ANY_DIGITS;
    }

    /** Makes this key's entry the port's latest, and returns where that is. */
    private int rowFor(Port port, long high, long middle, long low) {
        int row = port.number() * OF_A_PORT;
        if (!isLatest(row, high, middle, low)) {
            load(row, high, middle, low);
        }
        return row;
    }

    private boolean isLatest(int row, long high, long middle, long low) {
        return row < ports.length && ports[row + 2] == low && ports[row + 1] == middle && ports[row] == high;
    }

    private void writeBack(int row) {
        // A key has its port in it, so only a port that has used no id has none.
        if (ports[row] != 0) {
            int entry = (int) ports[row + LATEST_AT];
            slices.beforeChange(entry / SLICE_ENTRIES);
            entries.put(entry * ENTRY + BITS_AT, ports[row + BITS_AT])
                    .put(entry * ENTRY + BITS_AT + 1, ports[row + BITS_AT + 1]);
        }
    }

    private void load(int row, long high, long middle, long low) {
        ports = row < ports.length ? ports : Arrays.copyOf(ports, 2 * row);
        writeBack(row);
        int before = size;
        int entry = findOrMake(high, middle, low);
        for (int i = 0; i < ENTRY; i++) {
            ports[row + i] = entries.get(entry * ENTRY + i);
        }
        ports[row + LATEST_AT] = entry;
        ports[row + COUNT_AT] += size - before;
    }

    private boolean holds(int entry, long high, long middle, long low) {
        int at = entry * ENTRY;
        return entries.get(at + 2) == low && entries.get(at + 1) == middle && entries.get(at) == high;
    }

    private int findOrMake(long high, long middle, long low) {
        if (2 * size == slotCount) {
            grow();
        }
        int slot = slotFor(high, middle, low);
        int entry = slots.getInt(slot) - 1;
        if (entry >= 0) {
            return entry;
        }
        slices.beforeChange(size / SLICE_ENTRIES);
        entries.reserve((size + 1) * ENTRY);
        entries.put(size * ENTRY, high).put(size * ENTRY + 1, middle).put(size * ENTRY + 2, low);
        slots.putInt(slot, ++size);
        return size - 1;
    }

    /** The slot that has this key, or the empty one where it belongs. */
    private int slotFor(long high, long middle, long low) {
        int mask = slotCount - 1;
        for (int slot = Hash.of(high, middle, low) & mask; ; slot = (slot + 1) & mask) {
            int entry = slots.getInt(slot) - 1;
            if (entry < 0 || holds(entry, high, middle, low)) {
                return slot;
            }
        }
    }

    private void grow() {
        slotCount = Math.max(512, 2 * slotCount);
        slots = new OffHeapLongs();
        slots.reserve(slotCount / 2);
        for (int entry = 0; entry < size; entry++) {
            int at = entry * ENTRY;
            slots.putInt(slotFor(entries.get(at), entries.get(at + 1), entries.get(at + 2)), entry + 1);
        }
    }
}

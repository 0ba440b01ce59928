package org.breakwater.engine.orders;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.saved.SavedIds;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.snapshot.Slices;
import org.breakwater.engine.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The ids that each port has used, in a bounded room of 20 bytes an entry.
 *
 * <p>An entry is the 64-bit fingerprint of one id, or of 25 that count up, with a bit for each. A port fills a page of
 * entries at a time. When no page is left, the port that holds the most forgets its oldest, so a busy port costs a
 * quiet one nothing.
 */
public final class RecentIds {
    static final int PAGE_ENTRIES = 512;

    private static final int IDS_OF_AN_ENTRY = 25;
    private static final int SAVED_BYTES = Long.BYTES + Integer.BYTES;

    private static final class Page {
        final int number;
        int port;
        /** Goes up with each page that its port begins. */
        int serial;

        int entries;

        Page(int number) {
            this.number = number;
        }

        int entry(int index) {
            return number * PAGE_ENTRIES + index;
        }
    }

    private static final class Holder {
        final Queue<Page> oldestFirst = new PriorityQueue<>(Comparator.comparingInt(page -> page.serial));

        @Nullable
        Page newest;
        /** A port that counts up nearly always wants this entry again, which spares it a search. */
        int latest = FingerprintTable.NONE;
    }

    private final int mostPages;
    private final List<Page> pages = new ArrayList<>();
    private final List<Holder> byPort = new ArrayList<>();
    private final Slices slices = new Slices(pages::size);
    private final byte[] fullPage = new byte[PAGE_ENTRIES * SAVED_BYTES];
    private FingerprintTable table = new FingerprintTable();

    public RecentIds(int mostEntries) {
        mostPages = mostEntries / PAGE_ENTRIES;
    }

    public boolean contains(Port port, ClientId id) {
        int entry = find(port, fingerprintOf(port, id));
        return entry != FingerprintTable.NONE && (table.bits(entry) & bitOf(id)) != 0;
    }

    /** False if it was there already. */
    public boolean add(Port port, ClientId id) {
        long fingerprint = fingerprintOf(port, id);
        int entry = find(port, fingerprint);
        if (entry == FingerprintTable.NONE) {
            append(pageWithRoom(port.number()), fingerprint, bitOf(id));
            return true;
        }
        int before = table.bits(entry);
        slices.beforeChange(entry / PAGE_ENTRIES);
        table.setBits(entry, before | bitOf(id));
        return (before & bitOf(id)) == 0;
    }

    /** Until then, nothing has been forgotten. */
    boolean isFull() {
        return pages.size() >= mostPages;
    }

    void clear() {
        slices.beforeChangingAll();
        pages.clear();
        byPort.clear();
        table = new FingerprintTable();
    }

    void joinTo(Snapshot snapshot) {
        snapshot.sliced(slices, () -> 1, (run, slice, out) -> out.write(save(pages.get(slice))));
    }

    /** Pages come in the order that they were saved in. */
    void restore(Port port, SavedIds saved) {
        Page page = newPage();
        giveTo(port.number(), page, saved.page);
        ByteBuffer entries = ByteBuffer.wrap(saved.entries).order(ByteOrder.LITTLE_ENDIAN);
        while (entries.hasRemaining()) {
            append(page, entries.getLong(), entries.getInt());
        }
    }

    private SavedIds save(Page page) {
        SavedIds saved = new SavedIds();
        saved.port = page.port;
        saved.page = page.serial;
        saved.entries = page.entries == PAGE_ENTRIES ? fullPage : new byte[page.entries * SAVED_BYTES];
        ByteBuffer entries = ByteBuffer.wrap(saved.entries).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < page.entries; i++) {
            entries.putLong(table.fingerprint(page.entry(i))).putInt(table.bits(page.entry(i)));
        }
        return saved;
    }

    private int find(Port port, long fingerprint) {
        int entry = holder(port.number()).latest;
        if (entry != FingerprintTable.NONE && holds(entry, port, fingerprint)) {
            return entry;
        }
        entry = table.first(fingerprint);
        while (entry != FingerprintTable.NONE && !holds(entry, port, fingerprint)) {
            entry = table.next(entry);
        }
        return entry;
    }

    /** The port is compared too, so that no member can use up another's id by making up one with its fingerprint. */
    private boolean holds(int entry, Port port, long fingerprint) {
        return table.fingerprint(entry) == fingerprint && pages.get(entry / PAGE_ENTRIES).port == port.number();
    }

    private void append(Page page, long fingerprint, int bits) {
        slices.beforeChange(page.number);
        int entry = page.entry(page.entries++);
        table.add(entry, fingerprint, bits);
        holder(page.port).latest = entry;
    }

    private Page pageWithRoom(int port) {
        Page newest = holder(port).newest;
        if (newest != null && newest.entries < PAGE_ENTRIES) {
            return newest;
        }
        int serial = newest == null ? 1 : newest.serial + 1;
        Page page = isFull() ? forgetOldest() : newPage();
        giveTo(port, page, serial);
        return page;
    }

    private Page newPage() {
        Page page = new Page(pages.size());
        pages.add(page);
        table.reserve(pages.size() * PAGE_ENTRIES);
        return page;
    }

    private void giveTo(int port, Page page, int serial) {
        Holder holder = holder(port);
        page.port = port;
        page.serial = serial;
        holder.oldestFirst.add(page);
        if (holder.newest == null || serial > holder.newest.serial) {
            holder.newest = page;
        }
    }

    /** Empties the oldest page of the port that has the most, or of the first such port. */
    private Page forgetOldest() {
        Holder largest = byPort.get(0);
        for (int port = 1; port < byPort.size(); port++) {
            largest = byPort.get(port).oldestFirst.size() > largest.oldestFirst.size() ? byPort.get(port) : largest;
        }
        Page page = largest.oldestFirst.remove();
        largest.latest = FingerprintTable.NONE;
        largest.newest = largest.oldestFirst.isEmpty() ? null : largest.newest;
        slices.beforeChange(page.number);
        while (page.entries > 0) {
            table.remove(page.entry(--page.entries));
        }
        return page;
    }

    private Holder holder(int port) {
        while (byPort.size() <= port) {
            byPort.add(new Holder());
        }
        return byPort.get(port);
    }

    private static int bitOf(ClientId id) {
        return 1 << (Math.max(0, WholeIds.lastTwoDigits(id)) % IDS_OF_AN_ENTRY);
    }

    /** Of the first of the 25 ids that share an entry. Snapshots hold these, so the formula may never change. */
    private static long fingerprintOf(Port port, ClientId id) {
        int digits = WholeIds.lastTwoDigits(id);
        int first = digits - digits % IDS_OF_AN_ENTRY;
        long low = digits < 0 ? id.low() : (id.low() & ~0xffffL) | ('0' + first / 10) << 8 | ('0' + first % 10);
        return mix(mix(mix(id.high() | (long) port.number() << 32) ^ id.middle()) ^ low);
    }

    /** The finalizer of SplitMix64. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}

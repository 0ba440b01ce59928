package org.breakwater.ports.fix.reports;

import org.agrona.collections.Hashing;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.fix.stream.Report;
import org.jspecify.annotations.Nullable;

/**
 * How a port's latest orders ended. The engine forgets an order once it is done, but its owner may still try to cancel
 * it, or ask after it.
 *
 * <p>They lie in a ring, where the newest takes the place of the oldest. Each names the one before it whose id has the
 * same hash, so nothing is ever removed: a search stops at the first that has left the ring. Most are never asked
 * after, so they are linked only when one is.
 */
final class PastOrders {
    /** This bounds what a start must read. Every reach is a power of two. */
    static final int MOST = 1 << 17;

    private static final int SLOT_BYTES = Report.MAX_ORDER_BYTES;

    /** Every one of the day, in a form that a checkpoint need not copy. */
    private final MessageStream kept;

    private final Encoder out = new Encoder();
    private final Decoder in = new Decoder();
    private final Report found = new Report();
    private int reach = MOST;

    // Orders are counted from 1 as they are put in the ring.
    private int count;
    private byte[] ring = new byte[SLOT_BYTES];
    private int[] latestByHash = new int[1];
    /** For one that has yet to be linked, its hash. */
    private int[] earlierBySlot = new int[1];

    private int linked;

    PastOrders(MessageStream kept) {
        this.kept = kept;
    }

    void add(Report order) {
        out.clear();
        out.begin(0);
        order.saveOrder(out).end();
        remember(hashOf(order.id), out.array(), 0, out.length());
        kept.append(out.array(), 0, out.length());
    }

    /** The next call uses the report again. */
    @Nullable
    Report find(ClientId id) {
        link();
        int number = latestByHash[hashOf(id) & (slots() - 1)];
        for (; number > Math.max(0, count - slots()); number = earlierBySlot[number & (slots() - 1)]) {
            if (read(ring, (number & (slots() - 1)) * SLOT_BYTES, SLOT_BYTES).id.is(id)) {
                return found;
            }
        }
        return null;
    }

    /** How many it would hold with this reach. */
    int sizeWith(int reach) {
        return (int) Math.min(kept.size(), reach);
    }

    /** Keeps only this many of the latest from now on, and gives back the room of the others. */
    void shorten(int shorter) {
        reach = shorter;
        if (slots() > shorter) {
            resize(shorter);
        }
    }

    void restore() {
        Cursor cursor = kept.newCursor();
        for (long number = kept.size() - sizeWith(reach); number < kept.size() && cursor.moveTo(number); number++) {
            remember(cursor.bytes(), cursor.offset(), cursor.length());
        }
    }

    private void link() {
        int mask = slots() - 1;
        for (int number = Math.max(linked, count - slots()) + 1; number <= count; number++) {
            int bucket = earlierBySlot[number & mask] & mask;
            earlierBySlot[number & mask] = latestByHash[bucket];
            latestByHash[bucket] = number;
        }
        linked = count;
    }

    private void remember(byte[] frame, int offset, int length) {
        remember(hashOf(read(frame, offset, length).id), frame, offset, length);
    }

    private void remember(int hash, byte[] frame, int offset, int length) {
        if (count == slots() && count < reach) {
            resize(2 * count);
        }
        int slot = ++count & (slots() - 1);
        System.arraycopy(frame, offset, ring, slot * SLOT_BYTES, length);
        earlierBySlot[slot] = hash;
    }

    private void resize(int slots) {
        byte[] old = ring;
        int mask = slots() - 1;
        int last = count;
        count = 0;
        linked = 0;
        ring = new byte[slots * SLOT_BYTES];
        latestByHash = new int[slots];
        earlierBySlot = new int[slots];
        for (int number = Math.max(0, last - slots) + 1; number <= last; number++) {
            remember(old, (number & mask) * SLOT_BYTES, SLOT_BYTES);
        }
    }

    private Report read(byte[] frame, int offset, int length) {
        in.wrap(frame, offset, length).begin();
        found.restoreOrder(in);
        return found;
    }

    private int slots() {
        return earlierBySlot.length;
    }

    private static int hashOf(ClientId id) {
        return Hashing.hash(id.low() + Hashing.hash(id.middle() + Hashing.hash(id.high())));
    }
}

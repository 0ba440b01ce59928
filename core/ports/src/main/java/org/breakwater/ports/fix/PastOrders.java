package org.breakwater.ports.fix;

import java.util.Arrays;
import org.agrona.collections.Long2LongHashMap;
import org.breakwater.engine.book.Hash;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.jspecify.annotations.Nullable;

/**
 * How a port's latest orders ended. The engine forgets an order once it is done, but its owner may still try to cancel
 * it, or ask after it.
 */
final class PastOrders {
    /** This bounds what a start must read. */
    static final int MOST = 1 << 17;

    private static final long MISSING = -1;

    /** The same, in a form that a checkpoint need not copy. */
    private final MessageStream kept;

    private final Encoder out = new Encoder();
    private final Decoder in = new Decoder();
    private final OrderState found = new OrderState();

    /** Each entry has the place of its number, so the newest takes that of the oldest. */
    private byte[] ring = {};

    private Long2LongHashMap numbers = new Long2LongHashMap(MISSING);
    private int reach = MOST;

    PastOrders(MessageStream kept) {
        this.kept = kept;
    }

    void add(OrderState order) {
        out.clear();
        order.save(out);
        remember(kept.size(), out.array(), 0, out.length());
        kept.append(out.array(), 0, out.length());
    }

    /** The next call uses the state again. */
    @Nullable
    OrderState find(ClientId id) {
        long number = numbers.get(keyOf(id));
        return number != MISSING && at(number).id.is(id) ? found : null;
    }

    /** How many it would hold with this reach. */
    int sizeWith(int reach) {
        return (int) Math.min(kept.size(), reach);
    }

    /** Keeps only this many of the latest from now on, and gives back the room of the others. */
    void shorten(int shorter) {
        byte[] old = ring;
        int longer = reach;
        reach = shorter;
        if (old.length > shorter * OrderState.MAX_BYTES) {
            ring = new byte[0];
            numbers = new Long2LongHashMap(MISSING);
            for (long number = kept.size() - sizeWith(shorter); number < kept.size(); number++) {
                remember(number, old, (int) (number % longer) * OrderState.MAX_BYTES, OrderState.MAX_BYTES);
            }
        }
    }

    void restore() {
        Cursor cursor = kept.newCursor();
        for (long number = kept.size() - sizeWith(reach); number < kept.size() && cursor.moveTo(number); number++) {
            remember(number, cursor.bytes(), cursor.offset(), cursor.length());
        }
    }

    private void remember(long number, byte[] frame, int offset, int length) {
        int place = placeOf(number);
        if (place >= ring.length) {
            ring = Arrays.copyOf(ring, Math.min(2 * place + OrderState.MAX_BYTES, reach * OrderState.MAX_BYTES));
        }
        // A frame's second byte is its length, so only a place that was never used has none.
        if (ring[place + 1] != 0) {
            numbers.remove(keyOf(at(number).id), number - reach);
        }
        System.arraycopy(frame, offset, ring, place, length);
        numbers.put(keyOf(at(number).id), number);
    }

    private OrderState at(long number) {
        return found.restore(in.wrap(ring, placeOf(number), OrderState.MAX_BYTES));
    }

    private int placeOf(long number) {
        return (int) (number % reach) * OrderState.MAX_BYTES;
    }

    private static long keyOf(ClientId id) {
        return (long) Hash.of(id.high(), id.middle(), id.low()) << Integer.SIZE
                ^ Hash.of(id.low(), id.middle(), id.high());
    }
}

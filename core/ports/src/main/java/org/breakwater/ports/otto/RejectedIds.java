package org.breakwater.ports.otto;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.orders.RecentIds;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.journal.streams.Streams;

/**
 * To the engine a reject changes nothing. On OTTO it uses the id up, or an order sent again could go live after its
 * reject. The engine's thread adds to these, and the gateway's looks in them.
 */
final class RejectedIds {
    /** These take 80 MiB outside the heap. */
    private static final int MOST_ENTRIES = 1 << 22;

    private final RecentIds ids = new RecentIds(MOST_ENTRIES);
    /** The ids again, in a form that a checkpoint need not copy. */
    private final MessageStream kept;

    private final Encoder frame = new Encoder();
    private volatile boolean hasAny;

    RejectedIds(Streams streams) {
        kept = streams.open("otto-rejected-ids");
    }

    boolean hasIdOf(Port port, PortInput request) {
        ClientId id = request.freshId();
        if (id == null || !hasAny) {
            return false;
        }
        synchronized (this) {
            return ids.contains(port, id);
        }
    }

    /** False if it was there already. */
    synchronized boolean add(Port port, ClientId id) {
        boolean isNew = !id.isEmpty() && ids.add(port, id);
        if (isNew) {
            hasAny = true;
            frame.clear();
            frame.begin(0);
            frame.put(port.number()).put(id).end();
            kept.append(frame.array(), 0, frame.length());
        }
        return isNew || id.isEmpty();
    }

    synchronized void restore(ReferenceData reference) {
        Cursor cursor = kept.newCursor();
        Decoder in = new Decoder();
        ClientId id = new ClientId();
        for (long number = 0; number < kept.size() && cursor.moveTo(number); number++) {
            in.wrap(cursor.bytes(), cursor.offset(), cursor.length()).begin();
            Port port = reference.ports.get(in.takeInt());
            in.take(id);
            hasAny = true;
            ids.add(port, id);
        }
    }
}

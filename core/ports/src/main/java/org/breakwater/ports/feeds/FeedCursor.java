package org.breakwater.ports.feeds;

import java.nio.ByteBuffer;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.jspecify.annotations.Nullable;

/** Reads a feed's messages by number, as they are sent. For one thread. */
final class FeedCursor {
    private static final long LOST = Long.MIN_VALUE;

    private final Cursor stored;
    private final Deltas deltas = new Deltas();
    private byte @Nullable [] expanded;
    private long current = LOST;

    FeedCursor(MessageStream stream) {
        stored = stream.newCursor();
    }

    /** False if its page is damaged, and is being mended. */
    boolean moveTo(long number) {
        if (number != current && number != current + 1) {
            current = number - number % Deltas.STRETCH - 1;
        }
        for (; current < number; current++) {
            if (!stored.moveTo(current + 1)) {
                current = LOST;
                return false;
            }
            expanded = deltas.expand(stored.bytes(), stored.offset(), stored.length());
        }
        return true;
    }

    int length() {
        return expanded != null ? deltas.length() : stored.length();
    }

    void copyTo(ByteBuffer packet) {
        if (expanded != null) {
            packet.put(expanded, 0, deltas.length());
        } else {
            packet.put(stored.bytes(), stored.offset(), stored.length());
        }
    }
}

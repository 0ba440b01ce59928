package org.breakwater.ports.wire;

import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Event;
import org.jspecify.annotations.Nullable;

/** Remembers how each running auction began, since its end is announced in the same terms. */
public final class AuctionStarts {
    private final Int2ObjectHashMap<AuctionStarted> running = new Int2ObjectHashMap<>();

    /** The start of the auction that this event starts or ends; null for any other event. */
    public @Nullable AuctionStarted onEvent(Event event) {
        if (event instanceof AuctionStarted started) {
            running.put(started.auction, Decoder.copyOf(started));
            return started;
        }
        return event instanceof AuctionEnded ended ? running.remove(ended.auction) : null;
    }
}

package org.breakwater.ports.wire;

import java.util.ArrayDeque;
import java.util.Deque;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Event;
import org.jspecify.annotations.Nullable;

/** Remembers how each running auction was announced, since its end is announced in the same terms. */
public final class AuctionStarts {
    private final Int2ObjectHashMap<AuctionStarted> running = new Int2ObjectHashMap<>();
    private final Deque<AuctionStarted> spare = new ArrayDeque<>();
    private final Encoder encoder = new Encoder();
    private final Decoder decoder = new Decoder();

    /** The start of the auction that this event starts or ends; null for any other event. */
    public @Nullable AuctionStarted onEvent(Event event) {
        if (event instanceof AuctionStarted started) {
            encoder.clear();
            encoder.write(started);
            return keep(decoder.wrap(encoder.array(), 0, encoder.length()));
        }
        AuctionStarted start = event instanceof AuctionEnded ended ? running.remove(ended.auction) : null;
        if (start != null) {
            spare.push(start);
        }
        return start;
    }

    public void save(Encoder out) {
        out.begin(0);
        out.put(running.size()).end();
        running.values().forEach(out::write);
    }

    public void restore(Decoder saved) {
        saved.begin();
        for (int left = saved.takeInt(); left > 0; left--) {
            keep(saved);
        }
    }

    private AuctionStarted keep(Decoder frames) {
        AuctionStarted copy = spare.isEmpty() ? new AuctionStarted() : spare.pop();
        frames.begin();
        copy.layout(frames);
        running.put(copy.auction, copy);
        return copy;
    }
}

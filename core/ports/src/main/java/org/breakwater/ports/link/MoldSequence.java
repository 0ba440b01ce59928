package org.breakwater.ports.link;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.feeds.Mold;
import org.breakwater.ports.wire.MalformedException;

/**
 * Puts a MoldUDP64 feed's messages in order from its first, and says which to ask for again. It has no socket and no
 * clock.
 */
final class MoldSequence {
    /** Told of each message once. */
    interface Listener {
        void onMessage(byte[] message) throws MalformedException;

        /** The feed has begun a new session, whose numbers and ids owe nothing to the last. */
        void onNewSession();
    }

    private record Early(long end, ByteBuffer messages) {}

    static final long SILENCE_NANOS = 3 * Times.SECOND;
    private static final long REQUEST_AGAIN_NANOS = 100 * Times.MILLISECOND;
    private static final int MOST_GAPS_ASKED_AT_ONCE = 32;
    private static final int MOST_MESSAGES_ASKED_FOR = 1_000;
    /** About 20 MiB of full packets. Any more are dropped, and asked for later. */
    private static final int MOST_EARLY_PACKETS = 16_384;

    private final Listener listener;
    private final Consumer<byte[]> requests;
    /** The packets that came after a gap, by the number of their first message. */
    private final NavigableMap<Long, Early> early = new TreeMap<>();

    private String session = "";
    private long next = 1;
    /** The number after the last message known to exist. */
    private long end = 1;
    /**
     * Where the feed stood at one moment. A busy feed that loses packets may never be wholly caught up, but it passes
     * this.
     */
    private long mark = 1;

    private long markedAt;
    /** Everything that had been sent by then has been told. */
    private long currentAsOf;

    private long lastHeard;
    private long lastAsked;

    MoldSequence(Listener listener, Consumer<byte[]> requests, long nanoTime) {
        this.listener = listener;
        this.requests = requests;
        currentAsOf = nanoTime - SILENCE_NANOS;
    }

    /** It has been heard from lately, and is not far behind. A gap that is soon filled does not count against it. */
    boolean isUp(long nanoTime) {
        return nanoTime - currentAsOf < SILENCE_NANOS;
    }

    long currentAsOf() {
        return currentAsOf;
    }

    /** Asks again for what has not come. */
    void poll(long nanoTime) {
        if (next < end && nanoTime - lastAsked > REQUEST_AGAIN_NANOS && nanoTime - lastHeard < SILENCE_NANOS) {
            lastAsked = nanoTime;
            long from = next;
            for (int gaps = 0; from < end && gaps < MOST_GAPS_ASKED_AT_ONCE; gaps++) {
                from = afterRun(ask(from));
            }
        }
    }

    /** It keeps the bytes. */
    void onPacket(byte[] packet, long nanoTime) throws MalformedException {
        Mold.Header head = Mold.Header.read(packet, packet.length);
        boolean ends = head.count() == Mold.END_OF_SESSION;
        if (!head.session().equals(session)) {
            // The last session's goodbyes may overlap the first packets of the next.
            if (ends) {
                return;
            }
            begin(head.session(), nanoTime);
        }
        lastHeard = nanoTime;
        long first = head.sequence();
        int count = ends ? 0 : head.count();
        long endBefore = end;
        long nextBefore = next;
        if (count == 0) {
            // A heartbeat says just where the feed stands, which undoes any stray packet that claimed more.
            end = Math.max(next, first);
            early.tailMap(end).clear();
        } else if (first > 0 && first + count > next) {
            end = Math.max(end, first + count);
            keep(first, new Early(first + count, ByteBuffer.wrap(packet).position(Mold.Header.BYTES)));
        }
        tellInOrder();
        if (first > endBefore && endBefore >= next) {
            ask(endBefore);
        } else if (next > nextBefore && next < end && next == first + count) {
            // An answer holds only a packet's worth of a long gap.
            ask(next);
        }
        noteProgress(nanoTime);
        currentAsOf = ends ? nanoTime - SILENCE_NANOS : currentAsOf;
    }

    private void begin(String session, long nanoTime) {
        this.session = session;
        early.clear();
        next = 1;
        end = 1;
        mark = 1;
        markedAt = currentAsOf;
        lastAsked = nanoTime;
        listener.onNewSession();
    }

    private void keep(long first, Early packet) {
        early.merge(first, packet, (held, again) -> again.end > held.end ? again : held);
        if (early.size() > MOST_EARLY_PACKETS) {
            early.pollLastEntry();
        }
    }

    private void tellInOrder() throws MalformedException {
        while (!early.isEmpty() && early.firstKey() <= next) {
            Map.Entry<Long, Early> packet = early.pollFirstEntry();
            ByteBuffer messages = packet.getValue().messages;
            for (long number = packet.getKey(); number < packet.getValue().end; number++) {
                byte[] message = new byte[Short.toUnsignedInt(messages.getShort())];
                messages.get(message);
                if (number == next) {
                    next++;
                    listener.onMessage(message);
                }
            }
        }
    }

    private void noteProgress(long nanoTime) {
        if (next >= Math.min(mark, end)) {
            currentAsOf = next >= end ? nanoTime : markedAt;
            mark = end;
            markedAt = nanoTime;
        }
    }

    /** Asks for the gap that begins here, and returns where it ends. */
    private long ask(long from) {
        long to = Objects.requireNonNullElse(early.ceilingKey(from), end);
        requests.accept(new Mold.Header(session, from, (int) Math.min(to - from, MOST_MESSAGES_ASKED_FOR)).bytes());
        return to;
    }

    /** The first number from here on that no early packet holds. */
    private long afterRun(long from) {
        long held = from;
        for (Map.Entry<Long, Early> packet : early.tailMap(from).entrySet()) {
            if (packet.getKey() > held) {
                break;
            }
            held = Math.max(held, packet.getValue().end);
        }
        return held;
    }
}

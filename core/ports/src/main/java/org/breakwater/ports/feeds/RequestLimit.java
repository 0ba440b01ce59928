package org.breakwater.ports.feeds;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.breakwater.engine.messages.Times;

/**
 * Rations the answers to re-requests. An answer can be 70 times the size of its request, whose sender's address is easy
 * to forge, so with no limit a feed could be turned on anyone.
 */
final class RequestLimit {
    /** What one answer takes of its host's time. A host may run so far ahead of the clock. */
    private static final long ANSWER_NANOS = Times.SECOND / 500;

    private static final long BURST_NANOS = Times.SECOND / 2;

    /** A long gap is asked for a packet at a time, each from where the last ended, and that is allowed to go faster. */
    private static final long STRANGER_CATCHING_UP_NANOS = Times.SECOND / 2_000;

    private static final long SUBSCRIBER_CATCHING_UP_NANOS = Times.SECOND / 50_000;

    /** All the strangers together get as much as so many of them. */
    private static final int STRANGERS = 8;

    private static final int MOST_REMEMBERED = 4_096;

    private final Set<InetAddress> subscribers;
    private final Map<InetAddress, Long> hostsBusyUntil = recent();
    private final Map<InetSocketAddress, Long> lastEnds = recent();
    private long strangersBusyUntil;

    /** The subscribers are the hosts that the feed is sent to. */
    RequestLimit(List<InetSocketAddress> destinations, long nanoTime) {
        subscribers = destinations.stream().map(InetSocketAddress::getAddress).collect(Collectors.toSet());
        strangersBusyUntil = nanoTime;
    }

    /** Takes one answer from the asker's ration, if it has one left. */
    boolean admits(InetSocketAddress asker, long first, long nanoTime) {
        boolean subscribes = subscribers.contains(asker.getAddress());
        long hostAhead = Math.max(0, hostsBusyUntil.getOrDefault(asker.getAddress(), nanoTime) - nanoTime);
        long strangersAhead = Math.max(0, strangersBusyUntil - nanoTime);
        if (hostAhead >= BURST_NANOS || (!subscribes && strangersAhead >= BURST_NANOS)) {
            return false;
        }
        boolean catchesUp = lastEnds.getOrDefault(asker, -1L) == first;
        long cost = !catchesUp ? ANSWER_NANOS : subscribes ? SUBSCRIBER_CATCHING_UP_NANOS : STRANGER_CATCHING_UP_NANOS;
        hostsBusyUntil.put(asker.getAddress(), nanoTime + hostAhead + cost);
        if (!subscribes) {
            strangersBusyUntil = nanoTime + strangersAhead + cost / STRANGERS;
        }
        return true;
    }

    /** The answer ended before this message. */
    void answered(InetSocketAddress asker, long end) {
        lastEnds.put(asker, end);
    }

    private static <K> Map<K, Long> recent() {
        return new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, Long> eldest) {
                return size() > MOST_REMEMBERED;
            }
        };
    }
}

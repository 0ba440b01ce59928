package org.breakwater.cluster;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What ails a node, and so whether it should lead. One that is unfit still votes, and leads if no other can. The node's
 * own thread keeps this up, and any may ask.
 */
final class Fitness {
    private static final Logger LOG = LoggerFactory.getLogger(Fitness.class);

    /** So that a leader which gives way is not elected again at once, to give way again. */
    private static final int TIMEOUTS_OF_REST = 10;

    private final int node;
    private final Duration timeout;
    private volatile Map<Trouble, String> troubles = Map.of();
    private long restsUntil = System.nanoTime();

    Fitness(int node, Duration timeout) {
        this.node = node;
        this.timeout = timeout;
    }

    /** Each with a sentence for the operator. */
    Map<Trouble, String> troubles() {
        return troubles;
    }

    boolean has(Trouble trouble) {
        return troubles.containsKey(trouble);
    }

    boolean isFit() {
        return troubles.keySet().stream().allMatch(Trouble.NAME::equals);
    }

    void examineDisk(long free, long reserve) {
        // It takes a little more to end than to begin, so that it does not flicker.
        boolean isLow = free < reserve + (has(Trouble.DISK) ? reserve / 8 : 0);
        note(
                Trouble.DISK,
                isLow
                        ? Optional.of("its disk has " + (free >> 20) + " MiB free, which is under diskReserve")
                        : Optional.empty());
    }

    void examinePaths(Driver driver, Peers peers, Joining joining) {
        note(
                Trouble.PACKETS,
                joining.others().stream()
                        .filter(other -> peers.losesProbes(other, timeout.plusSeconds(1)))
                        .findFirst()
                        .map(other -> "small packets arrive from node " + other.node() + ", and those of "
                                + other.probeBytes() + " bytes do not; mend the network, or lower cluster.packetSize"));
        note(
                Trouble.NAME,
                driver.others().stream()
                        .filter(other -> !driver.hosts.isKnown(other))
                        .findFirst()
                        .map(other ->
                                "the host '" + driver.cluster.address(other).getHostString() + "' of node " + other
                                        + " is not known"));
        if (!isResting()) {
            note(Trouble.STALLED, Optional.empty());
        }
    }

    void examineVote(boolean hasVote, Joining joining) {
        boolean waits = !hasVote && !joining.isAllNew() && joining.source().isEmpty();
        note(
                Trouble.NO_VOTE,
                waits
                        ? Optional.of(
                                "it has no log, so it has no vote until the others have elected a leader to copy from")
                        : Optional.empty());
    }

    /** Logs it when it begins, and when it ends. */
    void note(Trouble trouble, Optional<String> words) {
        if (words.isPresent() && !has(trouble)) {
            LOG.warn("Node {}: {}", node, words.get());
        } else if (words.isEmpty() && has(trouble)) {
            LOG.info("Node {}: this is over: {}", node, troubles.get(trouble));
        }
        Map<Trouble, String> next = new EnumMap<>(Trouble.class);
        next.putAll(troubles);
        next.compute(trouble, (unused, before) -> words.orElse(null));
        troubles = Collections.unmodifiableMap(next);
    }

    void onGivingWay() {
        restsUntil = System.nanoTime() + TIMEOUTS_OF_REST * timeout.toNanos();
    }

    boolean isResting() {
        return System.nanoTime() - restsUntil < 0;
    }
}

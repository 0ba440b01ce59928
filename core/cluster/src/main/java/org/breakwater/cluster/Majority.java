package org.breakwater.cluster;

import java.time.Duration;
import java.util.Arrays;

/**
 * How much of a term's log a majority of the nodes has, by their {@link Receipts}. That much is <i>confirmed</i>: every
 * later leader has it. One thread counts, and any may ask.
 */
final class Majority {
    /**
     * The position in the receipt of a node that has been in a later election, and so may have voted for another
     * leader.
     */
    static final long WITHHELD = -1;

    private record Count(long term, long confirmed, boolean isWaiting, long since) {}

    private final ClusterSettings cluster;
    private final int own;

    /** By Aeron's number for each node. */
    private final long[] positions;

    private final long[] ranked;
    private volatile Count count = new Count(-1, 0, false, 0);

    Majority(ClusterSettings cluster, int node) {
        this.cluster = cluster;
        own = cluster.memberId(node);
        positions = new long[cluster.nodes().size()];
        ranked = new long[positions.length];
    }

    /** Only receipts of the term that this node is in count. */
    void enter(long term) {
        if (term != count.term) {
            Arrays.fill(positions, 0);
            count = new Count(term, 0, false, 0);
        }
    }

    void count(int node, long term, long position, long nanoTime) {
        Count last = count;
        if (term != last.term || !cluster.nodes().containsKey(node)) {
            return;
        }
        int member = cluster.memberId(node);
        positions[member] = position;
        System.arraycopy(positions, 0, ranked, 0, ranked.length);
        Arrays.sort(ranked);
        // Aeron applies nothing that the leader's own disk lacks, so a disk that hangs there stalls the log too.
        long confirmed = Math.min(ranked[ranked.length / 2], positions[own]);
        boolean isStill = confirmed == last.confirmed && last.isWaiting;
        count = new Count(term, confirmed, ranked[ranked.length - 1] > confirmed, isStill ? last.since : nanoTime);
    }

    /** A position in the log, before which nothing lies unless this is the node's term. */
    long confirmedIn(long term) {
        Count now = count;
        return now.term == term ? now.confirmed : 0;
    }

    /** Whether nothing more can be confirmed in a term, since its leader or a majority withholds its receipts. */
    boolean isOutvotedIn(long term) {
        Count now = count;
        return now.term == term && now.confirmed == WITHHELD;
    }

    /** How long entries of a term have waited with none being confirmed. */
    Duration stallIn(long term, long nanoTime) {
        Count now = count;
        return now.term == term && now.isWaiting ? Duration.ofNanos(nanoTime - now.since) : Duration.ZERO;
    }
}

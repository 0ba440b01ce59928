package org.breakwater.cluster;

import java.time.Duration;
import java.util.Optional;

/**
 * Notices what Aeron would go on with for ever: a leader that cannot serve, and a node that is stuck. The cure for both
 * is to leave and join again, which forgets nothing. For the node's own thread.
 */
final class Watchdog {
    private final Duration timeout;
    private final Fitness fitness;
    private final Spell leaderless = new Spell();
    private final Spell inSnapshot = new Spell();
    private final Spell stuck = new Spell();
    private final Spell termless = new Spell();

    Watchdog(Duration timeout, Fitness fitness) {
        this.timeout = timeout;
        this.fitness = fitness;
    }

    /** Says why the node should leave, if it should. */
    Optional<String> look(Participant node, Joining joining) {
        Gauges gauges = node.consensus.gauges;
        boolean hearsLeader = joining.friends().anyMatch(Announcement::leads);
        // An unfit node waits only so long for another to be elected, since its own log may be the longest.
        node.standsAside = !leaderless.outlasts(timeout.multipliedBy(3), gauges.isElecting() && !hearsLeader)
                && !fitness.isFit()
                && joining.friends().anyMatch(Announcement::isFit);
        // Aeron does not look for its majority until the snapshot is done, and without one it never is.
        if (inSnapshot.outlasts(timeout, gauges.isTakingSnapshot() && node.hasReadAll())) {
            return Optional.of("has lost its majority in the middle of a snapshot, and joins the cluster again");
        }
        boolean isStill = !node.hasMoved() && (hearsLeader || !node.hasTurned());
        if (stuck.outlasts(patience(), gauges.isElecting() && isStill)) {
            return Optional.of("is getting no further with the log, and joins the cluster again");
        }
        if (node.isOutvoted()) {
            return Optional.of("was elected while a later election was going on, and calls another");
        }
        if (shouldGiveWay(node, joining)) {
            fitness.onGivingWay();
            return Optional.of("cannot serve, and gives way to another leader");
        }
        return Optional.empty();
    }

    private boolean shouldGiveWay(Participant node, Joining joining) {
        boolean leads = node.consensus.isLeading();
        // Aeron notices only followers that are silent. A stall is given longer, so that those are left to it.
        Duration stall = node.stall();
        if (stall.compareTo(timeout.multipliedBy(3).dividedBy(2)) > 0) {
            return stalled(
                    "while it led, its log did not reach the disks of a majority for " + stall.toMillis() + " ms");
        }
        if (termless.outlasts(patience(), leads && !node.follower.hasTerm() && node.hasReadAll())) {
            return stalled("it was elected, and could not begin to serve");
        }
        return leads
                && fitness.has(Trouble.DISK)
                && !fitness.isResting()
                && joining.friends().anyMatch(other -> other.follows() && other.isFit());
    }

    private boolean stalled(String how) {
        fitness.note(Trouble.STALLED, Optional.of(how));
        return true;
    }

    /** Longer than any one input takes. */
    private Duration patience() {
        return timeout.multipliedBy(5).plusSeconds(10);
    }
}

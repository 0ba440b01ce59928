package org.breakwater.cluster;

import io.aeron.Aeron;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.client.ClusterEvent;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.agrona.concurrent.AgentTerminationException;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Durability;
import org.breakwater.sequencer.ExchangeClock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node's part in elections and in the log: Aeron's consensus, and the guards that we keep around it. */
final class Participant implements Consensus.Overseer, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Participant.class);

    /** Aeron tells of this in no other way. */
    private static final Pattern CUT =
            Pattern.compile("Truncating Cluster Log .* this.commitPosition=(\\d+) .* newPosition=(\\d+)");

    final LogFollower follower;
    final Consensus consensus;

    /** It still votes, and does not stand. */
    volatile boolean standsAside;

    private final Driver driver;
    private final ExchangeClock clock;
    private final CompletableFuture<Void> ended;
    private final Majority majority;
    private final Receipts receipts;

    Participant(
            Driver driver,
            JournalCopy copy,
            Durability durability,
            ExchangeClock clock,
            boolean standsAside,
            CompletableFuture<Void> ended) {
        this.driver = driver;
        this.clock = clock;
        this.standsAside = standsAside;
        this.ended = ended;
        majority = new Majority(driver.cluster, driver.node);
        follower = new LogFollower(driver.cluster, copy, majority, clock, ended);
        receipts = new Receipts(driver, majority, follower);
        consensus = new Consensus(driver, durability, clock, follower, this);
    }

    /** How long this node has led with entries waiting, and none being confirmed. */
    Duration stall() {
        return consensus.isLeading() ? majority.stallIn(consensus.gauges.termLed(), System.nanoTime()) : Duration.ZERO;
    }

    /**
     * Waits until a majority has confirmed an entry that was made after the call, which proves that no other node had
     * taken over by then. Returns where that entry ends, or nothing if this node stops leading first.
     */
    OptionalLong proveLeadership(long term, BooleanSupplier goOn) {
        long asked = clock.getAsLong();
        while (consensus.gauges.termLed() == term && goOn.getAsBoolean()) {
            LogEntry last = follower.confirmed;
            LogFollower.Leader leader = follower.leader;
            if (leader != null
                    && leader.term() == term
                    && last.position() > leader.position()
                    && last.stamp() > asked) {
                return OptionalLong.of(last.position());
            }
            follower.ping();
            LockSupport.parkNanos(10 * Times.MILLISECOND);
        }
        return OptionalLong.empty();
    }

    @Override
    public void afterTurn(ConsensusModule.Context module) {
        if (ended.isDone()) {
            throw new AgentTerminationException("the node is leaving");
        }
        // A node does not stand while any other is appointed, and the appointment binds nobody else.
        module.appointedLeaderId(standsAside ? Integer.MAX_VALUE : Aeron.NULL_VALUE);
        receipts.exchange(module);
    }

    /** Aeron cannot take back what it has handed over. None of that was confirmed, so the journal is sound. */
    @Override
    public void onError(Throwable error) {
        Matcher cut = CUT.matcher(String.valueOf(error.getMessage()));
        if (error instanceof ClusterEvent
                && cut.find()
                && Long.parseLong(cut.group(1)) > Long.parseLong(cut.group(2))) {
            LOG.warn("Node {} drops entries that the new leader does not have, and joins again", driver.node);
            ended.complete(null);
        }
    }

    @Override
    public void close() {
        consensus.close();
    }
}

package org.breakwater.cluster;

import io.aeron.Aeron;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.client.ClusterEvent;
import io.aeron.cluster.client.ClusterException;
import io.aeron.exceptions.AeronException;
import java.io.IOException;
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
    private volatile boolean hasTurned;
    private long lastPositions;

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

    /** Whether the consensus module has had a turn since this was last asked. For the node's own thread. */
    boolean hasTurned() {
        boolean has = hasTurned;
        hasTurned = false;
        return has;
    }

    /** Whether the log has been committed or read any further since this was last asked. For that thread too. */
    boolean hasMoved() {
        long before = lastPositions;
        lastPositions = consensus.gauges.commitPosition() + follower.position;
        return lastPositions != before;
    }

    boolean hasReadAll() {
        return follower.position >= consensus.gauges.commitPosition();
    }

    boolean isOutvoted() {
        return consensus.isLeading() && majority.isOutvotedIn(consensus.gauges.termLed());
    }

    /** How long this node has led with entries waiting, and none being confirmed. */
    Duration stall() {
        return consensus.isLeading() ? majority.stallIn(consensus.gauges.termLed(), System.nanoTime()) : Duration.ZERO;
    }

    /**
     * Where an entry ends that this leader has made since a time, and that a majority has confirmed. That proves that
     * no other node had taken over by then. If there is none yet, one is made.
     */
    OptionalLong confirmedSince(long timeNanos) {
        LogEntry last = follower.confirmed;
        LogFollower.Leader leader = follower.leader;
        if (leader != null
                && leader.term() == consensus.gauges.termLed()
                && last.position() > leader.position()
                && last.stamp() > timeNanos) {
            return OptionalLong.of(last.position());
        }
        follower.ping();
        return OptionalLong.empty();
    }

    /** Waits for such an entry, made after the call. Fails if this node does not lead the term. */
    long proveLeadership(long term, BooleanSupplier goOn) throws IOException {
        long asked = clock.getAsLong();
        while (true) {
            OptionalLong position = confirmedSince(asked);
            if (consensus.gauges.termLed() != term || !goOn.getAsBoolean()) {
                throw new IOException("it no longer leads");
            }
            if (position.isPresent()) {
                return position.getAsLong();
            }
            LockSupport.parkNanos(10 * Times.MILLISECOND);
        }
    }

    @Override
    public void afterTurn(ConsensusModule.Context module) {
        if (ended.isDone()) {
            throw new AgentTerminationException("the node is leaving");
        }
        // A node does not stand while any other is appointed, and the appointment binds nobody else.
        module.appointedLeaderId(standsAside ? Integer.MAX_VALUE : Aeron.NULL_VALUE);
        receipts.exchange(module);
        hasTurned = true;
    }

    /** Aeron cannot take back what it has handed over. None of that was confirmed, so the journal is sound. */
    @Override
    public void onModuleError(Throwable error) {
        Matcher cut = CUT.matcher(String.valueOf(error.getMessage()));
        if (error instanceof ClusterEvent
                && cut.find()
                && Long.parseLong(cut.group(1)) > Long.parseLong(cut.group(2))) {
            LOG.warn("Node {} drops entries that the new leader does not have, and joins again", driver.node);
            ended.complete(null);
        }
    }

    /** It may fail to join a new term's log, and the module would then wait for it for ever. */
    @Override
    public void onServiceError(Throwable error) {
        if (error instanceof ClusterException failure
                && failure.category() == AeronException.Category.ERROR
                && !ended.isDone()) {
            LOG.warn("Node {} has lost its place in the log, and joins again", driver.node);
            ended.complete(null);
        }
    }

    @Override
    public void close() {
        consensus.close();
    }
}

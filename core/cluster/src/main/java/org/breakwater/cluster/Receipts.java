package org.breakwater.cluster;

import io.aeron.Aeron;
import io.aeron.Subscription;
import io.aeron.archive.status.RecordingPos;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.ElectionState;
import io.aeron.logbuffer.FragmentHandler;
import java.nio.ByteOrder;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.status.CountersReader;
import org.breakwater.engine.messages.Times;

/**
 * Each node tells its leader how much of the log is on its disk, and the leader {@linkplain Majority counts}. Aeron
 * 1.47 does that too, but it also counts a former leader's longer and older log, and a node that has since voted for
 * another leader. So it may call an entry committed that a later election loses.
 *
 * <p>A receipt is a node, a term and a position, big-endian. All of this runs on the consensus module's thread, between
 * its turns, where no election can come between one reading and the next.
 */
final class Receipts {
    static final int STREAM = 903;

    /** In case one was lost with its connection. */
    private static final long REPEAT_NANOS = 100 * Times.MILLISECOND;

    private static final long NONE = Long.MIN_VALUE;

    private static final int NODE = 0;
    private static final int TERM = NODE + Integer.BYTES;
    private static final int POSITION = TERM + Long.BYTES;
    private static final ByteOrder ORDER = ByteOrder.BIG_ENDIAN;

    private final Driver driver;
    private final Majority majority;
    private final LogFollower follower;
    private final Subscription subscription;
    private final Links links;
    private final UnsafeBuffer receipt = new UnsafeBuffer(new byte[POSITION + Long.BYTES]);
    private final FragmentHandler reader;
    private int counter = CountersReader.NULL_COUNTER_ID;
    private long recording = Aeron.NULL_VALUE;
    private long lastSent;

    Receipts(Driver driver, Majority majority, LogFollower follower) {
        this.driver = driver;
        this.majority = majority;
        this.follower = follower;
        subscription = driver.aeron.addSubscription(driver.cluster.archiveChannel(driver.node), STREAM);
        links = new Links(driver, STREAM, Links.SMALL_PACKETS);
        reader = (buffer, offset, length, header) -> majority.count(
                buffer.getInt(offset + NODE, ORDER),
                buffer.getLong(offset + TERM, ORDER),
                buffer.getLong(offset + POSITION, ORDER),
                System.nanoTime());
    }

    void exchange(ConsensusModule.Context module) {
        long term = module.leadershipTermIdCounter().get();
        majority.enter(term);
        subscription.poll(reader, 100);
        links.connect();
        long position = module.electionStateCounter().get() == ElectionState.CLOSED.code() ? recorded(module) : NONE;
        if (position != NONE) {
            boolean mayHaveVoted = module.nodeStateFile().candidateTerm().candidateTermId() > term;
            send(term, mayHaveVoted ? Majority.WITHHELD : position);
        }
    }

    private void send(long term, long position) {
        long now = System.nanoTime();
        boolean isNews = term != receipt.getLong(TERM, ORDER) || position != receipt.getLong(POSITION, ORDER);
        if (!isNews && now - lastSent < REPEAT_NANOS) {
            return;
        }
        lastSent = now;
        receipt.putInt(NODE, driver.node, ORDER);
        receipt.putLong(TERM, term, ORDER);
        receipt.putLong(POSITION, position, ORDER);
        majority.count(driver.node, term, position, now);
        LogFollower.Leader leader = follower.leader;
        if (leader == null || leader.term() != term) {
            links.sendToAll(receipt);
        } else if (leader.node() != driver.node) {
            links.send(leader.node(), receipt);
        }
    }

    /** The archive moves it on after it has forced the log. {@link #NONE} while the log is not being recorded. */
    private long recorded(ConsensusModule.Context module) {
        CountersReader counters = module.aeron().countersReader();
        if (counter == CountersReader.NULL_COUNTER_ID) {
            recording = module.recordingLog().findLastTermRecordingId();
            counter = RecordingPos.findCounterIdByRecording(counters, recording, driver.archiveId());
            return NONE;
        }
        long position = counters.getCounterValue(counter);
        if (!RecordingPos.isActive(counters, counter, recording)) {
            counter = CountersReader.NULL_COUNTER_ID;
            return NONE;
        }
        return position;
    }
}

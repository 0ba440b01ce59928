package org.breakwater.cluster;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.CRC32C;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.PrivateFiles;
import org.breakwater.sequencer.ProgressMeter;
import org.breakwater.sequencer.Replica;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a node's journal a true copy of the log. Aeron replays from its own last snapshot, which is behind the journal,
 * so inputs that the journal has are passed over. The rest are applied, and their events compared with the leader's.
 */
final class JournalCopy implements AutoCloseable {
    /** A file that holds the reason, and that keeps a node which has gone wrong from coming back as if it had not. */
    private static final String DIFFERS = "differs";

    /** A node that starts again passes over this much of the log at most. */
    private static final long BYTES_BETWEEN_SNAPSHOTS = 128 << 20;

    private static final String REPLACE = "stop the node, move its data directory aside, and start it again";

    /** For a node that may hold what the others have lost. */
    static final String KEEP = "members may have been told of what only this directory holds, so keep it, "
            + "and see \"A node that is ahead\" in the cluster's page of the manual";

    private final DataDirectory data;
    private final Identity identity;
    private final long compareFrom;
    private final Publisher.Factory publishers;
    private final Decoder frames = new Decoder();
    private final CRC32C crc = new CRC32C();

    /** This node's own, until the leader's for the same inputs comes through the log. */
    final Deque<Fingerprint> unchecked = new ArrayDeque<>();

    private volatile @Nullable Replica replica;

    /** As readers of the journal find it. */
    volatile JournalEnd end = new JournalEnd(0, 0);

    /** The log has been read from its start, and has brought no input yet. */
    private boolean isAtStart = true;

    /** Of the last input that the log has brought. */
    long sequence;

    long stamp;

    /** Set by a roll, by an operator's snapshot, and by a long run of the log without one. */
    boolean wantsSnapshot;

    private long bytesSinceSnapshot;
    private boolean isBackup;

    JournalCopy(
            DataDirectory data,
            Identity identity,
            long compareFrom,
            Publisher.Factory publishers,
            ProgressMeter progress) {
        this.identity = identity;
        this.publishers = publishers;
        this.compareFrom = compareFrom;
        this.data = data;
        Path mark = data.folder().resolve(DIFFERS);
        if (Files.exists(mark)) {
            throw new ClusterFailure(mark + " says why this node's journal is not the cluster's");
        }
        isBackup = data.isBackup();
        replica = Replica.recover(data, publishers, progress);
        if (replica != null) {
            end = new JournalEnd(replica.sequence(), replica.now());
        }
    }

    boolean hasBegun() {
        return replica != null;
    }

    Replica replica() {
        return requireNonNull(replica, "the journal has not begun");
    }

    /** The entry must be confirmed. The leadership is this node's own, if it leads. */
    void apply(LogEntry entry, @Nullable Leadership leadership) {
        byte[] message = entry.message();
        if (replica == null) {
            replica = Replica.begin(data, entry.stamp(), publishers);
        }
        if (message.length == 0) {
            return;
        }
        if (Batch.isOrigin(message)) {
            beginAt(Batch.originSequence(message), Batch.originStamp(message));
        } else {
            applyBatch(entry.stamp(), message, leadership);
        }
        if (leadership != null) {
            leadership.onBatchApplied(message.length);
        }
    }

    void flush() {
        replica().flush();
        end = new JournalEnd(replica().sequence(), replica().now());
    }

    /** Stops the node if its own events differ from those that the leader vouches for. */
    void compare(Fingerprint leaders) {
        while (!unchecked.isEmpty() && unchecked.element().last() <= leaders.last()) {
            Fingerprint own = unchecked.remove();
            if (own.last() == leaders.last() && own.last() >= compareFrom && !own.equals(leaders)) {
                flush();
                throw differs(
                        "this node's events differ from the leader's at "
                                + (own.first() == own.last()
                                        ? "input " + own.last()
                                        : "an input from " + own.first() + " to " + own.last()),
                        REPLACE);
            }
        }
    }

    /** Whether the log is empty and the journal is not, as when a cluster takes over from one process. */
    boolean needsOrigin() {
        return sequence == 0 && replica().sequence() > 0 && identity.cluster() == Identity.UNKNOWN;
    }

    /** For a node that is about to lead, by when the log has brought all that it has. */
    void requireCurrent() {
        if (replica().sequence() != sequence && !needsOrigin()) {
            throw isAhead();
        }
    }

    /** Aeron will not replay what comes before its snapshot, so the journal must be on disk that far. */
    void beforeSnapshot() {
        if (replica != null) {
            replica.forceInputs();
        }
    }

    /** The log goes on from this input. */
    void resumeFrom(long sequence, long stamp) {
        this.sequence = sequence;
        this.stamp = stamp;
        isAtStart = sequence == 0;
        if ((replica == null ? 0 : replica.sequence()) < sequence) {
            throw new ClusterFailure("this node's journal ends before input " + sequence
                    + ", where its part of the cluster's log begins; " + REPLACE);
        }
    }

    @Override
    public void close() {
        if (replica != null) {
            replica.close();
        }
    }

    private void beginAt(long origin, long originStamp) {
        sequence = origin;
        stamp = originStamp;
        if (replica().sequence() < origin
                || (replica().sequence() == origin && replica().now() != originStamp)) {
            throw differs("this node's journal is not the one that the cluster took over, at input " + origin, KEEP);
        }
    }

    private void applyBatch(long timeNanos, byte[] message, @Nullable Leadership leadership) {
        Replica replica = replica();
        long first = sequence + 1;
        boolean whole = sequence >= replica.sequence();
        // A new leader's clock may be behind the old one's.
        stamp = Math.max(stamp, timeNanos);
        if (isAtStart) {
            isAtStart = false;
            identity.join(stamp);
        }
        crc.reset();
        bytesSinceSnapshot += message.length;
        if (bytesSinceSnapshot >= BYTES_BETWEEN_SNAPSHOTS) {
            bytesSinceSnapshot = 0;
            wantsSnapshot = true;
        }
        int at = Batch.inputsAt(message);
        for (frames.wrap(message, at, message.length - at); frames.hasNext(); ) {
            int end = frames.skip();
            if (sequence >= replica.sequence()) {
                applyInput(replica, message, at, end - at, leadership);
            } else if (sequence + 1 == replica.sequence() ? stamp != replica.now() : stamp > replica.now()) {
                throw isAhead();
            }
            sequence++;
            at = end;
        }
        if (isBackup && sequence >= first) {
            // The log's first input has been the restore.
            isBackup = false;
            data.clearBackupMark();
        }
        if (whole && sequence >= first) {
            unchecked.add(new Fingerprint(first, sequence, (int) crc.getValue()));
            if (leadership != null) {
                leadership.vouch(unchecked.getLast());
            }
        }
    }

    private void applyInput(Replica replica, byte[] message, int offset, int length, @Nullable Leadership leadership) {
        Encoder events = replica.apply(stamp, message, offset, length);
        crc.update(events.array(), 0, events.length());
        if (leadership != null) {
            int type = message[offset];
            wantsSnapshot |= type == InputType.ROLL.code() || type == InputType.SNAPSHOT.code();
            leadership.onApplied(replica.sequence(), events);
        }
    }

    /** Any thread may call this. */
    ClusterFailure isAhead() {
        return differs(
                "this node's journal is ahead of the cluster's log, which lacks the inputs that it has up to "
                        + end.sequence(),
                KEEP);
    }

    private ClusterFailure differs(String how, String remedy) {
        try {
            PrivateFiles.write(data.folder().resolve(DIFFERS), how + "; " + remedy + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(how, e);
        }
        return new ClusterFailure(how + "; " + remedy);
    }
}

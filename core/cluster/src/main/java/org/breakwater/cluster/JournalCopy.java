package org.breakwater.cluster;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.zip.CRC32C;
import org.agrona.DirectBuffer;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.journal.DataDirectory;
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

    private static final String REMEDY = "; stop the node, move its data directory aside, and start it again";

    private final DataDirectory data;
    private final Identity identity;
    private final long compareFrom;
    private final Publisher.Factory publishers;
    private final Batch batch = new Batch();
    private final Decoder frames = new Decoder();
    private final CRC32C crc = new CRC32C();

    /** This node's own, until the leader's for the same inputs comes through the log. */
    final Deque<Fingerprint> unchecked = new ArrayDeque<>();

    private volatile @Nullable Replica replica;

    /** The log has been read from its start, and has brought no input yet. */
    private boolean isAtStart = true;

    /** Of the last input that the log has brought. */
    long sequence;

    long stamp;

    /** Set by a roll, by an operator's snapshot, and by a long run of the log without one. */
    boolean wantsSnapshot;

    private long bytesSinceSnapshot;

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
            throw new ClusterFailure(mark + " says why this node's journal is not the cluster's" + REMEDY);
        }
        replica = Replica.recover(data, publishers, progress);
    }

    boolean hasBegun() {
        return replica != null;
    }

    void beginIfNew(long timeNanos) {
        if (replica == null) {
            replica = Replica.begin(data, timeNanos, publishers);
        }
    }

    Replica replica() {
        return requireNonNull(replica, "the journal has not begun");
    }

    /** The term is this node's own, if it leads. */
    void apply(long timeNanos, DirectBuffer message, int offset, int length, @Nullable Term term) {
        if (Batch.isOrigin(message, offset)) {
            beginAt(Batch.originSequence(message, offset), Batch.originStamp(message, offset));
            return;
        }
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
        bytesSinceSnapshot += length;
        if (bytesSinceSnapshot >= BYTES_BETWEEN_SNAPSHOTS) {
            bytesSinceSnapshot = 0;
            wantsSnapshot = true;
        }
        int at = batch.read(message, offset, length, this::compare);
        for (frames.wrap(batch.array(), at, length - at); frames.hasNext(); ) {
            int end = frames.skip();
            if (++sequence > replica.sequence()) {
                apply(replica, at, end - at, term);
            } else if (sequence == replica.sequence() && stamp != replica.now()) {
                throw differs("input " + sequence + " of this node's journal is not the one in the cluster's log");
            }
            at = end;
        }
        if (whole && sequence >= first) {
            unchecked.add(new Fingerprint(first, sequence, (int) crc.getValue()));
            if (term != null) {
                term.vouch(unchecked.getLast());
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
            throw differs("this node's journal goes on to input " + replica().sequence()
                    + ", and the cluster's log ends at " + sequence);
        }
    }

    /** Aeron will not replay what comes before its snapshot, so the journal must be on disk that far. */
    void beforeSnapshot() {
        if (replica != null) {
            replica.forceInputs();
        }
    }

    /** The state is empty unless release 1 took the snapshot. */
    void resumeFrom(byte[] state) {
        isAtStart = false;
        if ((replica == null ? 0 : replica.sequence()) < sequence) {
            throw new ClusterFailure("this node's journal ends before input " + sequence
                    + ", where its part of the cluster's log begins" + REMEDY);
        }
        if (state.length > 0
                && !Arrays.equals(state, replica().snapshotAt(sequence).orElse(state))) {
            throw differs("this node's snapshot at input " + sequence + " is not the one in the cluster's log");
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
            throw differs("this node's journal is not the one that the cluster took over, at input " + origin);
        }
    }

    private void apply(Replica replica, int offset, int length, @Nullable Term term) {
        Encoder events = replica.apply(stamp, batch.array(), offset, length);
        crc.update(events.array(), 0, events.length());
        if (term != null) {
            int type = batch.array()[offset];
            wantsSnapshot |= type == InputType.ROLL.code() || type == InputType.SNAPSHOT.code();
            term.onApplied(sequence, events);
        }
    }

    private void compare(Fingerprint leaders) {
        while (!unchecked.isEmpty() && unchecked.element().last() <= leaders.last()) {
            Fingerprint own = unchecked.remove();
            if (own.last() == leaders.last() && own.last() >= compareFrom && !own.equals(leaders)) {
                replica().flush();
                throw differs("this node's events differ from the leader's at "
                        + (own.first() == own.last()
                                ? "input " + own.last()
                                : "an input from " + own.first() + " to " + own.last()));
            }
        }
    }

    private ClusterFailure differs(String how) {
        try {
            Files.writeString(data.folder().resolve(DIFFERS), how + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(how, e);
        }
        return new ClusterFailure(how + REMEDY);
    }
}

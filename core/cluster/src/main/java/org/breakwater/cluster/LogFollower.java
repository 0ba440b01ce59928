package org.breakwater.cluster;

import static java.util.Objects.requireNonNull;

import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.codecs.CloseReason;
import io.aeron.cluster.service.ClientSession;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.logbuffer.Header;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.AgentTerminationException;
import org.breakwater.sequencer.Errors;
import org.breakwater.sequencer.ExchangeClock;
import org.jspecify.annotations.Nullable;

/**
 * What Aeron calls, on one thread of every node, with each entry of the log that it takes to be committed. It may be
 * wrong, so an entry waits here until it is confirmed, and only then reaches the journal. The leader knows that from
 * its {@link Majority}. The others know it from the leader's {@link Fingerprint} of the entry, later in the log.
 */
final class LogFollower implements ClusteredService {
    private static final long NO_SESSION = Aeron.NULL_VALUE;
    private static final byte[] SESSION_OPENED = {};

    /** A term as the log has it, with the position at which it begins. */
    record Leader(int node, long term, long position) {}

    private final ClusterSettings settings;
    private final JournalCopy copy;
    private final Majority majority;

    /** Kept up with the log, or a node whose clock was behind would lead with time standing still. */
    private final ExchangeClock clock;

    private final CompletableFuture<Void> stopped;
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Runnable catchUp = this::catchUp;

    /** A leader has only so much in flight, which bounds these. */
    private final Deque<LogEntry> unconfirmed = new ArrayDeque<>();

    private @Nullable Cluster cluster;
    private BooleanSupplier requestSnapshot = () -> false;
    private @Nullable LogEntry unflushed;
    private boolean hasWorked;

    /** The one whose inputs count: the latest to open, unless there has been an election since. */
    private volatile long session = NO_SESSION;

    private volatile long sessionPosition;
    private volatile @Nullable Leadership leadership;
    private volatile boolean broken;
    volatile @Nullable Leader leader;

    /** The last entry that has been confirmed, and is in the journal. */
    volatile LogEntry confirmed = new LogEntry(0, 0, SESSION_OPENED);

    volatile long position;

    LogFollower(
            ClusterSettings settings,
            JournalCopy copy,
            Majority majority,
            ExchangeClock clock,
            CompletableFuture<Void> stopped) {
        this.settings = settings;
        this.copy = copy;
        this.majority = majority;
        this.clock = clock;
        this.stopped = stopped;
    }

    /** False if it failed part of the way through an input. */
    boolean isSound() {
        return !broken;
    }

    /** Whether a session's inputs count, and all that came before it has been applied. */
    boolean isHeard(AeronCluster client) {
        return session == client.clusterSessionId() && confirmed.position() >= sessionPosition;
    }

    boolean hasTerm() {
        return leadership != null;
    }

    /** Has the leader, if this is it, put an entry in the log soon. */
    void ping() {
        Leadership own = leadership;
        if (own != null) {
            own.ping();
        }
    }

    /** For the node's own thread, once its session {@linkplain #isHeard is heard}. */
    CompletableFuture<Leadership> beginTerm(
            AeronCluster client, BooleanSupplier stillLeads, BooleanSupplier requestSnapshot) {
        CompletableFuture<Leadership> begun = new CompletableFuture<>();
        tasks.add(() -> {
            Leadership own = new Leadership(client, copy.replica(), clock, stillLeads);
            if (isHeard(client)) {
                copy.requireCurrent();
                if (copy.needsOrigin()) {
                    own.beginWithOrigin();
                }
                copy.unchecked.forEach(own::vouch);
                this.leadership = own;
                this.requestSnapshot = requestSnapshot;
            } else {
                own.fail(new DeposedException());
            }
            begun.complete(own);
        });
        return begun;
    }

    @Override
    public void onStart(Cluster cluster, @Nullable Image snapshot) {
        this.cluster = cluster;
        if (snapshot != null) {
            guarded(() -> restore(Bookmark.read(ByteStreams.from(() -> snapshot, () -> true))));
        }
    }

    @Override
    public void onNewLeadershipTermEvent(
            long termId,
            long logPosition,
            long timestamp,
            long termBase,
            int leaderId,
            int logSessionId,
            TimeUnit unit,
            int appVersion) {
        leader = new Leader(settings.nodeOf(leaderId), termId, logPosition);
        guarded(() -> listenTo(NO_SESSION));
    }

    @Override
    public void onSessionOpen(ClientSession opened, long timestamp) {
        guarded(() -> {
            sessionPosition = cluster().logPosition();
            listenTo(opened.id());
            unconfirmed.add(new LogEntry(sessionPosition, timestamp, SESSION_OPENED));
        });
    }

    @Override
    public void onSessionClose(ClientSession closed, long timestamp, CloseReason reason) {
        if (closed.id() == session) {
            guarded(() -> listenTo(NO_SESSION));
        }
    }

    @Override
    public void onSessionMessage(
            @Nullable ClientSession from, long timestamp, DirectBuffer message, int offset, int length, Header header) {
        if (from != null && from.id() == session) {
            LogEntry entry = new LogEntry(cluster().logPosition(), timestamp, new byte[length]);
            message.getBytes(offset, entry.message());
            guarded(() -> {
                clock.keepUpWith(timestamp);
                Batch.forEachFingerprint(entry.message(), this::applyVouchedFor);
                unconfirmed.add(entry);
                applyConfirmed();
            });
        }
    }

    /** The leader ticks by its own clock, as one process does. */
    @Override
    public void onTimerEvent(long deadline, long timestamp) {}

    @Override
    public void onTakeSnapshot(ExclusivePublication snapshot) {
        guarded(() -> {
            copy.beforeSnapshot();
            new Bookmark(copy.sequence, copy.stamp, session, List.copyOf(unconfirmed))
                    .write(ByteStreams.to(snapshot, () -> true));
        });
    }

    @Override
    public int doBackgroundWork(long nowNanos) {
        position = cluster().logPosition();
        guarded(catchUp);
        return hasWorked ? 1 : 0;
    }

    @Override
    public void onRoleChange(Cluster.Role role) {}

    @Override
    public void onTerminate(Cluster cluster) {}

    private void applyVouchedFor(Fingerprint leaders) {
        while (copy.sequence < leaders.last() && !unconfirmed.isEmpty()) {
            applyNext();
        }
        copy.compare(leaders);
    }

    private void applyConfirmed() {
        Leader latest = leader;
        long limit = latest == null ? 0 : majority.confirmedIn(latest.term);
        while (!unconfirmed.isEmpty() && unconfirmed.element().position() <= limit) {
            applyNext();
        }
    }

    private void applyNext() {
        LogEntry entry = unconfirmed.remove();
        copy.apply(entry, leadership);
        unflushed = entry;
    }

    private void catchUp() {
        applyConfirmed();
        hasWorked = unflushed != null;
        flush();
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
        }
        hasWorked |= copy.hasBegun() && copy.replica().doChores();
        copy.wantsSnapshot = copy.wantsSnapshot && leadership != null && !requestSnapshot.getAsBoolean();
    }

    private void flush() {
        if (unflushed != null) {
            copy.flush();
            confirmed = unflushed;
            unflushed = null;
            Leadership own = leadership;
            if (own != null) {
                own.onFlushed();
            }
        }
    }

    private void restore(Bookmark bookmark) {
        copy.resumeFrom(bookmark.sequence(), bookmark.stamp());
        session = bookmark.session();
        unconfirmed.addAll(bookmark.unconfirmed());
    }

    private void listenTo(long next) {
        flush();
        depose();
        // Aeron allows few sessions, and a dead leader's would otherwise stay until it timed out.
        cluster().clientSessions().stream()
                .filter(each -> each.id() != next)
                .toList()
                .forEach(ClientSession::close);
        session = next;
    }

    private void depose() {
        Leadership own = leadership;
        if (own != null) {
            own.fail(new DeposedException());
            leadership = null;
        }
    }

    /** Aeron would log a failure and go on to the next entry. No input may be skipped, so the node stops instead. */
    private void guarded(Runnable work) {
        try {
            if (!broken) {
                work.run();
                return;
            }
        } catch (RuntimeException | Error e) {
            Errors.escalate(e);
            broken = true;
            stopped.completeExceptionally(e);
        }
        depose();
        throw new AgentTerminationException("the node is stopping");
    }

    private Cluster cluster() {
        return requireNonNull(cluster);
    }
}

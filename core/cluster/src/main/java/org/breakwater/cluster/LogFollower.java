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
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.AgentTerminationException;
import org.breakwater.engine.timers.Clock;
import org.breakwater.sequencer.Errors;
import org.breakwater.sequencer.ExchangeClock;
import org.jspecify.annotations.Nullable;

/** What Aeron calls, on one thread of every node, with each entry of the log that a majority has. */
final class LogFollower implements ClusteredService {
    static final int NO_LEADER = Aeron.NULL_VALUE;

    private static final long NO_SESSION = Aeron.NULL_VALUE;

    private final JournalCopy copy;

    /** Kept up with the log, or a node whose clock was behind would lead with time standing still. */
    private final ExchangeClock clock;

    private final CompletableFuture<Void> stopped;
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Runnable catchUp = this::catchUp;
    private @Nullable Cluster cluster;
    private @Nullable Term term;
    private BooleanSupplier requestSnapshot = () -> false;
    private long timerSetFor = Clock.NEVER;
    private boolean unflushed;
    private boolean hasChores;

    /** The one whose inputs count: the latest to open, unless there has been an election since. */
    private volatile long session = NO_SESSION;

    private volatile boolean broken;
    private volatile long alarm;
    volatile int leader = NO_LEADER;
    volatile long position;
    volatile long inputs;

    LogFollower(JournalCopy copy, ExchangeClock clock, CompletableFuture<Void> stopped) {
        this.clock = clock;
        this.copy = copy;
        this.stopped = stopped;
    }

    /** False if it failed part of the way through an input. */
    boolean isSound() {
        return !broken;
    }

    boolean isHeard(AeronCluster client) {
        return session == client.clusterSessionId();
    }

    /** For the node's own thread, once its session {@linkplain #isHeard is heard}. */
    CompletableFuture<Term> beginTerm(
            AeronCluster client, BooleanSupplier stillLeads, BooleanSupplier requestSnapshot) {
        CompletableFuture<Term> begun = new CompletableFuture<>();
        tasks.add(() -> {
            Term own = new Term(client, copy.replica(), () -> alarm, stillLeads);
            if (isHeard(client)) {
                copy.requireCurrent();
                if (copy.needsOrigin()) {
                    own.beginWithOrigin();
                }
                copy.unchecked.forEach(own::vouch);
                this.term = own;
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
            guarded(() -> restore(Bookmark.read(snapshot, cluster.idleStrategy())));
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
        leader = leaderId;
        guarded(() -> listenTo(NO_SESSION));
    }

    @Override
    public void onSessionOpen(ClientSession opened, long timestamp) {
        guarded(() -> {
            copy.beginIfNew(timestamp);
            listenTo(opened.id());
            setTimer();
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
            guarded(() -> {
                clock.keepUpWith(timestamp);
                copy.apply(timestamp, message, offset, length, term);
                unflushed = true;
                setTimer();
            });
        }
    }

    /** A timer changes no state. It lets the leader read its sockets and then send a tick, as one process does. */
    @Override
    public void onTimerEvent(long deadline, long timestamp) {
        clock.keepUpWith(timestamp);
        alarm = Math.max(alarm, timestamp);
        if (timestamp >= timerSetFor) {
            timerSetFor = Clock.NEVER;
        }
        guarded(this::setTimer);
    }

    @Override
    public void onTakeSnapshot(ExclusivePublication snapshot) {
        guarded(() -> {
            copy.beforeSnapshot();
            new Bookmark(copy.sequence, copy.stamp, session, alarm, leader, new byte[0])
                    .write(snapshot, cluster().idleStrategy());
        });
    }

    @Override
    public int doBackgroundWork(long nowNanos) {
        position = cluster().logPosition();
        guarded(catchUp);
        return hasChores ? 1 : 0;
    }

    @Override
    public void onRoleChange(Cluster.Role role) {}

    @Override
    public void onTerminate(Cluster cluster) {}

    private void catchUp() {
        flush();
        for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
            task.run();
        }
        hasChores = copy.hasBegun() && copy.replica().doChores();
        copy.wantsSnapshot = copy.wantsSnapshot && term != null && !requestSnapshot.getAsBoolean();
    }

    private void flush() {
        if (unflushed) {
            unflushed = false;
            copy.replica().flush();
            inputs = copy.sequence;
            if (term != null) {
                term.onFlushed();
            }
        }
    }

    private void restore(Bookmark bookmark) {
        copy.sequence = bookmark.sequence();
        copy.stamp = bookmark.stamp();
        copy.resumeFrom(bookmark.state());
        session = bookmark.session();
        alarm = bookmark.alarm();
        clock.keepUpWith(alarm);
        leader = bookmark.leader();
        inputs = copy.sequence;
    }

    private void listenTo(long next) {
        flush();
        if (term != null) {
            term.fail(new DeposedException());
            term = null;
        }
        // Aeron allows few sessions, and a dead leader's would otherwise stay until it timed out.
        cluster().clientSessions().stream()
                .filter(each -> each.id() != next)
                .toList()
                .forEach(ClientSession::close);
        session = next;
    }

    /** Every node sets it, so that whichever leads next has it. One that has been overtaken goes off to no effect. */
    private void setTimer() {
        long due = copy.hasBegun() ? copy.replica().nextAlarm() : Clock.NEVER;
        if (due > alarm && due < timerSetFor) {
            timerSetFor = due;
            while (!cluster().scheduleTimer(due, due)) {
                cluster().idleStrategy().idle();
            }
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
        if (term != null) {
            term.fail(new DeposedException());
        }
        throw new AgentTerminationException("the node is stopping");
    }

    private Cluster cluster() {
        return requireNonNull(cluster);
    }
}

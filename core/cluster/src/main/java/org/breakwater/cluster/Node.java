package org.breakwater.cluster;

import io.aeron.cluster.client.AeronCluster;
import io.aeron.exceptions.AeronException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.agrona.CloseHelper;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.saved.SavedReload;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.ExchangeClock;
import org.breakwater.sequencer.ProgressMeter;
import org.breakwater.sequencer.Relisting;
import org.breakwater.sequencer.Replica;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One member of a cluster. It keeps the journal whatever its role, and is an {@link Exchange} for as long as it leads.
 */
public final class Node implements AutoCloseable {
    /** In the data directory, beside the days. */
    public static final String FOLDER = "cluster";

    private static final Logger LOG = LoggerFactory.getLogger(Node.class);
    private static final long POLL_NANOS = Times.MILLISECOND;
    private static final long STEP_NANOS = 50 * Times.MILLISECOND;

    /** A node that is catching up counts as electing. */
    public enum Role {
        LEADER,
        FOLLOWER,
        ELECTING
    }

    /**
     * Where a node stands.
     *
     * @param leader absent during an election
     * @param lagBytes how much of the log it knows to be committed and has not yet applied
     * @param troubles each with a sentence for the operator
     */
    public record Status(Role role, OptionalInt leader, long inputs, long lagBytes, Map<Trouble, String> troubles) {}

    /**
     * What one process would be given too.
     *
     * @param listing takes effect when this node leads, unless there has been a {@linkplain #laterReload later reload}
     * @param digest changes with the exchange file that the listing is from
     * @param mostBehind how far the system's clock may be behind the journal at the start
     */
    public record Duties(
            Relisting listing,
            String digest,
            Durability durability,
            long diskReserve,
            long mostBehind,
            Publisher.Factory publishers,
            ProgressMeter progress) {
        /** For a node with no ports and no file. */
        public Duties(List<Definition> listing, Durability durability, long diskReserve) {
            this(
                    Relisting.to(listing),
                    "none",
                    durability,
                    diskReserve,
                    Long.MAX_VALUE,
                    Publisher.Factory.NONE,
                    ProgressMeter.NONE);
        }
    }

    final ExchangeClock clock;
    volatile Membership membership;

    private final ClusterSettings cluster;
    private final int number;
    private final DataDirectory data;
    private final Duties duties;
    private final Identity identity;
    private final Fitness fitness;
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final Thread thread = new Thread(this::run, "breakwater-node");

    private @Nullable Leadership leadership;

    private Node(ClusterSettings cluster, int number, DataDirectory data, Duties duties, ExchangeClock clock) {
        this.cluster = cluster;
        this.number = number;
        this.data = data;
        this.duties = duties;
        this.clock = clock;
        identity = new Identity(data.folder().resolve(FOLDER), cluster, number);
        fitness = new Fitness(number, cluster.timeout());
        cluster.requireFreePorts(number);
        membership = new Membership(cluster, number, data, identity, fitness, duties, clock);
    }

    /** Recovers, and returns without waiting for an election. */
    public static Node start(ClusterSettings cluster, int number, Path folder, Duties duties)
            throws BadDefinitionException {
        return start(cluster, number, folder, duties, new ExchangeClock(0));
    }

    static Node start(ClusterSettings cluster, int number, Path folder, Duties duties, ExchangeClock clock)
            throws BadDefinitionException {
        DataDirectory data = DataDirectory.lock(folder);
        Node node = null;
        try {
            Replica.requireRoom(data, duties.diskReserve);
            if (data.looksCopied(InputType.RESTART.code())) {
                data.markAsBackup();
            }
            node = new Node(cluster, number, data, duties, clock);
            node.begin();
            return node;
        } catch (BadDefinitionException | RuntimeException e) {
            CloseHelper.quietCloseAll(node == null ? null : node.membership, data);
            throw e;
        }
    }

    public Status status() {
        Membership now = membership;
        Participant running = now.running().orElse(null);
        if (running == null) {
            return new Status(Role.ELECTING, OptionalInt.empty(), now.inputs(), 0, fitness.troubles());
        }
        LogFollower.Leader leader = running.follower.leader;
        Gauges gauges = running.consensus.gauges;
        Role role = running.consensus.isLeading() ? Role.LEADER : gauges.isElecting() ? Role.ELECTING : Role.FOLLOWER;
        return new Status(
                role,
                role == Role.ELECTING || leader == null ? OptionalInt.empty() : OptionalInt.of(leader.node()),
                now.inputs(),
                Math.max(0, gauges.commitPosition() - running.follower.position),
                fitness.troubles());
    }

    /** How far the cluster's time, as this node keeps it, is ahead of the system's clock. */
    public long skewNanos() {
        return ExchangeClock.skewOf(clock.getAsLong());
    }

    public Optional<Day> day() {
        return membership.replica().map(Replica::day);
    }

    public boolean isDamaged() {
        return membership.replica().filter(Replica::isDamaged).isPresent();
    }

    /**
     * The cluster's last reload, if it came after this node's exchange file last changed. The journal then has the
     * newer reference data, and an election must not put the older back. It is for the start of a term.
     */
    private Optional<SavedReload> laterReload() {
        return membership.replica().flatMap(Replica::lastReload).filter(reload -> reload.time > identity.fileSince());
    }

    /** This node's exchange file has been reloaded, and now has this digest. */
    public void onReloaded(String digest) {
        identity.noteFile(digest, 0);
    }

    /**
     * Begins a term, if this node has been elected. When the term ends the exchange stops, with a
     * {@link DeposedException}, and must be closed before this is called again.
     */
    public synchronized Optional<Exchange> lead() throws BadDefinitionException {
        Membership now = membership;
        Participant running = now.running().orElse(null);
        long termId = running == null ? Gauges.NOT_LEADING : running.consensus.gauges.termLed();
        Leadership begun = running == null || termId == Gauges.NOT_LEADING
                ? null
                : beginTerm(
                        running, now.ended, () -> running.consensus.gauges.termLed() == termId && !now.ended.isDone());
        if (begun == null) {
            return Optional.empty();
        }
        leadership = begun;
        try {
            return Optional.of(now.replica()
                    .orElseThrow()
                    .lead(begun, this::changesTo, clock, duties.diskReserve, data.isBackup()));
        } catch (IllegalStateException e) {
            if (e.getCause() instanceof DeposedException) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** A follower cannot refuse orders as a leader does, so it can only stop before its disk is full. */
    public void requireRoom() {
        Replica.requireRoom(data, duties.diskReserve);
    }

    /** Completes when the node has stopped, and exceptionally if a failure stopped it. */
    public CompletableFuture<Void> stopped() {
        return stopped.copy();
    }

    @Override
    public void close() {
        stopped.complete(null);
        try (data) {
            membership.ended.complete(null);
            Threads.stop(thread);
            membership.close();
        }
    }

    /** Trading must go on, so a file that cannot be applied is passed over. To stop would only elect the next node. */
    private List<? extends Input> changesTo(Engine engine, long nowNanos) {
        if (laterReload().isPresent()) {
            LOG.info(
                    "Node {} keeps the reference data of the last reload; 'ctl reload --dry-run' shows how its own file differs",
                    number);
            return List.of();
        }
        try {
            return duties.listing.changesTo(engine, nowNanos);
        } catch (BadDefinitionException e) {
            LOG.error(
                    "Node {} keeps the cluster's reference data, and does not apply its own file: {}",
                    number,
                    e.getMessage());
            return List.of();
        }
    }

    private void begin() throws BadDefinitionException {
        Optional<Replica> replica = membership.replica();
        replica.ifPresent(journal -> ExchangeClock.requireNear(journal.now(), duties.mostBehind, data.folder()));
        identity.onStart(duties.digest, clock.getAsLong());
        if (replica.isPresent() && laterReload().isEmpty()) {
            // An operator is watching now, and may not be when the node is elected.
            replica.get().requireFit(duties.listing, clock.getAsLong());
        }
        thread.start();
    }

    private void run() {
        try {
            while (!stopped.isDone()) {
                if (membership.ended.isDone()) {
                    membership.ended.join();
                    renew();
                } else {
                    membership.step();
                }
                LockSupport.parkNanos(STEP_NANOS);
            }
        } catch (RuntimeException e) {
            Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
            membership.ended.completeExceptionally(cause);
            stopped.completeExceptionally(cause);
        }
    }

    /** The ports read the journal until the term's exchange has been closed. */
    private synchronized void renew() {
        while (leadership != null && !leadership.isReleased() && !stopped.isDone()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (!stopped.isDone()) {
            membership.close();
            membership = new Membership(cluster, number, data, identity, fitness, duties, clock);
            if (stopped.isDone()) {
                membership.ended.complete(null);
            }
        }
    }

    private static @Nullable Leadership beginTerm(
            Participant running, CompletableFuture<Void> ended, BooleanSupplier stillLeads) {
        Consensus consensus = running.consensus;
        LogFollower follower = running.follower;
        AeronCluster client;
        try {
            client = consensus.connect((session, timestamp, buffer, offset, length, header) -> {});
        } catch (AeronException deposedOrBusy) {
            LOG.info("This node has been elected, and could not open its session: {}", deposedOrBusy.getMessage());
            return null;
        }
        // A long backlog may lie between this node's journal and the session's opening.
        while (!follower.isHeard(client) && stillLeads.getAsBoolean()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (follower.isHeard(client)) {
            CompletableFuture<Leadership> begun =
                    follower.beginTerm(client, stillLeads, consensus.gauges::requestSnapshot);
            if (CompletableFuture.anyOf(begun, ended)
                            .exceptionally(failure -> failure)
                            .join()
                    instanceof Leadership leadership) {
                leadership.start();
                return leadership;
            }
        }
        client.close();
        return null;
    }
}

package org.breakwater.cluster;

import io.aeron.cluster.client.AeronCluster;
import io.aeron.exceptions.AeronException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.agrona.CloseHelper;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Durability;
import org.breakwater.journal.JournalException;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.ExchangeClock;
import org.breakwater.sequencer.ProgressMeter;
import org.breakwater.sequencer.Replica;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/**
 * One member of a cluster. It keeps the journal whatever its role, and is an {@link Exchange} for as long as it leads.
 */
public final class Node implements AutoCloseable {
    /** In the data directory, beside the days. */
    public static final String FOLDER = "cluster";

    private static final long POLL_NANOS = Times.MILLISECOND;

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
     */
    public record Status(Role role, OptionalInt leader, long inputs, long lagBytes) {}

    /** What one process would be given too. The listing takes effect when this node leads. */
    public record Duties(
            List<Definition> listing,
            Durability durability,
            long diskReserve,
            Publisher.Factory publishers,
            ProgressMeter progress) {
        /** For a node with no ports. */
        public Duties(List<Definition> listing, Durability durability, long diskReserve) {
            this(listing, durability, diskReserve, Publisher.Factory.NONE, ProgressMeter.NONE);
        }
    }

    private final ClusterSettings cluster;
    private final DataDirectory data;
    private final Duties duties;
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final Copy copy;
    private final LogFollower follower;
    private final Consensus consensus;

    final ExchangeClock clock;

    private Node(ClusterSettings cluster, int number, DataDirectory data, Copy copy, Duties duties, long notBefore) {
        this.cluster = cluster;
        this.data = data;
        this.copy = copy;
        this.duties = duties;
        clock = new ExchangeClock(
                Math.max(notBefore, copy.hasBegun() ? copy.replica().now() : 0));
        follower = new LogFollower(copy, clock, stopped);
        consensus = new Consensus(
                cluster,
                number,
                data.folder().resolve(FOLDER),
                duties.durability,
                clock,
                follower,
                stopped::completeExceptionally);
    }

    /** Recovers, and returns without waiting for an election. */
    public static Node start(ClusterSettings cluster, int number, Path folder, Duties duties)
            throws BadDefinitionException {
        return start(cluster, number, folder, duties, 0);
    }

    /** With its clock moved on to this time, if that is later. */
    static Node start(ClusterSettings cluster, int number, Path folder, Duties duties, long notBefore)
            throws BadDefinitionException {
        DataDirectory data = DataDirectory.lock(folder);
        Copy copy = null;
        try {
            Replica.requireRoom(data, duties.diskReserve);
            if (data.latestDay().isPresent() && !Consensus.hasLog(folder.resolve(FOLDER))) {
                throw new JournalException(
                        folder + " holds a journal that no cluster made; a node begins with an empty directory");
            }
            Nameplate.require(folder.resolve(FOLDER), cluster, number);
            cluster.requireFreePorts(number);
            copy = new Copy(data, cluster.compareFrom(), duties.publishers, duties.progress);
            if (copy.hasBegun()) {
                // Found only on election, a listing that does not fit would take the nodes down one after another.
                copy.replica().requireFit(duties.listing);
            }
            return new Node(cluster, number, data, copy, duties, notBefore);
        } catch (BadDefinitionException | RuntimeException e) {
            CloseHelper.quietCloseAll(copy, data);
            throw e;
        }
    }

    public Status status() {
        int leader = follower.leader;
        Role role = consensus.isLeading() ? Role.LEADER : consensus.gauges.isElecting() ? Role.ELECTING : Role.FOLLOWER;
        return new Status(
                role,
                role == Role.ELECTING || leader == LogFollower.NO_LEADER
                        ? OptionalInt.empty()
                        : OptionalInt.of(cluster.nodeOf(leader)),
                follower.inputs,
                Math.max(0, consensus.gauges.commitPosition() - follower.position));
    }

    /**
     * Begins a term, if this node has been elected. When the term ends the exchange stops, with a
     * {@link DeposedException}, and must be closed before this is called again.
     */
    public Optional<Exchange> lead() throws BadDefinitionException {
        long termId = consensus.gauges.termLed();
        Term term = termId == Gauges.NOT_LEADING
                ? null
                : beginTerm(() -> consensus.gauges.termLed() == termId && !stopped.isDone());
        if (term == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(copy.replica().lead(term, duties.listing, clock, duties.diskReserve));
        } catch (BadDefinitionException e) {
            term.close();
            throw e;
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
        boolean inOrder = stopped.complete(null);
        try (data;
                copy) {
            consensus.close();
            if (inOrder && follower.isSound() && copy.hasBegun()) {
                copy.replica().checkpoint();
            }
        }
    }

    private @Nullable Term beginTerm(BooleanSupplier stillLeads) {
        AeronCluster client;
        try {
            client = consensus.connect((session, timestamp, buffer, offset, length, header) -> {});
        } catch (AeronException deposedOrBusy) {
            return null;
        }
        // A long backlog may lie between this node's journal and the session's opening.
        while (!follower.isHeard(client) && stillLeads.getAsBoolean()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (follower.isHeard(client)) {
            CompletableFuture<Term> begun = follower.beginTerm(client, stillLeads, consensus.gauges::requestSnapshot);
            if (CompletableFuture.anyOf(begun, stopped)
                            .exceptionally(failure -> failure)
                            .join()
                    instanceof Term term) {
                term.start();
                return term;
            }
        }
        client.close();
        return null;
    }
}

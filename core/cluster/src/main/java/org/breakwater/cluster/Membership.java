package org.breakwater.cluster;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.agrona.CloseHelper;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.JournalException;
import org.breakwater.sequencer.ExchangeClock;
import org.breakwater.sequencer.Replica;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One spell of a node in its cluster, with all of Aeron's parts and the open journal. The node begins another when this
 * one can get no further. The node's own thread calls {@link #step} and {@link #close}.
 */
final class Membership implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Membership.class);

    /** A node that is silent for this many timeouts no longer holds back the trimming of the others' logs. */
    private static final int TIMEOUTS_HELD = 10;

    /** Completes when it is over, and exceptionally if the node must stop. */
    final CompletableFuture<Void> ended = new CompletableFuture<>();

    private final DataDirectory data;
    private final Identity identity;
    private final Fitness fitness;
    private final Node.Duties duties;
    private final ExchangeClock clock;
    private final Driver driver;
    private final Map<Integer, Thread> transfers = new ConcurrentHashMap<>();
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final LogStore store;
    private final Peers peers;
    private final AheadWatch aheadWatch;
    private final Watchdog watchdog;
    private final long listeningSince;
    private final int probeBytes;
    private volatile @Nullable JournalCopy copy;
    private volatile @Nullable Participant running;
    private volatile long inputs;
    private boolean hasHadLog;

    /** Recovers the journal. The others hear of this node meanwhile, and keep their logs for it. */
    Membership(
            ClusterSettings cluster,
            int node,
            DataDirectory data,
            Identity identity,
            Fitness fitness,
            Node.Duties duties,
            ExchangeClock clock) {
        this.data = data;
        this.identity = identity;
        this.fitness = fitness;
        watchdog = new Watchdog(cluster.timeout(), fitness);
        this.duties = duties;
        this.clock = clock;
        inputs = data.latestDay()
                .map(day -> Math.max(day.openingSequence(), day.inputs().end()))
                .orElse(0L);
        try {
            driver = closedLater(
                    new Driver(cluster, node, data.folder().resolve(Node.FOLDER), ended::completeExceptionally));
            store = closedLater(new LogStore(driver, duties.durability()));
            probeBytes = store.mtu() + cluster.headerBytes(node);
            requireSmallPackets();
            parts.addFirst(() -> transfers.values().forEach(Threads::stop));
            peers = closedLater(new Peers(driver, store.mtu(), this::announcement, this::serve));
            aheadWatch = new AheadWatch(data.folder(), peers);
            listeningSince = System.nanoTime();
            openJournal();
        } catch (RuntimeException e) {
            ended.complete(null);
            CloseHelper.quietCloseAll(parts);
            throw e;
        }
    }

    /** Empty until the node has joined, and once this has ended. */
    Optional<Participant> running() {
        return Optional.ofNullable(running).filter(unused -> !ended.isDone());
    }

    /** Empty until the journal has begun, and while it is being filled. */
    Optional<Replica> replica() {
        return Optional.ofNullable(copy).filter(JournalCopy::hasBegun).map(JournalCopy::replica);
    }

    long inputs() {
        return end().sequence();
    }

    /** Does what is due: joins, trims the log, gives way, or ends this. */
    void step() {
        data.requireLock();
        replica().ifPresent(Replica::requireFiles);
        Joining joining = heardWithin(timeouts(1));
        if (hasHadLog && !joining.own().hasLog()) {
            throw new UncheckedIOException(
                    new IOException(driver.folder + " has been deleted or moved under the running node"));
        }
        hasHadLog = joining.own().hasLog();
        joining.rightfulStranger().ifPresent(stranger -> {
            throw new JournalException(data.folder() + " belongs to another cluster: to "
                    + Identity.nameOf(identity.cluster()) + ", while node " + stranger.node() + " is in "
                    + Identity.nameOf(stranger.cluster())
                    + "; give this node its own directory, or an empty one. If the others have lost theirs, "
                    + JournalCopy.KEEP);
        });
        JournalCopy journal = copy;
        if (journal != null && peers.isAhead(journal.end)) {
            throw journal.isAhead();
        }
        fitness.examineDisk(data.freeBytes(), duties.diskReserve());
        fitness.examinePaths(driver, peers, joining);
        fitness.examineVote(hasVote(), joining);
        Participant now = running;
        if (now == null) {
            join(joining);
        } else {
            watch(now, joining);
        }
    }

    @Override
    public void close() {
        boolean inOrder = ended.complete(null) || !ended.isCompletedExceptionally();
        Participant last = running;
        CloseHelper.closeAll(driver::onError, parts);
        parts.clear();
        closeJournal(inOrder && (last == null || last.follower.isSound()));
    }

    private boolean hasVote() {
        return LogIndex.bytesIn(driver.folder) > 0 || identity.isFounder();
    }

    private void join(Joining joining) {
        if (getReady(joining)) {
            running = closedLater(
                    new Participant(driver, requireNonNull(copy), duties.durability(), clock, !fitness.isFit(), ended));
        }
    }

    /** Copies another node's journal if that is due. True once this node may take part in elections. */
    private boolean getReady(Joining joining) {
        boolean hasWaited = System.nanoTime() - listeningSince > timeouts(1).toNanos();
        if (joining.own().hasLog()) {
            return joining.mayResume(hasWaited) && !hasLostItsSnapshot() && !hasFallenBehind(joining);
        }
        // From now on it knows that there is a cluster, and will not begin another with the next node that is emptied.
        identity.join(joining.othersCluster());
        if (!joining.hasHeardEnough(hasWaited)) {
            return false;
        }
        // Whichever of them leads first must know that the cluster begins with a restore.
        if (joining.isAllNew() && !data.isBackup() && joining.friends().anyMatch(Announcement::isBackup)) {
            closeJournal(false);
            data.markAsBackup();
            openJournal();
        }
        Optional<Announcement> source = joining.source();
        if (source.isPresent()) {
            identity.setFounder(false);
            return fill(source.get()) && hasVote();
        }
        if (joining.mayBegin()) {
            found();
        }
        return hasVote();
    }

    /** A new log begins as one process does, with the exchange file, whatever was reloaded in the journal's past. */
    private void found() {
        try {
            if (replica().isPresent()) {
                replica().get().requireFit(duties.listing(), clock.getAsLong());
            }
        } catch (BadDefinitionException e) {
            throw new CompletionException(e);
        }
        identity.noteFile(duties.digest(), clock.getAsLong());
        identity.setFounder(true);
    }

    private void requireSmallPackets() {
        if (probeBytes > driver.cluster.packetSize().orElse(probeBytes)) {
            throw new JournalException(
                    "cluster.packetSize is " + driver.cluster.packetSize().getAsInt() + ", and the log in "
                            + driver.folder + " is in packets of " + probeBytes
                            + " bytes; see \"Packet size\" in the cluster's page of the manual");
        }
    }

    /** False if it failed, in which case this has ended, and the next will try again. */
    private boolean fill(Announcement source) {
        closeJournal(true);
        try {
            Transfer.fetch(source.node(), peers, driver, data, identity, store, this::isOn);
        } catch (IOException e) {
            if (e instanceof Transfer.RefusedException) {
                throw new JournalException(data.folder() + " holds a journal that is not this cluster's: beside node "
                        + source.node() + "'s, " + e.getMessage()
                        + "; give this node an empty directory. If it was once this cluster's, " + JournalCopy.KEEP);
            }
            if (isOn()) {
                LOG.warn(
                        "Node {} could not be filled from node {}, and will try again: {}",
                        driver.node,
                        source.node(),
                        Objects.requireNonNullElse(e.getMessage(), "the transfer was cut short"));
            }
            ended.complete(null);
            return false;
        }
        if (source.hasLog()) {
            // A backup that only gave this node a start has lost nothing.
            data.clearBackupMark();
        }
        openJournal();
        return true;
    }

    private void watch(Participant now, Joining joining) {
        Optional<String> stuck = watchdog.look(now, joining);
        if (stuck.isPresent()) {
            leave(stuck.get());
        } else if (!now.consensus.gauges.isElecting()) {
            if (now.consensus.isLeading()) {
                aheadWatch.look(now, joining, clock.getAsLong());
            }
            store.trim(heardWithin(timeouts(TIMEOUTS_HELD)).needed(), now.follower.confirmed.position());
        } else if (joining.own().hasLog()
                ? hasFallenBehind(joining)
                : joining.source()
                        .filter(source -> !source.hasLog() || source.logStart() > 0)
                        .isPresent()) {
            ended.complete(null);
        }
    }

    /** If it has, the log is given up: all that it held is in the leader's snapshot. */
    private boolean hasFallenBehind(Joining joining) {
        if (joining.isOutOfReach(joining.own().position()) && joining.isOutOfReach(store.end())) {
            giveUpLog("is behind the start of the leader's log");
        }
        return !isOn();
    }

    /** A snapshot may come after entries that were never confirmed, and that an election has since cut off. */
    private boolean hasLostItsSnapshot() {
        if (LogIndex.of(driver.folder).orElseThrow().position() > store.end()) {
            giveUpLog("has a snapshot of entries that the cluster has dropped");
        }
        return !isOn();
    }

    private void giveUpLog(String why) {
        identity.setFounder(false);
        parts.addLast(() -> LogIndex.delete(driver.folder));
        leave(why + ", and will be filled from the leader");
    }

    private void leave(String why) {
        LOG.warn("Node {} {}", driver.node, why);
        ended.complete(null);
    }

    private Duration timeouts(int count) {
        return driver.cluster.timeout().multipliedBy(count);
    }

    private void openJournal() {
        copy = new JournalCopy(data, identity, driver.cluster.compareFrom(), duties.publishers(), duties.progress());
        replica().ifPresent(replica -> clock.keepUpWith(replica.now()));
    }

    private void closeJournal(boolean withCheckpoint) {
        Optional<Replica> open = replica();
        inputs = inputs();
        try (JournalCopy journal = copy) {
            copy = null;
            if (withCheckpoint) {
                open.ifPresent(Replica::checkpoint);
            }
        }
    }

    private JournalEnd end() {
        JournalCopy journal = copy;
        return journal == null ? new JournalEnd(inputs, 0) : journal.end;
    }

    private Announcement announcement(int hears) {
        Optional<Participant> now = running();
        JournalEnd end = end();
        return new Announcement(
                driver.node,
                identity.cluster(),
                now.filter(each -> each.consensus.isLeading()).isPresent(),
                LogIndex.bytesIn(driver.folder) > 0,
                store.start(),
                now.map(each -> each.consensus.gauges.commitPosition()).orElse(0L),
                end.sequence(),
                end.stamp(),
                data.isBackup(),
                now.filter(each -> each.consensus.isFollowing()).isPresent(),
                fitness.isFit(),
                probeBytes,
                hears);
    }

    /** A node's new request ends the one before. */
    private void serve(Peers.Request request) {
        Thread thread = new Thread(
                () -> Transfer.serve(
                        request,
                        driver,
                        running(),
                        data.folder(),
                        identity,
                        () -> isOn() && Thread.currentThread().equals(transfers.get(request.node()))),
                "breakwater-transfer");
        transfers.put(request.node(), thread);
        thread.start();
    }

    private Joining heardWithin(Duration time) {
        return new Joining(
                announcement(0), peers.heardWithin(time), driver.cluster.nodes().size());
    }

    private boolean isOn() {
        return !ended.isDone();
    }

    /** The last to be opened is the first to be closed. */
    private <P extends AutoCloseable> P closedLater(P part) {
        parts.addFirst(part);
        return part;
    }
}

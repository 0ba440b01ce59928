package org.breakwater.cluster;

import io.aeron.CommonContext;
import io.aeron.archive.Archive;
import io.aeron.archive.ArchiveThreadingMode;
import io.aeron.archive.ArchiveTool;
import io.aeron.archive.checksum.Checksums;
import io.aeron.archive.client.AeronArchive;
import io.aeron.archive.client.ArchiveException;
import io.aeron.cluster.ClusteredMediaDriver;
import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.PriorityHeapTimerServiceSupplier;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.client.EgressListener;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.cluster.service.ClusteredServiceContainer;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.exceptions.AeronException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.agrona.CloseHelper;
import org.agrona.ErrorHandler;
import org.agrona.IoUtil;
import org.agrona.concurrent.AgentTerminationException;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.NoOpLock;
import org.agrona.concurrent.ShutdownSignalBarrier;
import org.breakwater.journal.Durability;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * One node's share of Aeron: its media driver, archive, consensus module and service container, with all their
 * settings.
 */
public final class Consensus implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Consensus.class);
    private static final String IPC = "aeron:ipc?term-length=64k";
    private static final int SIGTERM_STATUS = 143;

    /** Far longer than any pause of the collector, since all of these parts share a process. */
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

    static {
        // Aeron's parts make clients of their own, which can be given this in no other way.
        System.setProperty(
                CommonContext.DRIVER_TIMEOUT_PROP_NAME, Long.toString(TimeUnit.NANOSECONDS.toMillis(PATIENCE_NANOS)));

        // Aeron takes over Ctrl-C and SIGTERM, to release barriers such as this. It gives them back their usual effect.
        ShutdownSignalBarrier signal = new ShutdownSignalBarrier();
        Thread waiter = new Thread(
                () -> {
                    signal.await();
                    Runtime.getRuntime().exit(SIGTERM_STATUS);
                },
                "breakwater-signals");
        waiter.setDaemon(true);
        waiter.start();
    }

    private final ClusterSettings cluster;
    private final int node;
    private final Path folder;
    private final Path scratch;
    private final LongSupplier clock;
    private final ErrorHandler errors = this::onError;
    private final Runnable terminated;
    private final ClusteredMediaDriver parts;
    final Gauges gauges;
    private final ClusteredServiceContainer container;
    private volatile String lastError = "";

    /** The caller must hold the only right to the folder. */
    public Consensus(
            ClusterSettings cluster,
            int node,
            Path folder,
            Durability durability,
            LongSupplier clock,
            ClusteredService service,
            Consumer<Throwable> onFailure) {
        this.cluster = cluster;
        this.node = node;
        this.folder = folder;
        this.clock = clock;
        terminated = () -> onFailure.accept(new ClusterFailure("Aeron has stopped this node: " + lastError));
        scratch = folder.resolve("running");
        parts = launchMended(durability == Durability.SYNC ? 1 : 0);
        try {
            gauges = new Gauges(parts.consensusModule().context());
            container = ClusteredServiceContainer.launch(container(service));
        } catch (RuntimeException e) {
            parts.close();
            throw e;
        }
    }

    /** Sleeps almost at once, since a node may have no core to spare. */
    public static IdleStrategy idle() {
        return new BackoffIdleStrategy(10, 1, 20_000, 1_000_000);
    }

    /** Whether a node has ever run in this folder. */
    static boolean hasLog(Path folder) {
        return Files.exists(folder.resolve("consensus/recording.log"));
    }

    /** A session through shared memory, which only this node hears, and only while it leads. */
    public AeronCluster connect(EgressListener listener) {
        return AeronCluster.connect(new AeronCluster.Context()
                .aeronDirectoryName(driverFolder())
                .ingressChannel("aeron:ipc?term-length=2m")
                .egressChannel("aeron:ipc?term-length=2m")
                .egressListener(listener)
                .idleStrategy(idle())
                .messageTimeoutNs(cluster.timeout().toNanos())
                .errorHandler(errors));
    }

    public boolean isLeading() {
        return gauges.termLed() != Gauges.NOT_LEADING;
    }

    @Override
    public void close() {
        CloseHelper.closeAll(errors, container, parts);
        IoUtil.delete(scratch.toFile(), true);
    }

    /** A loss of power can tear the log's last frame, which nobody was told of. Aeron leaves it to us to cut off. */
    private ClusteredMediaDriver launchMended(int syncLevel) {
        try {
            return launch(syncLevel);
        } catch (ArchiveException torn) {
            ArchiveTool.verify(
                    new PrintStream(OutputStream.nullOutputStream()),
                    folder.resolve("log").toFile(),
                    Set.of(),
                    "CRC-32C",
                    segment -> {
                        LOG.warn("Node {} has cut a torn frame from the end of {}", node, segment);
                        return true;
                    });
            return launch(syncLevel);
        }
    }

    private ClusteredMediaDriver launch(int syncLevel) {
        // The marks that a killed process left here would make Aeron wait, in case it were still alive.
        IoUtil.delete(scratch.toFile(), true);
        return ClusteredMediaDriver.launch(driver(), archive(syncLevel), module(syncLevel));
    }

    private MediaDriver.Context driver() {
        return new MediaDriver.Context()
                .aeronDirectoryName(driverFolder())
                .threadingMode(ThreadingMode.SHARED)
                .sharedIdleStrategy(idle())
                .termBufferSparseFile(true)
                .publicationTermBufferLength(1 << 20)
                .ipcTermBufferLength(1 << 20)
                .clientLivenessTimeoutNs(PATIENCE_NANOS)
                .publicationUnblockTimeoutNs(2 * PATIENCE_NANOS)
                .terminationHook(terminated)
                .errorHandler(errors);
    }

    private Archive.Context archive(int syncLevel) {
        return new Archive.Context()
                .aeronDirectoryName(driverFolder())
                .archiveDir(folder.resolve("log").toFile())
                .markFileDir(scratch.resolve("log").toFile())
                .archiveId(cluster.memberId(node) + 1L)
                .controlChannel(cluster.archiveChannel(node))
                .localControlChannel(IPC)
                .replicationChannel(cluster.replyChannel(node))
                .archiveClientContext(new AeronArchive.Context().controlResponseChannel(cluster.replyChannel(node)))
                .recordChecksum(Checksums.crc32c())
                .replayChecksum(Checksums.crc32c())
                .recordingEventsEnabled(false)
                .threadingMode(ArchiveThreadingMode.SHARED)
                .idleStrategySupplier(Consensus::idle)
                .fileSyncLevel(syncLevel)
                .catalogFileSyncLevel(2 * syncLevel)
                .errorHandler(errors);
    }

    private ConsensusModule.Context module(int syncLevel) {
        long timeout = cluster.timeout().toNanos();
        return new ConsensusModule.Context()
                .aeronDirectoryName(driverFolder())
                .clusterDir(folder.resolve("consensus").toFile())
                .markFileDir(scratch.resolve("consensus").toFile())
                .clusterMemberId(cluster.memberId(node))
                .clusterMembers(cluster.members())
                .ingressChannel("aeron:udp?term-length=64k")
                .isIpcIngressAllowed(true)
                .logChannel("aeron:udp?term-length=8m")
                .replicationChannel(cluster.replyChannel(node))
                .archiveContext(localArchive())
                .clusterClock(new StampClock(clock))
                .timerServiceSupplier(new PriorityHeapTimerServiceSupplier())
                .leaderHeartbeatTimeoutNs(timeout)
                .leaderHeartbeatIntervalNs(timeout / 10)
                .electionTimeoutNs(timeout / 2)
                .electionStatusIntervalNs(timeout / 40)
                .startupCanvassTimeoutNs(2 * timeout)
                .sessionTimeoutNs(PATIENCE_NANOS)
                .fileSyncLevel(2 * syncLevel)
                .idleStrategySupplier(Consensus::idle)
                .terminationHook(terminated)
                .errorHandler(errors);
    }

    private ClusteredServiceContainer.Context container(ClusteredService service) {
        return new ClusteredServiceContainer.Context()
                .aeronDirectoryName(driverFolder())
                .clusterDir(folder.resolve("consensus").toFile())
                .markFileDir(scratch.resolve("consensus").toFile())
                .archiveContext(localArchive())
                .clusteredService(service)
                .idleStrategySupplier(Consensus::idle)
                .terminationHook(terminated)
                .errorHandler(errors);
    }

    private AeronArchive.Context localArchive() {
        return new AeronArchive.Context()
                .lock(NoOpLock.INSTANCE)
                .aeronDirectoryName(driverFolder())
                .controlRequestChannel(IPC)
                .controlResponseChannel(IPC);
    }

    private String driverFolder() {
        return scratch.resolve("driver").toString();
    }

    /** Aeron reports elections and absent nodes here too, and does so again and again. */
    private void onError(Throwable error) {
        String text = String.valueOf(error.getMessage());
        if (!text.equals(lastError)) {
            lastError = text;
            boolean routine = error instanceof AgentTerminationException
                    || (error instanceof AeronException aeron && aeron.category() == AeronException.Category.WARN);
            LOG.atLevel(routine ? Level.DEBUG : Level.WARN).log("Node {}: {}", node, text);
        }
        if (AeronException.isFatal(error)) {
            terminated.run();
        }
    }
}

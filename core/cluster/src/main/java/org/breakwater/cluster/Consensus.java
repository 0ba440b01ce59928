package org.breakwater.cluster;

import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.PriorityHeapTimerServiceSupplier;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.cluster.client.EgressListener;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.cluster.service.ClusteredServiceContainer;
import java.util.function.LongSupplier;
import org.agrona.CloseHelper;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.NoOpLock;
import org.breakwater.journal.Durability;

/** Aeron's consensus module, and the container that hands the log to a service, with all their settings. */
final class Consensus implements AutoCloseable {
    final Gauges gauges;

    private final Driver driver;
    private final ConsensusModule module;
    private final ClusteredServiceContainer container;

    /** Watches Aeron from its own threads. */
    interface Overseer {
        /** Comes after each of the module's turns. */
        void afterTurn(ConsensusModule.Context module);

        void onModuleError(Throwable error);

        void onServiceError(Throwable error);
    }

    Consensus(Driver driver, Durability durability, LongSupplier clock, ClusteredService service, Overseer overseer) {
        this.driver = driver;
        module = ConsensusModule.launch(module(durability, clock)
                .clusterTimeConsumerSupplier(context -> time -> overseer.afterTurn(context))
                .errorHandler(reporting(overseer::onModuleError)));
        try {
            gauges = new Gauges(module.context());
            container = ClusteredServiceContainer.launch(
                    container(service).errorHandler(reporting(overseer::onServiceError)));
        } catch (RuntimeException e) {
            module.close();
            throw e;
        }
    }

    /** Sleeps almost at once, since a node may have no core to spare. */
    static IdleStrategy idle() {
        return new BackoffIdleStrategy(10, 1, 20_000, 1_000_000);
    }

    /** A session through shared memory, which only this node hears, and only while it leads. */
    AeronCluster connect(EgressListener listener) {
        return AeronCluster.connect(new AeronCluster.Context()
                .aeron(driver.aeron)
                .ingressChannel("aeron:ipc?term-length=2m")
                .egressChannel("aeron:ipc?term-length=2m")
                .egressListener(listener)
                .idleStrategy(idle())
                .messageTimeoutNs(driver.cluster.timeout().toNanos())
                .errorHandler(driver::onError));
    }

    boolean isLeading() {
        return gauges.termLed() != Gauges.NOT_LEADING;
    }

    boolean isFollowing() {
        return !gauges.isElecting() && !isLeading();
    }

    @Override
    public void close() {
        CloseHelper.closeAll(driver::onError, container, module);
    }

    private ErrorHandler reporting(ErrorHandler overseer) {
        return error -> {
            driver.onError(error);
            overseer.onError(error);
        };
    }

    private ConsensusModule.Context module(Durability durability, LongSupplier clock) {
        ClusterSettings cluster = driver.cluster;
        long timeout = cluster.timeout().toNanos();
        return new ConsensusModule.Context()
                .aeronDirectoryName(driver.directory())
                .epochClock(Driver.CLOCK)
                .clusterDir(LogIndex.folderIn(driver.folder).toFile())
                .markFileDir(driver.scratch.resolve("consensus").toFile())
                .clusterMemberId(cluster.memberId(driver.node))
                .clusterMembers(cluster.members())
                .ingressChannel("aeron:udp?alias=ingress")
                .isIpcIngressAllowed(true)
                .logChannel(cluster.logChannel(driver.node))
                .replicationChannel(cluster.replyChannel(driver.node))
                .archiveContext(LogStore.localClient(driver).lock(NoOpLock.INSTANCE))
                .clusterClock(new StampClock(clock))
                .timerServiceSupplier(new PriorityHeapTimerServiceSupplier())
                .leaderHeartbeatTimeoutNs(timeout)
                .leaderHeartbeatIntervalNs(timeout / 10)
                .electionTimeoutNs(timeout / 2)
                .electionStatusIntervalNs(timeout / 40)
                .startupCanvassTimeoutNs(2 * timeout)
                .sessionTimeoutNs(Driver.PATIENCE_NANOS)
                .fileSyncLevel(durability == Durability.SYNC ? 2 : 0)
                .idleStrategySupplier(Consensus::idle)
                .terminationHook(driver::terminate);
    }

    private ClusteredServiceContainer.Context container(ClusteredService service) {
        return new ClusteredServiceContainer.Context()
                .aeronDirectoryName(driver.directory())
                .epochClock(Driver.CLOCK)
                .clusterDir(LogIndex.folderIn(driver.folder).toFile())
                .markFileDir(driver.scratch.resolve("consensus").toFile())
                .archiveContext(LogStore.localClient(driver).lock(NoOpLock.INSTANCE))
                .clusteredService(service)
                .idleStrategySupplier(Consensus::idle)
                .terminationHook(driver::terminate);
    }
}

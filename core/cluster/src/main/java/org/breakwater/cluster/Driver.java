package org.breakwater.cluster;

import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.driver.media.PortManager;
import io.aeron.driver.media.UdpChannel;
import io.aeron.exceptions.AeronException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.agrona.concurrent.AgentTerminationException;
import org.agrona.concurrent.EpochClock;
import org.agrona.concurrent.ShutdownSignalBarrier;
import org.breakwater.sequencer.Errors;
import org.breakwater.sequencer.ExchangeClock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Aeron's media driver, which carries all of a node's traffic, and a client of it. */
final class Driver implements AutoCloseable {
    /** Far longer than any pause of the collector, since all of Aeron's parts share a process. */
    static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

    /** Aeron's parts watch each other by the time of day, and would take a step of the system's clock for a death. */
    static final EpochClock CLOCK = ExchangeClock.STEADY::millis;

    private static final Logger LOG = LoggerFactory.getLogger(Driver.class);
    private static final int SIGTERM_STATUS = 143;

    static {
        // Aeron's parts make clients of their own, which can be given this in no other way.
        System.setProperty(
                CommonContext.DRIVER_TIMEOUT_PROP_NAME, Long.toString(TimeUnit.NANOSECONDS.toMillis(PATIENCE_NANOS)));
        // Aeron takes over Ctrl-C and SIGTERM, to release barriers such as this. It gives them back their usual effect.
        ShutdownSignalBarrier signal = new ShutdownSignalBarrier();
        Runnable exit = () -> {
            signal.await();
            Runtime.getRuntime().exit(SIGTERM_STATUS);
        };
        Threads.daemon(exit, "breakwater-signals").start();
    }

    final ClusterSettings cluster;
    final int node;
    final Path folder;

    /** For the files that matter only while the node runs. */
    final Path scratch;

    final Hosts hosts;
    final Aeron aeron;

    private final Consumer<Throwable> onFailure;
    private final MediaDriver driver;
    private volatile String lastError = "";

    /** The caller must hold the only right to the folder. */
    Driver(ClusterSettings cluster, int node, Path folder, Consumer<Throwable> onFailure) {
        this.cluster = cluster;
        this.node = node;
        this.folder = folder;
        this.onFailure = onFailure;
        scratch = folder.resolve("running");
        // The marks that a killed process left here would make Aeron wait, in case it were still alive.
        IoUtil.delete(scratch.toFile(), true);
        hosts = new Hosts(cluster, node);
        // Aeron takes a connection that it has given up for the end of a term, so it must outwait the timeout.
        long silence = cluster.timeout().plusSeconds(10).toNanos();
        driver = MediaDriver.launch(new MediaDriver.Context()
                .aeronDirectoryName(directory())
                .epochClock(CLOCK)
                .threadingMode(ThreadingMode.SHARED)
                .sharedIdleStrategy(Consensus.idle())
                .nameResolver(hosts)
                .senderPortManager(sendingFrom(cluster.address(node).getAddress()))
                .receiveChannelEndpointSupplier(
                        (channel, dispatcher, status, own) -> new NodesOnly(channel, dispatcher, status, own, hosts))
                .mtuLength(cluster.mtu(node))
                // A snapshot is recorded through shared memory, and goes to another node in the same frames.
                .ipcMtuLength(cluster.mtu(node))
                .imageLivenessTimeoutNs(silence)
                .publicationConnectionTimeoutNs(silence)
                // The node has its own reserve, and stops in order.
                .performStorageChecks(false)
                .termBufferSparseFile(true)
                .publicationTermBufferLength(1 << 20)
                .ipcTermBufferLength(1 << 20)
                .clientLivenessTimeoutNs(PATIENCE_NANOS)
                .publicationUnblockTimeoutNs(2 * PATIENCE_NANOS)
                .terminationHook(this::terminate)
                .errorHandler(this::onError));
        try {
            aeron = Aeron.connect(new Aeron.Context()
                    .aeronDirectoryName(directory())
                    .epochClock(CLOCK)
                    .errorHandler(this::onError));
        } catch (RuntimeException e) {
            CloseHelper.closeAll(driver, hosts);
            throw e;
        }
    }

    List<Integer> others() {
        return cluster.nodes().keySet().stream().filter(each -> each != node).toList();
    }

    long archiveId() {
        return cluster.memberId(node) + 1L;
    }

    String directory() {
        return scratch.resolve("driver").toString();
    }

    /** A new start may well succeed, so this is a failure like that of a write. */
    void terminate() {
        onFailure.accept(new IllegalStateException("Aeron has stopped this node: " + lastError));
    }

    /** Aeron reports elections and absent nodes here too, and does so again and again. */
    void onError(Throwable error) {
        Errors.escalate(error);
        String text = String.valueOf(error.getMessage());
        if (!text.equals(lastError)) {
            lastError = text;
            boolean routine = error instanceof AgentTerminationException
                    || (error instanceof AeronException own && own.category() == AeronException.Category.WARN);
            LOG.atLevel(routine ? Level.DEBUG : Level.WARN).log("Node {}: {}", node, text);
        }
        if (AeronException.isFatal(error)) {
            terminate();
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(this::onError, aeron, driver, hosts);
        IoUtil.delete(scratch.toFile(), true);
    }

    /** The others know a node by its address, and a machine may have several. */
    private static PortManager sendingFrom(InetAddress own) {
        return new PortManager() {
            @Override
            public InetSocketAddress getManagedPort(UdpChannel channel, InetSocketAddress wanted) {
                return new InetSocketAddress(own, wanted.getPort());
            }

            @Override
            public void freeManagedPort(InetSocketAddress bound) {}
        };
    }
}

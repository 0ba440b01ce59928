package org.breakwater.cluster;

import static java.util.Objects.requireNonNull;

import io.aeron.Aeron;
import io.aeron.AeronCounters;
import io.aeron.archive.Archive;
import io.aeron.archive.ArchiveCounters;
import io.aeron.archive.ArchiveThreadingMode;
import io.aeron.archive.ArchiveTool;
import io.aeron.archive.checksum.Checksums;
import io.aeron.archive.client.AeronArchive;
import io.aeron.archive.client.ArchiveException;
import io.aeron.archive.client.ReplicationParams;
import io.aeron.archive.codecs.RecordingSignal;
import io.aeron.cluster.RecordingLog;
import io.aeron.exceptions.AeronException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.agrona.concurrent.IdleStrategy;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Disk;
import org.breakwater.journal.Durability;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Aeron's archive, which holds a node's part of the cluster's log, and its snapshots. For one thread. */
final class LogStore implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LogStore.class);
    private static final String IPC = "aeron:ipc?term-length=64k";

    /** The log is trimmed a file at a time. None can be shorter than a term of its channel. */
    private static final int SEGMENT_BYTES = 8 << 20;

    /** More than the archive writes between two forces. */
    private static final int TAIL_BYTES = 2 << 20;

    private record Recording(long id, long start, long stop, int termBytes, int segmentBytes, int mtu) {
        long segmentOf(long position) {
            return AeronArchive.segmentFileBasePosition(start, position, termBytes, segmentBytes);
        }
    }

    private final Driver driver;
    private final Path folder;
    private final Archive archive;
    private volatile long start;
    private volatile int mtu;

    /** The index's size when there was last nothing left to trim. */
    private long trimmedFor;

    LogStore(Driver driver, Durability durability) {
        this.driver = driver;
        folder = driver.folder.resolve("log");
        mtu = driver.cluster.mtu(driver.node);
        Optional<LogIndex> index = LogIndex.of(driver.folder);
        if (index.isEmpty()) {
            // Whatever is here has been given up, or is part of a copy that was cut short.
            IoUtil.delete(folder.toFile(), false);
        }
        archive = launchMended(durability == Durability.SYNC ? 1 : 0);
        try {
            index.ifPresent(found -> secureTail(found.log()));
        } catch (RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    static AeronArchive.Context localClient(Driver driver) {
        return new AeronArchive.Context()
                .aeronDirectoryName(driver.directory())
                .controlRequestChannel(IPC)
                .controlResponseChannel(IPC);
    }

    /** The earliest position that another node can catch up from. Any thread may ask. */
    long start() {
        return start;
    }

    /** A log keeps the size of packet that it began with. Any thread may ask. */
    int mtu() {
        return mtu;
    }

    long end() {
        try (AeronArchive client = connect(localClient(driver))) {
            return LogIndex.of(driver.folder)
                    .map(index -> client.getMaxRecordedPosition(index.log()))
                    .orElse(0L);
        }
    }

    /**
     * Deletes earlier snapshots, and the log before the latest. It keeps what another node needs, and what is not
     * confirmed, since an election may yet cut the log back to there.
     */
    void trim(long needed, long confirmed) {
        long indexBytes = LogIndex.bytesIn(driver.folder);
        LogIndex index =
                indexBytes == trimmedFor ? null : LogIndex.of(driver.folder).orElse(null);
        if (index == null || needed < index.position() || confirmed < index.position() - SEGMENT_BYTES) {
            return;
        }
        try (AeronArchive client = connect(localClient(driver))) {
            long firstKept = index.snapshot().stream()
                    .mapToLong(part -> part.recordingId)
                    .min()
                    .orElse(0);
            for (Recording each : recordings(client)) {
                // One byte is kept before the snapshot, since a recording with none cannot be copied.
                long kept = Math.min(index.position() - 1, confirmed);
                long cut = each.id == index.log() && kept >= each.start ? each.segmentOf(kept) : 0;
                if (cut > each.start) {
                    start = cut;
                    client.purgeSegments(each.id, cut);
                } else if (each.id != index.log() && each.id < firstKept) {
                    client.purgeRecording(each.id);
                }
            }
            trimmedFor = indexBytes;
        } catch (AeronException beingRead) {
            LOG.debug("Node {} will trim its log later: {}", driver.node, beingRead.getMessage());
        }
    }

    /** Takes another node's latest snapshot, and its log up to a position, in the place of none. */
    void copyFrom(int peer, LogIndex index, long position, BooleanSupplier goOn) throws IOException {
        Map<Long, Long> copies = new HashMap<>();
        for (RecordingLog.Snapshot part : index.snapshot()) {
            copies.put(part.recordingId, replicate(peer, part.recordingId, AeronArchive.NULL_POSITION, goOn));
        }
        long log = replicate(peer, index.log(), position, goOn);
        copies.put(index.log(), log);
        secureTail(log);
        index.install(driver, id -> requireNonNull(copies.get(id)));
    }

    @Override
    public void close() {
        CloseHelper.close(driver::onError, archive);
    }

    /** Returns the id of the copy. */
    private long replicate(int peer, long recording, long stop, BooleanSupplier goOn) throws IOException {
        Map<RecordingSignal, Long> signals = new EnumMap<>(RecordingSignal.class);
        try (AeronArchive client = connect(localClient(driver)
                .recordingSignalConsumer(
                        (session, correlation, id, subscription, position, signal) -> signals.put(signal, id)))) {
            client.replicate(
                    recording,
                    client.context().controlRequestStreamId(),
                    driver.cluster.archiveChannel(peer),
                    new ReplicationParams().stopPosition(stop));
            IdleStrategy idle = Consensus.idle();
            while (!signals.containsKey(RecordingSignal.REPLICATE_END)
                    || (signals.containsKey(RecordingSignal.EXTEND) && !signals.containsKey(RecordingSignal.STOP))) {
                if (!goOn.getAsBoolean()) {
                    throw new IOException("the node is stopping");
                }
                idle.idle(client.pollForRecordingSignals());
            }
            long copy = requireNonNull(signals.get(RecordingSignal.REPLICATE_END));
            if (!signals.containsKey(RecordingSignal.STOP)
                    || (stop == AeronArchive.NULL_POSITION
                            ? !signals.containsKey(RecordingSignal.SYNC)
                            : client.getStopPosition(copy) != stop)) {
                throw new IOException("the copy of its log was cut short");
            }
            return copy;
        } catch (AeronException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** After a failed flush, Linux would not write it again unasked. */
    private void secureTail(long log) {
        try (AeronArchive client = connect(localClient(driver))) {
            for (Recording each : recordings(client)) {
                start = each.id == log ? each.start : start;
                mtu = each.id == log ? each.mtu : mtu;
                if (each.id == log && each.stop > each.start) {
                    long segment = each.segmentOf(each.stop - 1);
                    Path file = folder.resolve(log + "-" + segment + ".rec");
                    Disk.REAL.rewrite(file, Math.max(0, each.stop - segment - TAIL_BYTES), each.stop - segment);
                    Disk.REAL.force(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private AeronArchive connect(AeronArchive.Context client) {
        return AeronArchive.connect(client.aeron(driver.aeron).idleStrategy(Consensus.idle()));
    }

    private static List<Recording> recordings(AeronArchive client) {
        List<Recording> all = new ArrayList<>();
        client.listRecordings(
                0,
                Integer.MAX_VALUE,
                (session,
                        correlation,
                        id,
                        began,
                        ended,
                        start,
                        stop,
                        firstTerm,
                        segmentBytes,
                        termBytes,
                        mtu,
                        sessionId,
                        stream,
                        channel,
                        original,
                        source) -> all.add(new Recording(id, start, stop, termBytes, segmentBytes, mtu)));
        return all;
    }

    /** A loss of power can tear the log's last frame, which nobody was told of. Aeron leaves it to us to cut off. */
    private Archive launchMended(int syncLevel) {
        try {
            return launch(syncLevel);
        } catch (ArchiveException torn) {
            ArchiveTool.verify(
                    new PrintStream(OutputStream.nullOutputStream()), folder.toFile(), Set.of(), "CRC-32C", segment -> {
                        LOG.warn("Node {} has cut a torn frame from the end of {}", driver.node, segment);
                        return true;
                    });
            // The driver takes a moment to forget the archive that failed.
            while (ArchiveCounters.find(
                            driver.aeron.countersReader(),
                            AeronCounters.ARCHIVE_ERROR_COUNT_TYPE_ID,
                            driver.archiveId())
                    != Aeron.NULL_VALUE) {
                LockSupport.parkNanos(Times.MILLISECOND);
            }
            return launch(syncLevel);
        }
    }

    private Archive launch(int syncLevel) {
        ClusterSettings cluster = driver.cluster;
        Path marks = driver.scratch.resolve("log");
        IoUtil.delete(marks.toFile(), true);
        return Archive.launch(new Archive.Context()
                .aeronDirectoryName(driver.directory())
                .epochClock(Driver.CLOCK)
                .archiveDir(folder.toFile())
                .markFileDir(marks.toFile())
                .archiveId(driver.archiveId())
                .segmentFileLength(SEGMENT_BYTES)
                .controlChannel(cluster.archiveChannel(driver.node))
                .localControlChannel(IPC)
                .replicationChannel(cluster.replyChannel(driver.node))
                .archiveClientContext(new AeronArchive.Context()
                        .controlMtuLength(mtu)
                        .controlResponseChannel(cluster.replyChannel(driver.node)))
                .controlMtuLength(mtu)
                // The node has its own reserve, and stops in order.
                .lowStorageSpaceThreshold(0)
                .recordChecksum(Checksums.crc32c())
                .replayChecksum(Checksums.crc32c())
                .recordingEventsEnabled(false)
                .threadingMode(ArchiveThreadingMode.SHARED)
                .idleStrategySupplier(Consensus::idle)
                .fileSyncLevel(syncLevel)
                .catalogFileSyncLevel(2 * syncLevel)
                .errorHandler(this::onError));
    }

    /** Aeron would end the recording, hold an election, and go on trusting what it could not write. */
    private void onError(Throwable error) {
        driver.onError(error);
        if (error instanceof IOException || error.getCause() instanceof IOException) {
            driver.terminate();
        }
    }
}

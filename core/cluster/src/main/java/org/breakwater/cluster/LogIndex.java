package org.breakwater.cluster;

import io.aeron.cluster.ConsensusModule;
import io.aeron.cluster.RecordingLog;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.breakwater.journal.Disk;

/**
 * Aeron's list of a node's terms, and its latest snapshot. With the log, it is what another node needs to start.
 *
 * @param log the id of the log's recording in the node's archive
 * @param snapshot the consensus module's part and the service's; empty if none has been taken
 */
record LogIndex(long log, List<TermStart> terms, List<RecordingLog.Snapshot> snapshot) {
    /** A term of leadership, and where in the log it begins. */
    record TermStart(long id, long base, long stamp) {}

    private static final int SERVICE = 0;

    static Path folderIn(Path nodeFolder) {
        return nodeFolder.resolve("consensus");
    }

    /** It grows with each term and snapshot, and is 0 until the node has been in a term. */
    static long bytesIn(Path nodeFolder) {
        return fileIn(nodeFolder).toFile().length();
    }

    /** The consensus module may be running. */
    static Optional<LogIndex> of(Path nodeFolder) {
        if (bytesIn(nodeFolder) == 0) {
            return Optional.empty();
        }
        try (RecordingLog file = new RecordingLog(folderIn(nodeFolder).toFile(), false)) {
            List<RecordingLog.Snapshot> snapshot = Stream.of(
                            file.getLatestSnapshot(SERVICE),
                            file.getLatestSnapshot(ConsensusModule.Configuration.SERVICE_ID))
                    .filter(Objects::nonNull)
                    .map(part -> new RecordingLog.Snapshot(
                            part.recordingId,
                            part.leadershipTermId,
                            part.termBaseLogPosition,
                            part.logPosition,
                            part.timestamp,
                            part.serviceId))
                    .toList();
            List<TermStart> terms = file.entries().stream()
                    .filter(entry -> entry.isValid && entry.type == RecordingLog.ENTRY_TYPE_TERM)
                    .map(entry -> new TermStart(entry.leadershipTermId, entry.termBaseLogPosition, entry.timestamp))
                    .toList();
            return Optional.of(new LogIndex(file.findLastTermRecordingId(), terms, snapshot));
        }
    }

    /** The node's votes are in another file, and stay. */
    static void delete(Path nodeFolder) {
        IoUtil.deleteIfExists(fileIn(nodeFolder).toFile());
    }

    /** Of the snapshot, or 0. */
    long position() {
        return snapshot.isEmpty() ? 0 : snapshot.get(0).logPosition;
    }

    long lastTerm() {
        return terms.get(terms.size() - 1).id;
    }

    /** Makes it a node's own, whole or not at all, given the ids that the copies of its recordings have there. */
    void install(Driver node, LongUnaryOperator copies) throws IOException {
        Path partial = Files.createDirectories(node.scratch.resolve("index"));
        try (RecordingLog file = new RecordingLog(partial.toFile(), true)) {
            terms.forEach(term -> file.appendTerm(copies.applyAsLong(log), term.id, term.base, term.stamp));
            snapshot.forEach(part -> file.appendSnapshot(
                    copies.applyAsLong(part.recordingId),
                    part.leadershipTermId,
                    part.termBaseLogPosition,
                    part.logPosition,
                    part.timestamp,
                    part.serviceId));
            file.force(2);
        }
        Files.createDirectories(folderIn(node.folder));
        Files.move(
                partial.resolve(RecordingLog.RECORDING_LOG_FILE_NAME),
                fileIn(node.folder),
                StandardCopyOption.ATOMIC_MOVE);
        Disk.REAL.force(folderIn(node.folder));
    }

    void write(DataOutputStream out) throws IOException {
        write(out, log, terms.size(), snapshot.size());
        for (TermStart term : terms) {
            write(out, term.id, term.base, term.stamp);
        }
        for (RecordingLog.Snapshot part : snapshot) {
            write(
                    out,
                    part.recordingId,
                    part.leadershipTermId,
                    part.termBaseLogPosition,
                    part.logPosition,
                    part.timestamp,
                    part.serviceId);
        }
    }

    static LogIndex read(DataInputStream in) throws IOException {
        LogIndex index = new LogIndex(in.readLong(), new ArrayList<>(), new ArrayList<>());
        long terms = in.readLong();
        long parts = in.readLong();
        while (index.terms.size() < terms) {
            index.terms.add(new TermStart(in.readLong(), in.readLong(), in.readLong()));
        }
        while (index.snapshot.size() < parts) {
            index.snapshot.add(new RecordingLog.Snapshot(
                    in.readLong(), in.readLong(), in.readLong(), in.readLong(), in.readLong(), (int) in.readLong()));
        }
        return index;
    }

    private static void write(DataOutputStream out, long... numbers) throws IOException {
        for (long number : numbers) {
            out.writeLong(number);
        }
    }

    private static Path fileIn(Path nodeFolder) {
        return folderIn(nodeFolder).resolve(RecordingLog.RECORDING_LOG_FILE_NAME);
    }
}

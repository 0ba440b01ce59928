package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.journal.Day;
import org.breakwater.journal.Disk;
import org.breakwater.journal.LogWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that change under a running exchange, and flushes that fail. */
class FilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"lock", "DAY/inputs", "DAY/events", "DAY/snapshots", "DAY", "."})
    void anExchangeStopsWhenItsFilesAreMovedAway(String name, @TempDir Path elsewhere) throws Exception {
        Path data = folder.resolve("data");
        try (Exchange exchange = Exchange.in(data).start()) {
            Files.move(
                    data.resolve(name.replace("DAY", exchange.day().name())).normalize(), elsewhere.resolve("moved"));

            assertThatThrownBy(() -> exchange.stopped().get(30, TimeUnit.SECONDS))
                    .hasMessageContaining("deleted or moved under the running exchange");
        }
    }

    @Test
    void anExchangeStopsWhenACopyIsPutInThePlaceOfItsInputs() throws Exception {
        try (Exchange exchange = Exchange.in(folder).start()) {
            Path file = exchange.day().inputs().folder().resolve("0000000000000000001/19700101F.cq4");
            Files.move(Files.copy(file, folder.resolve("copy")), file, StandardCopyOption.ATOMIC_MOVE);

            assertThatThrownBy(() -> exchange.stopped().get(30, TimeUnit.SECONDS))
                    .hasMessageContaining("replaced");
        }
    }

    /** It has no ticker to look at its files now and then, so only the check before each answer can stop it. */
    @Test
    void theVeryNextInputAfterTheLockHasChangedHandsIsNotAcknowledged() throws Exception {
        try (Exchange exchange = Exchange.in(folder).recordedTime(Fixture.START).start()) {
            Path lock = folder.resolve("lock");
            Files.setLastModifiedTime(lock, FileTime.fromMillis(1_000));
            exchange.call(new Heartbeat());
            long acknowledged = exchange.recorded();

            Files.move(Files.createFile(folder.resolve("another")), lock, StandardCopyOption.ATOMIC_MOVE);

            assertThatThrownBy(() -> exchange.call(new Heartbeat())).hasStackTraceContaining("replaced");
            assertThat(exchange.day().events().end()).isEqualTo(acknowledged);
        }
    }

    @Test
    void aStartWritesAgainWhatAFailedFlushLeftInTheCacheAlone() throws Exception {
        LinuxDisk disk = new LinuxDisk();
        try (Exchange exchange =
                Exchange.in(folder).recordedTime(Fixture.START).disk(disk).start()) {
            exchange.call(new Heartbeat());
            disk.failsNext = true;
            assertThatThrownBy(() -> exchange.call(new Heartbeat())).isInstanceOf(IllegalStateException.class);
        }
        assertThat(disk.cleanButLost).isNotEmpty();

        try (Exchange exchange =
                Exchange.in(folder).recordedTime(Fixture.START).disk(disk).start()) {
            assertThat(exchange.recorded())
                    .as("the unanswered input is built upon")
                    .isEqualTo(4);
            assertThat(disk.cleanButLost).isEmpty();
            assertThat(disk.dirty).noneMatch(record -> record.file.toString().contains("inputs"));
        }
    }

    @Test
    void aFlushThatFailedForOneThreadDoesNotSucceedForTheNext() {
        LinuxDisk disk = new LinuxDisk();
        try (LogWriter writer = new Day(folder, disk).inputs().writeFrom(1)) {
            writer.append(1, new byte[1], 0, 1);
            writer.flush();
            disk.failsNext = true;
            assertThatThrownBy(writer::force).isInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(writer::force).hasMessageContaining("an earlier flush failed");
        }
    }

    /**
     * Reports a failed flush once to each handle of the file, whichever of them flushed. It takes the records that it
     * lost for clean until they are written again.
     */
    private static final class LinuxDisk implements Disk {
        record Written(Path file, long from, long to) {}

        final Set<Written> dirty = ConcurrentHashMap.newKeySet();
        final Set<Written> cleanButLost = ConcurrentHashMap.newKeySet();
        volatile boolean failsNext;
        private final Map<FileChannel, Path> handles = new ConcurrentHashMap<>();
        private final Set<FileChannel> untold = new HashSet<>();

        @Override
        public void write(Path file, FileChannel open, ByteBuffer bytes, long position) throws IOException {
            handles.put(open, file);
            if (bytes.limit() >= Long.BYTES && bytes.getLong(0) != 0) {
                dirty.add(new Written(file, position, position + bytes.limit()));
            }
            Disk.super.write(file, open, bytes, position);
        }

        @Override
        public void rewrite(Path file, long from, long to) throws IOException {
            List<Written> covered = cleanButLost.stream()
                    .filter(record -> record.file.equals(file) && record.from >= from && record.to <= to)
                    .toList();
            cleanButLost.removeAll(covered);
            dirty.addAll(covered);
            Disk.super.rewrite(file, from, to);
        }

        @Override
        public synchronized void force(Path file, FileChannel open) throws IOException {
            force(file);
            if (untold.remove(open)) {
                throw new IOException("Input/output error");
            }
        }

        @Override
        public synchronized void force(Path path) {
            List<Written> flushed =
                    dirty.stream().filter(record -> record.file.equals(path)).toList();
            dirty.removeAll(flushed);
            if (failsNext && !flushed.isEmpty() && path.toString().contains("inputs")) {
                failsNext = false;
                cleanButLost.addAll(flushed);
                handles.keySet().stream()
                        .filter(handle -> handles.get(handle).equals(path))
                        .forEach(untold::add);
            }
        }
    }
}

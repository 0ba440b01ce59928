package org.breakwater.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogTest {
    @TempDir
    Path folder;

    Log log() {
        return new Day(folder).inputs();
    }

    @Test
    void entriesComeBackWithTheirNumbersAndTimes() {
        write(1, "one", "", "three");

        assertThat(readFrom(1)).containsExactly("1@100 one", "2@200 ", "3@300 three");
        assertThat(readFrom(3)).containsExactly("3@300 three");
        assertThat(readFrom(4)).isEmpty();
    }

    @Test
    void theCheckBeforeEachAnswerFindsAFileThatWasReplacedOrDeleted(@TempDir Path elsewhere) throws Exception {
        try (LogWriter writer = log().writeFrom(1)) {
            Path file = log().folder().resolve("0000000000000000001").resolve(Queues.FILE);
            writer.requirePresent();
            // A folder's time may move only every few milliseconds.
            Thread.sleep(20);

            Files.move(Files.copy(file, elsewhere.resolve("copy")), file, StandardCopyOption.ATOMIC_MOVE);
            assertThatThrownBy(writer::requirePresent).hasMessageContaining("replaced");
            Files.delete(file);
            assertThatThrownBy(writer::requirePresent).hasMessageContaining("deleted");
        }
    }

    @Test
    void zerosThatAreWrittenAheadOnAnotherThreadNeverLandOnARecord() {
        Random random = new Random(1);
        List<String> written = new ArrayList<>();
        Set<String> writers = ConcurrentHashMap.newKeySet();
        Disk quick = new Disk() {
            @Override
            public void force(Path file, FileChannel open) {
                writers.add(Thread.currentThread().getName());
            }
        };
        try (LogWriter writer = new Day(folder, quick).inputs().writeFrom(1)) {
            for (int i = 1; i <= 5_000; i++) {
                String text = "x".repeat(1 + random.nextInt(i % 50 == 0 ? 400_000 : 3_000));
                writer.append(i, text.getBytes(US_ASCII), 0, text.length());
                writer.flush();
                writer.force();
                written.add(i + "@" + i + " " + text);
            }
        }
        assertThat(writers).hasSize(2);
        assertThat(readFrom(1).equals(written)).isTrue();
    }

    @Test
    void entriesOfEverySizeCrossRecordAndBlockBoundaries() {
        Random random = new Random(1);
        List<byte[]> written = new ArrayList<>();
        try (LogWriter writer = log().writeFrom(1)) {
            for (int i = 0; i < 3_000; i++) {
                byte[] entry = new byte[i % 500 == 0 ? 5 << 20 : random.nextInt(3_000)];
                random.nextBytes(entry);
                writer.append(i, entry, 0, entry.length);
                written.add(entry);
            }
            writer.flush();
            writer.force();
        }
        try (LogReader reader = log().readFrom(1)) {
            for (byte[] entry : written) {
                assertThat(reader.next()).isTrue();
                assertThat(ByteBuffer.wrap(reader.bytes(), reader.offset(), reader.length()))
                        .isEqualTo(ByteBuffer.wrap(entry));
            }
            assertThat(reader.next()).isFalse();
        }
    }

    @Test
    void aReviewFindsAnyEntryOfALongLogByItsIndex() {
        try (LogWriter writer = log().writeFrom(1)) {
            for (int i = 1; i <= 40_000; i++) {
                // A batch of several records is among them.
                byte[] entry = new byte[i == 25_001 ? 3 << 20 : 3];
                writer.append(i, entry, 0, entry.length);
                if (i % 7 == 0) {
                    writer.flush();
                }
            }
            writer.flush();
        }
        Log reviewed = new Day(folder)
                .lenient(0, damage -> {
                    throw damage;
                })
                .inputs();

        assertThat(reviewed.end()).isEqualTo(40_000);
        LongStream.concat(LongStream.rangeClosed(24_990, 25_010), LongStream.of(10_002, 39_999, 40_000))
                .forEach(first -> {
                    try (LogReader reader = reviewed.readFrom(first)) {
                        assertThat(reader.next()).isTrue();
                        assertThat(reader.timeNanos()).isEqualTo(first);
                    }
                });
        try (LogReader reader = reviewed.readFrom(50_000)) {
            assertThat(reader.next()).isFalse();
        }
    }

    @Test
    void aMarkSparesAReaderAllThatIsBeforeIt() throws IOException {
        Mark mark;
        try (LogWriter writer = log().writeFrom(1)) {
            for (int i = 1; i <= 2_000; i++) {
                writer.append(i, new byte[2_000], 0, 2_000);
                writer.flush();
            }
            mark = writer.markBefore(1_990);
        }
        try (RandomAccessFile file = new RandomAccessFile(file(1).toFile(), "rw")) {
            // Not even the headers of these records can be read now.
            file.seek(200 << 10);
            file.write(new byte[64 << 10]);
        }

        assertThat(log().scanFrom(1_990).last()).isLessThan(1_990);
        assertThat(log().scanFrom(1_990, mark).last()).isEqualTo(2_000);
    }

    @Test
    void aMarkThatDoesNotFitIsIgnored() {
        write(1, "one", "two", "three");

        assertThat(log().scanFrom(3, new Mark(1, 3, 1))).isEqualTo(new Log.Extent(3, 0, null));
        assertThat(log().scanFrom(3, new Mark(1, 2, 5_000))).isEqualTo(new Log.Extent(3, 0, null));
    }

    @Test
    void aReaderFollowsALiveWriterAndTheOneAfterIt() {
        try (LogReader reader = log().readFrom(1)) {
            assertThat(reader.next()).isFalse();
            try (LogWriter writer = log().writeFrom(1)) {
                writer.append(5, new byte[1], 0, 1);
                assertThat(reader.next()).isFalse();
                writer.flush();
                assertThat(reader.next()).isTrue();
                assertThat(reader.next()).isFalse();
            }
            write(2, "two");
            assertThat(reader.next()).isTrue();
            assertThat(reader.sequence()).isEqualTo(2);
        }
    }

    @Test
    void aChangedByteIsNamedByFileAndSequence() throws IOException {
        write(1, "first", "second", "third");
        damage(1, "second");

        assertThatThrownBy(() -> readFrom(1))
                .isInstanceOf(DamageException.class)
                .hasMessageContainingAll(Queues.FILE, "at sequence 2", "checksum");
    }

    @ParameterizedTest
    @CsvSource({
        "19700101F.cq4,2,85",
        "19700101F.cq4,3,128",
        "19700101F.cq4,20,85",
        "19700101F.cq4,-1,0",
        "metadata.cq4t,3,128",
        "metadata.cq4t,-1,0"
    })
    @Timeout(10)
    void damageToChroniclesOwnHeadersIsDamageToo(String name, int offset, int value) throws IOException {
        write(1, "one");
        write(2, "two");
        try (RandomAccessFile file =
                new RandomAccessFile(log().segment(1).resolve(name).toFile(), "rw")) {
            if (offset < 0) {
                file.setLength(0);
            } else {
                file.seek(offset);
                file.write(value);
            }
        }

        assertThatThrownBy(() -> readFrom(1))
                .isInstanceOf(DamageException.class)
                .hasMessageContaining(name);
    }

    @Test
    void aNewSegmentSupersedesATornTailAndLeavesItsBytes() throws IOException {
        write(1, "first", "second", "third");
        damage(1, "second");
        byte[] torn = Files.readAllBytes(file(1));
        write(2, "again");

        assertThat(readFrom(1)).containsExactly("1@100 first", "2@200 again");
        assertThat(Arrays.equals(Files.readAllBytes(file(1)), torn)).isTrue();
    }

    @Test
    void aSegmentWithNothingReadableIsSetAside() throws IOException {
        write(1, "first");
        damage(1, "first");
        write(1, "again");

        assertThat(readFrom(1)).containsExactly("1@100 again");
        assertThat(log().folder().resolve(Folders.nameOf(1) + ".torn-1")).isDirectory();
    }

    @Test
    void aMissingSegmentIsNotMistakenForTheEnd() throws IOException {
        write(1, "one");
        write(2, "two");
        write(3, "three");
        Files.delete(file(2));

        assertThatThrownBy(() -> readFrom(1))
                .isInstanceOf(DamageException.class)
                .hasMessageContaining("entries 2 to 2 are missing");
    }

    @Test
    void readingChangesNoFile() throws IOException {
        write(1, "one");
        Map<Path, Integer> before = contents();

        assertThat(readFrom(1)).hasSize(1);
        assertThat(contents()).isEqualTo(before);
    }

    /** With a checksum that matches, as only a hostile file or a bug of ours would have. */
    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void aForgedRecordIsReadOrCalledDamage() throws IOException {
        write(1, "forge me");
        Path file = log().segment(1).resolve(Queues.FILE);
        int start =
                new String(Files.readAllBytes(file), ISO_8859_1).indexOf("forge me") - 2 - RecordFormat.HEADER_BYTES;
        Random random = new Random(Long.getLong("seed", 1));
        byte[] valid = new byte[RecordFormat.HEADER_BYTES + 10];
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.seek(start);
            open.readFully(valid);
            for (int round = 0; round < 200 * Integer.getInteger("rounds", 1); round++) {
                byte[] record = valid.clone();
                for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                    record[RecordFormat.FLAGS_AT + random.nextInt(record.length - RecordFormat.FLAGS_AT)] =
                            (byte) (random.nextBoolean() ? -1 : random.nextInt());
                }
                ByteBuffer.wrap(record)
                        .order(RecordFormat.ORDER)
                        .putInt(0, RecordFormat.checksum(new CRC32C(), record, record, RecordFormat.HEADER_BYTES, 10));
                open.seek(start);
                open.write(record);

                assertThat(log().scanFrom(1).last()).isBetween(0L, 5L);
            }
        }
    }

    @Test
    void timeCannotGoBack() {
        try (LogWriter writer = log().writeFrom(1)) {
            writer.append(10, new byte[0], 0, 0);
            assertThatThrownBy(() -> writer.append(9, new byte[0], 0, 0)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void chroniclesUsageReporterIsNotOnTheClassPath() {
        assertThatThrownBy(() -> Class.forName("net.openhft.chronicle.analytics.Analytics"))
                .isInstanceOf(ClassNotFoundException.class);
    }

    private void write(long first, String... entries) {
        try (LogWriter writer = log().writeFrom(first)) {
            for (String entry : entries) {
                writer.append(100 * writer.nextSequence(), entry.getBytes(UTF_8), 0, entry.length());
                writer.flush();
            }
        }
    }

    private List<String> readFrom(long first) {
        List<String> entries = new ArrayList<>();
        try (LogReader reader = log().readFrom(first)) {
            while (reader.next()) {
                entries.add(reader.sequence() + "@" + reader.timeNanos() + " "
                        + new String(reader.bytes(), reader.offset(), reader.length(), UTF_8));
            }
        }
        return entries;
    }

    private Path file(long segment) {
        return log().segment(segment).resolve(Queues.FILE);
    }

    private void damage(long segment, String entry) throws IOException {
        byte[] bytes = Files.readAllBytes(file(segment));
        bytes[new String(bytes, ISO_8859_1).indexOf(entry)] ^= 1;
        Files.write(file(segment), bytes);
    }

    private Map<Path, Integer> contents() throws IOException {
        Map<Path, Integer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}

package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.agrona.IoUtil;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.Mutations;
import org.breakwater.engine.RandomTrading;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.journal.Log;
import org.breakwater.sequencer.output.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a file, a start either recovers every input, or names the damage and changes nothing. */
class DamageTest {
    private static final int USED_BYTES = 160 << 10;

    @Property(tries = 2, seed = "1", shrinking = ShrinkingMode.OFF)
    void anyDamageIsHarmlessOrIsNamed(@ForAll long seed) throws Exception {
        Path scratch = Files.createTempDirectory("damage");
        try {
            Random random = new Random(seed);
            Path whole = scratch.resolve("whole");
            byte[] state = record(whole, seed);
            List<String> stream = Teller.expectedOf(Day.findIn(whole).get(0));
            List<Path> files = filesIn(whole).stream()
                    .filter(file -> file.toFile().length() > 0)
                    .map(whole::relativize)
                    .toList();
            for (int round = 0; round < 30 * Mutations.ROUNDS; round++) {
                Path copy = copy(whole, scratch.resolve("copy"));
                Path file = copy.resolve(files.get(random.nextInt(files.size())));
                String harm = damage(file, random);
                try {
                    assertRecoveredOrNamed(copy, state, stream);
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError(file + ": " + harm, e);
                }
                IoUtil.delete(copy.toFile(), false);
            }
        } finally {
            IoUtil.delete(scratch.toFile(), true);
        }
    }

    @Test
    void aMissingLatestDayIsNotTakenForOneThatNeverBegan(@TempDir Path folder) throws Exception {
        AtomicLong clock = new AtomicLong(Fixture.START);
        Exchange exchange = Exchange.in(folder).clock(clock::get).start();
        clock.addAndGet(24 * 3_600 * Times.SECOND);
        exchange.catchUp();
        exchange.close();

        IoUtil.delete(exchange.day().folder().toFile(), false);

        assertThatThrownBy(() -> Exchange.in(folder).start())
                .isInstanceOf(DamageException.class)
                .hasMessageEndingWith("2030-01-08: at sequence 4: the latest day is missing");
    }

    private static void assertRecoveredOrNamed(Path folder, byte[] state, List<String> stream) throws IOException {
        Map<Path, String> before = fingerprints(folder);
        try (DataDirectory data = DataDirectory.lock(folder)) {
            Recovery.Recovered recovered = Recovery.of(data, data.latestDay().orElseThrow(), Teller.RECOVERY);
            assertThat(Fixture.snapshot(recovered.replay().engine())).isEqualTo(state);
            try (Output output = recovered.replay().output()) {
                assertThat(((Teller) output.publishers().get(0)).messages()).isEqualTo(stream);
            }
            // Only what lies before the checkpoint may be left for the scrubber to find.
            for (Log log : List.of(recovered.day().inputs(), recovered.day().events())) {
                assertThat(log.scanFrom(1).last())
                        .satisfiesAnyOf(
                                last -> assertThat(last)
                                        .isEqualTo(recovered.replay().sequence()),
                                last -> assertThat(last).isLessThan(recovered.unchecked()));
            }
        } catch (DamageException e) {
            assertThat(e).hasMessageStartingWith(folder.toString()).hasMessageContaining(": at sequence ");
            assertThat(fingerprints(folder)).isEqualTo(before);
        }
    }

    /** Two runs, so two segments of each log, and several snapshots. */
    private static byte[] record(Path folder, long seed) throws Exception {
        RandomTrading trading =
                new RandomTrading(seed, Fixture.engine(Price.NONE, event -> {}).reference());
        for (int run = 0; run < 2; run++) {
            try (Exchange exchange = Exchange.in(folder)
                    .durability(Durability.OS)
                    .publishers(Teller.RECOVERY.publishers())
                    .listing(Fixture.definitions(Price.NONE))
                    .recordedTime(Fixture.START)
                    .start()) {
                trading.logins().forEach(exchange::submit);
                Stream.generate(trading::next).limit(60).forEach(exchange::call);
            }
        }
        Day day = Day.findIn(folder).get(0);
        return day.snapshots().read(day.snapshotBy(Long.MAX_VALUE));
    }

    private static String damage(Path path, Random random) throws IOException {
        byte[] bytes = head(path);
        int[] written =
                IntStream.range(0, bytes.length).filter(at -> bytes[at] != 0).toArray();
        int at = Math.min(bytes.length - 1, written[random.nextInt(written.length)] + random.nextInt(2));
        int kind = random.nextInt(6);
        if (kind == 0) {
            Files.delete(path);
            return "deleted";
        }
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            if (kind == 1) {
                file.setLength(at);
                return "cut off at " + at;
            }
            int changed = (bytes[at] ^ (1 + random.nextInt(255))) & 0xff;
            file.seek(at);
            file.write(changed);
            return "byte " + at + " made " + changed;
        }
    }

    private static Path copy(Path folder, Path to) throws IOException {
        for (Path file : filesIn(folder)) {
            Path copy = to.resolve(folder.relativize(file));
            Files.createDirectories(copy.getParent());
            try (RandomAccessFile out = new RandomAccessFile(copy.toFile(), "rw")) {
                out.write(head(file));
                out.setLength(Files.size(file));
            }
        }
        return to;
    }

    /** Of the journal. The streams are only a cache. */
    private static Map<Path, String> fingerprints(Path folder) throws IOException {
        Map<Path, String> all = new TreeMap<>();
        for (Path file : filesIn(Day.findIn(folder).get(0).folder())) {
            all.put(file, Files.size(file) + " " + Arrays.hashCode(head(file)));
        }
        return all;
    }

    private static byte[] head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(USED_BYTES);
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}

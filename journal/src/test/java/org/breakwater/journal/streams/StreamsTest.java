package org.breakwater.journal.streams;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.breakwater.journal.Cache;
import org.breakwater.journal.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anyMessageComesBackByItsNumberAcrossPagesRunsAndCheckpoints(long seed) {
        Random random = new Random(seed);
        List<List<byte[]>> expected = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<MessageStream.Saved> checkpoint = List.of();
        for (int run = 0; run < 3; run++) {
            try (Streams streams = Streams.in(cache(), checkpoint)) {
                List<MessageStream> all =
                        Stream.of("a", "b", "c").map(streams::open).toList();
                List<Cursor> cursors =
                        all.stream().map(MessageStream::newCursor).toList();
                int[] next = new int[all.size()];
                for (int step = 0; step < 3_000; step++) {
                    int which = random.nextInt(all.size());
                    grow(all, expected, which, random);
                    streams.commit();
                    int size = expected.get(which).size();
                    assertThat(all.get(which).committed()).isEqualTo(size);
                    next[which] = random.nextInt(10) == 0 ? random.nextInt(size) : Math.min(next[which] + 1, size - 1);
                    assertThat(read(cursors.get(which), next[which]))
                            .isEqualTo(expected.get(which).get(next[which]));
                }
                checkpoint = streams.save();
                // What follows a checkpoint is lost in a crash.
                all.get(0).append(new byte[3 * Page.BYTES], 0, 3 * Page.BYTES);
            }
        }
    }

    @Test
    void anotherThreadReadsWhatIsCommittedWhileMoreIsWritten() {
        try (Streams streams = Streams.in(cache(), List.of())) {
            MessageStream stream = streams.open("a");
            int count = 300_000;
            CompletableFuture<Void> reader = CompletableFuture.runAsync(() -> {
                Cursor cursor = stream.newCursor();
                for (int number = 0; number < count; number++) {
                    while (stream.committed() <= number) {
                        Thread.onSpinWait();
                    }
                    assertThat(Arrays.equals(
                                    read(cursor, number),
                                    Integer.toString(number).getBytes(US_ASCII)))
                            .isTrue();
                }
            });
            for (int number = 0; number < count; number++) {
                byte[] message = Integer.toString(number).getBytes(US_ASCII);
                stream.append(message, 0, message.length);
                streams.commit();
            }
            reader.join();
        }
    }

    @Test
    void messagesThatDifferLittleTakeLittleRoom() {
        try (Streams streams = Streams.in(cache(), List.of())) {
            MessageStream stream = streams.open("a");
            for (int i = 0; i < 10_000; i++) {
                stream.append(
                        ByteBuffer.allocate(96)
                                .put((byte) "bcr".charAt(i % 3))
                                .putLong(40, i)
                                .array(),
                        0,
                        96);
            }
            assertThat(stream.fullPages() * Page.BYTES).isBetween(10_000L, 10_000L * 96 / 5);
        }
    }

    @Test
    void aPageThatIsSoundButOutOfPlaceIsDamage() throws IOException {
        List<String> damage = new ArrayList<>();
        try (Streams streams = Streams.in(cache(), List.of())) {
            streams.onDamage(damage::add);
            for (String name : List.of("a", "b")) {
                streams.open(name).append(new byte[2 * Page.BYTES], 0, 2 * Page.BYTES);
            }
            streams.commit();
            assertThat(streams.checkEnds()).isTrue();
            Files.write(folder.resolve("a.stream"), Files.readAllBytes(folder.resolve("b.stream")));

            assertThat(streams.open("a").newCursor().moveTo(0)).isFalse();
            assertThat(damage).singleElement().asString().endsWith("a.stream: page 0 is missing or damaged");
        }
    }

    @Test
    void aReaderWaitsAtADamagedPageOfAnIncludedStreamAndGoesOnOnceItIsMended() throws IOException {
        try (Streams streams = Streams.in(cache(), List.of())) {
            MessageStream common = streams.open("common");
            for (long i = 0; i < 40_000; i++) {
                common.append(ByteBuffer.allocate(Long.BYTES).putLong(i).array(), 0, Long.BYTES);
            }
            streams.open("port").include(common, 0, common.size());
            streams.commit();
            Path file = folder.resolve("common.stream");
            byte[] sound = Files.readAllBytes(file);
            byte[] damaged = sound.clone();
            damaged[2 * Page.BYTES + 100]++;
            Files.write(file, damaged);

            Cursor cursor = streams.open("port").newCursor();
            long next = 0;
            while (cursor.moveTo(next)) {
                next++;
            }
            assertThat(cursor.moveTo(next)).as("a second try").isFalse();
            Files.write(file, sound);
            for (; next < common.size(); next++) {
                assertThat(cursor.moveTo(next)).isTrue();
                assertThat(ByteBuffer.wrap(cursor.bytes()).getLong(cursor.offset()))
                        .isEqualTo(next);
            }
        }
    }

    /** A stream includes only those before it, as a port's does its venue's. */
    private static void grow(List<MessageStream> all, List<List<byte[]>> expected, int which, Random random) {
        List<byte[]> earlier = which == 0 ? List.of() : expected.get(which - 1);
        if (!earlier.isEmpty() && random.nextInt(5) == 0) {
            int first = random.nextInt(earlier.size());
            int count = 1 + random.nextInt(Math.min(20, earlier.size() - first));
            all.get(which).include(all.get(which - 1), first, count);
            expected.get(which).addAll(earlier.subList(first, first + count));
        } else {
            byte[] message = new byte[1 + random.nextInt(random.nextInt(100) == 0 ? 3 * Page.BYTES : 200)];
            random.nextBytes(message);
            all.get(which).append(message, 0, message.length);
            expected.get(which).add(message);
        }
    }

    private static byte[] read(Cursor cursor, long number) {
        assertThat(cursor.moveTo(number)).isTrue();
        return Arrays.copyOfRange(cursor.bytes(), cursor.offset(), cursor.offset() + cursor.length());
    }

    private Cache cache() {
        return new Cache(folder, Disk.REAL);
    }
}

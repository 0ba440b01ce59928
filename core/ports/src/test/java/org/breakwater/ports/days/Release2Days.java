package org.breakwater.ports.days;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.TakeSnapshot;

/**
 * The days that release 2 recorded. A change to how they are played needs new recordings: run this class in the
 * module's folder, with release 2's jar on the class path in place of this build's classes.
 */
final class Release2Days {
    static final Recording RESUMED = new Recording("resumed");

    private static final List<Long> SEEDS = List.of(1L, 2L, 3L);
    private static final int STEPS = 2_800;
    private static final Path KILLED = Recording.FOLDER.resolve("killed.zip");

    private Release2Days() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory("release-2");
        Files.createDirectories(Recording.FOLDER);
        for (long seed : seeds()) {
            recordingOf(seed).write(play(folder.resolve("day-" + seed), seed));
        }
        playUntilKilled(folder.resolve("killed"));
        unpackKilledDay(folder.resolve("resumed"));
        RESUMED.write(resume(folder.resolve("resumed")));
    }

    static List<Long> seeds() {
        return SEEDS;
    }

    static Recording recordingOf(long seed) {
        return new Recording("day-" + seed);
    }

    static List<Sent> play(Path folder, long seed) throws Exception {
        return playToTheClose(folder, seed, Fixture.START, STEPS);
    }

    /** Members ask for all of the killed day, and then trade on, with its orders and its trades. */
    static List<Sent> resume(Path folder) throws Exception {
        return playToTheClose(folder, 5, Fixture.START + 600 * Times.SECOND, STEPS / 4);
    }

    /** Its data directory as a kill would leave it, with its streams and a checkpoint. */
    static void unpackKilledDay(Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(KILLED);
                Stream<Path> files = Files.walk(zip.getPath(""))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path to = folder.resolve("data").resolve(file.toString());
                Files.createDirectories(to.getParent());
                Files.copy(file, to);
            }
        }
    }

    private static List<Sent> playToTheClose(Path folder, long seed, long startNanos, int steps) throws Exception {
        Market market = new Market(seed);
        try (SteppedExchange exchange = new SteppedExchange(folder, market, startNanos)) {
            RandomWireDay day = new RandomWireDay(exchange, market);
            day.play(steps);
            day.close();
            return exchange.finish();
        }
    }

    private static void playUntilKilled(Path folder) throws Exception {
        Market market = new Market(4);
        try (SteppedExchange exchange = new SteppedExchange(folder, market, Fixture.START)) {
            RandomWireDay day = new RandomWireDay(exchange, market);
            day.play(STEPS / 4);
            exchange.command(new TakeSnapshot());
            day.play(STEPS / 8);
            try (OutputStream out = Files.newOutputStream(KILLED);
                    ZipOutputStream zip = new ZipOutputStream(out);
                    Stream<Path> files = Files.walk(exchange.data())) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    zip.putNextEntry(
                            new ZipEntry(exchange.data().relativize(file).toString()));
                    Files.copy(file, zip);
                }
            }
        }
    }
}

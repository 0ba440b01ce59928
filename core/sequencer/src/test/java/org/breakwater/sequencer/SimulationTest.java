package org.breakwater.sequencer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.agrona.IoUtil;
import org.breakwater.journal.Day;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dseeds=10000} runs that many, and {@code -Dseed=N} begins at N. */
class SimulationTest {
    /** So many seeds meet every kind of crash. */
    private static final int ENOUGH = 150;

    /** Nothing is really forced, so memory will do, where there is some to write to. */
    private static final Path MEMORY = Path.of("/dev/shm");

    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void nothingAcknowledgedIsLostWhereverTheProcessDies() throws IOException {
        long first = Long.getLong("seed", 1);
        long seeds = Long.getLong("seeds", Boolean.getBoolean("slow") ? ENOUGH : 30);
        Map<String, Integer> seen = new TreeMap<>();
        for (long seed = first; seed < first + seeds; seed++) {
            run(seed).forEach(step -> seen.merge(step, 1, Integer::sum));
        }
        if (seeds >= ENOUGH) {
            assertThat(seen)
                    .containsKeys(
                            "power lost",
                            "lost unanswered inputs",
                            "clock step",
                            "began at a checkpoint",
                            "began at the opening",
                            "cache spoiled",
                            "crash in the engine, in a write",
                            "drop",
                            "crash in the journal, in a write",
                            "crash in the journal, before a force",
                            "crash in the engine, between inputs",
                            "crash in recovery, before a force",
                            "crash in a snapshot, before a force",
                            "crash in a roll, before a force");
        }
        if (seeds > ENOUGH) {
            seen.forEach((step, count) -> System.out.printf("%,9d %s%n", count, step));
        }
    }

    /** One process makes a log's folder and dies, the next finds it there, and then the power goes. */
    @Test
    void aFolderThatADeadProcessMadeIsForcedBeforeItIsUsed(@TempDir Path scratch) throws IOException {
        SimulatedDisk disk = new SimulatedDisk(new Random(1), moment -> {});
        Day day = new Day(Files.createDirectory(scratch.resolve("day")), disk);
        Files.createDirectory(day.inputs().folder());
        day.inputs().writeFrom(1).close();

        for (int loss = 0; loss < 10; loss++) {
            disk.losePower(day.folder(), scratch.resolve("after" + loss));
            assertThat(scratch.resolve("after" + loss).resolve("inputs")).isDirectory();
        }
    }

    @Test
    void aSeedRepeatsItsRun() throws IOException {
        for (long seed = 1; seed <= 5; seed++) {
            assertThat(run(seed)).isEqualTo(run(seed));
        }
    }

    private static List<String> run(long seed) throws IOException {
        Path scratch = Files.isWritable(MEMORY)
                ? Files.createTempDirectory(MEMORY, "simulation")
                : Files.createTempDirectory("simulation");
        Simulation simulation = new Simulation(seed, scratch);
        try {
            simulation.run();
            return simulation.history;
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "repeat with -Dseed=" + seed + " -Dseeds=1; it had "
                            + simulation.history.stream()
                                    .filter(step -> step.contains(" "))
                                    .toList(),
                    e);
        } finally {
            IoUtil.delete(scratch.toFile(), true);
        }
    }
}

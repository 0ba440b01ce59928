package org.breakwater.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.breakwater.sequencer.SystemClock;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Faults in combination, while members trade and pull their Kill Switches. Nothing that was acknowledged may be lost or
 * doubled, no number may have two meanings, and trading must resume by itself.
 *
 * <p>{@code -Dcombinations} says how many, {@code -Dseed} where to begin, and {@code -Djar} what to try. A failure
 * leaves the nodes' logs behind.
 */
@Tag("slow")
@Timeout(value = 1, unit = TimeUnit.DAYS)
class CombinedFaultsIT {
    /** These need no privilege, and all that is in them ends with their first process. */
    private static final List<String> NAMESPACES = List.of(
            "unshare", "--map-root-user", "--net", "--mount", "--pid", "--mount-proc", "--fork", "--kill-child");

    private static final Instant MIDNIGHT = Instant.parse("2027-03-02T05:00:00Z");

    /** Each cluster meets so many combinations, and one midnight. */
    private static final int PER_CLUSTER = 10;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @BeforeAll
    static void needNamespaces() throws Exception {
        Process trial = new ProcessBuilder(
                        "sh", "-c", String.join(" ", NAMESPACES) + " sh -c 'ip link && nft list ruleset'")
                .start();
        assumeTrue(
                trial.waitFor() == 0 || System.getProperty("tools") != null,
                "this needs user namespaces, iproute2 and nftables");
    }

    @Test
    void theCombinationsThatAreKnownToBeHard() throws Exception {
        run(3, 0, KnownFaults.ALL.size(), true, 3_600);
    }

    @Test
    void seededCombinationsOnThreeNodesAndOnFive() throws Exception {
        int combinations = Integer.getInteger("combinations", 4);
        int each = Math.min(PER_CLUSTER, (combinations + 1) / 2);
        for (int done = 0; done < combinations; done += each) {
            int seed = Integer.getInteger("seed", 0) + done;
            run(seed / each % 2 == 0 ? 3 : 5, seed, each, false, 25 + new Random(seed).nextInt(5 * each));
        }
    }

    private void run(int nodes, int seed, int count, boolean areKnown, int secondsToMidnight) throws Exception {
        Path own = Files.createDirectory(folder.resolve("seed-" + seed));
        List<String> command = new ArrayList<>(NAMESPACES);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-cp", System.getProperty("java.class.path")));
        command.addAll(
                List.of(Trial.class.getName(), System.getProperty("jar", "target/breakwater.jar"), own.toString()));
        command.addAll(List.of(nodes + "", seed + "", count + "", areKnown + ""));
        ProcessBuilder trial = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(own.resolve("faults").toFile());
        trial.environment().put(SystemClock.SHIFT, Instant.now() + "/" + MIDNIGHT.minusSeconds(secondsToMidnight));
        Process process = trial.start();
        try {
            int status = process.waitFor();
            List<String> lines = Files.readAllLines(own.resolve("faults"));
            assertThat(status)
                    .as("%d nodes, with their logs in %s:%n%s", nodes, own, String.join("\n", lines))
                    .isZero();
            System.out.println(nodes + " nodes from seed " + seed + ": " + lines.get(lines.size() - 1));
        } finally {
            process.destroyForcibly();
        }
    }
}

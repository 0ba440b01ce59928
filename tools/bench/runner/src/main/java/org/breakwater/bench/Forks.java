package org.breakwater.bench;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.breakwater.bench.workload.Readings;

/** Starts a JVM for each trial, and gives it a scratch folder as its first argument. */
final class Forks {
    /** The peer is fastest with the parallel collector. */
    private static final List<String> PEERS_BEST = Stream.concat(
                    asShipped("2g").stream(), Stream.of("-XX:+UseParallelGC"))
            .toList();

    private static final String OUR_CLASS_PATH = System.getProperty("java.class.path");

    private final Path checkout;

    Forks(Path checkout) {
        this.checkout = checkout;
    }

    Readings peer(String... arguments) throws IOException, InterruptedException {
        Path built = checkout.resolve("tools/bench/peer/target/launcher");
        String classPath =
                built.resolve("classes") + File.pathSeparator + built.resolve("dependency") + File.separator + "*";
        return run(PEERS_BEST, classPath, "org.breakwater.bench.peer.Peer", List.of(arguments));
    }

    /** A trial of Breakwater alone, with the JVM's own choice of collector, as it ships. */
    Readings alone(String heap, Class<?> trial, String... arguments) throws IOException, InterruptedException {
        return run(asShipped(heap), OUR_CLASS_PATH, trial.getName(), List.of(arguments));
    }

    /** A trial that drives the launcher, which its last arguments run, and should leave the cores to it. */
    Readings client(Class<?> trial, Object... settings) throws IOException, InterruptedException {
        List<String> arguments = Stream.concat(
                        Stream.of(settings), Stream.of("env", "JAVA_OPTS=-Xmx6g", checkout.resolve("breakwater")))
                .map(Object::toString)
                .toList();
        return run(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), OUR_CLASS_PATH, trial.getName(), arguments);
    }

    /** The flags of breakwater.service. Only Linux knows the last. */
    private static List<String> asShipped(String heap) {
        return List.of(
                "-Xms" + heap,
                "-Xmx" + heap,
                "-XX:+AlwaysPreTouch",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages");
    }

    private Readings run(List<String> flags, String classPath, String main, List<String> arguments)
            throws IOException, InterruptedException {
        // Beside the build and not in the temporary folder, which is often memory, where a sync costs nothing.
        Path scratch = Files.createTempDirectory(checkout.resolve("tools/bench/runner/target"), "scratch");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(flags);
        // The peer unpacks a native library at each start, and would leave that in the system's temporary folder.
        command.addAll(List.of("-Djava.io.tmpdir=" + scratch, "-cp", classPath, main, scratch.toString()));
        command.addAll(arguments);
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String last = process.inputReader().lines().reduce("", (earlier, later) -> later);
            if (process.waitFor() != 0) {
                throw new IOException(main + " failed");
            }
            return Readings.parse(last);
        } finally {
            IoUtil.delete(scratch.toFile(), true);
        }
    }
}

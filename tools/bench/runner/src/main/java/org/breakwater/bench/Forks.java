package org.breakwater.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.breakwater.bench.workload.Trial;

/** Starts a JVM for each trial, with the same flags for both sides. */
final class Forks {
    private static final List<String> FLAGS =
            List.of("-Dorg.slf4j.simpleLogger.defaultLogLevel=error", "--enable-native-access=ALL-UNNAMED");

    private final String peerClassPath;
    private final int messages;

    Forks(String peerClassPath, int messages) {
        this.peerClassPath = peerClassPath;
        this.messages = messages;
    }

    Trial.Result ours(String mode) throws IOException, InterruptedException {
        return run(System.getProperty("java.class.path"), Ours.class.getName(), mode);
    }

    Trial.Result peer(String mode) throws IOException, InterruptedException {
        return run(peerClassPath, "org.breakwater.bench.peer.Peer", mode);
    }

    /**
     * Seconds to record a day, and then with a small heap to verify it, explain an order and find the state near its
     * end.
     */
    double[] review(int inputs) throws IOException, InterruptedException {
        String classPath = System.getProperty("java.class.path");
        Path scratch = scratch();
        try {
            String recorded = java(
                    classPath, "2g", Review.class.getName(), scratch.toString(), "record", Integer.toString(inputs));
            String reviewed = java(classPath, "512m", Review.class.getName(), scratch.toString(), "review");
            return Stream.of((recorded + " " + reviewed).split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } finally {
            IoUtil.delete(scratch.toFile(), true);
        }
    }

    private Trial.Result run(String classPath, String main, String mode) throws IOException, InterruptedException {
        Path scratch = scratch();
        try {
            return Trial.Result.parse(
                    java(classPath, "2g", main, Integer.toString(messages), scratch.toString(), mode));
        } finally {
            IoUtil.delete(scratch.toFile(), true);
        }
    }

    /** Beside the build and not in the temporary folder, which is often memory, where a sync costs nothing. */
    private Path scratch() throws IOException {
        return Files.createTempDirectory(
                Path.of(peerClassPath.substring(0, peerClassPath.indexOf(File.pathSeparator)))
                        .resolve("..")
                        .normalize(),
                "journal");
    }

    /** Returns the last line that it printed. */
    private static String java(String classPath, String heap, String... program)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xms" + heap, "-Xmx" + heap));
        command.addAll(FLAGS);
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", classPath));
        command.addAll(List.of(program));
        Process trial = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(trial.getInputStream().readAllBytes(), UTF_8);
        if (trial.waitFor() != 0) {
            throw new IOException(String.join(" ", program) + " failed");
        }
        return output.lines().reduce("", (earlier, later) -> later);
    }
}

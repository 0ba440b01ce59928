package org.breakwater.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.agrona.IoUtil;
import org.breakwater.bench.workload.Trial;

/** Starts a JVM for each trial, with the same flags for both sides. */
final class Forks {
    private static final List<String> FLAGS = List.of(
            "-Xms2g", "-Xmx2g", "-Dorg.slf4j.simpleLogger.defaultLogLevel=error", "--enable-native-access=ALL-UNNAMED");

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

    private Trial.Result run(String classPath, String main, String mode) throws IOException, InterruptedException {
        // Beside the build and not in the temporary folder, which is often memory, where a sync costs nothing.
        Path built = Path.of(peerClassPath.substring(0, peerClassPath.indexOf(File.pathSeparator)))
                .resolve("..")
                .normalize();
        Path scratch = Files.createTempDirectory(built, "journal");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(FLAGS);
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", classPath, main, Integer.toString(messages), scratch.toString(), mode));
        try {
            Process trial = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(trial.getInputStream().readAllBytes(), UTF_8);
            if (trial.waitFor() != 0) {
                throw new IOException(main + " " + mode + " failed");
            }
            return Trial.Result.parse(output.lines().reduce("", (earlier, later) -> later));
        } finally {
            IoUtil.delete(scratch.toFile(), true);
        }
    }
}

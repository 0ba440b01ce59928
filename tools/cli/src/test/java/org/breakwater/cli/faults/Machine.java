package org.breakwater.cli.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import org.agrona.IoUtil;

/** One node's process, and a disk of its own. */
final class Machine {
    static final int CONSOLE = 8080;
    private static final int DISK_MIB = 1_024;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final int node;
    final Path data;

    /** Its disk has been wiped, and it has not followed a leader since. */
    boolean hasForgotten;

    private final Path jar;
    private final Path config;
    private Process process;
    private boolean isPaused;

    /** It may then stop by itself. */
    private boolean hasHadFullDisk;

    Machine(int node, Path jar, Path config) throws IOException {
        this.node = node;
        this.jar = jar;
        this.config = config;
        data = Files.createDirectory(config.resolveSibling("node-" + node));
        Network.run("mount -t tmpfs -o size=" + DISK_MIB + "m none " + data, "");
    }

    void start() {
        try {
            launch();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void launch() throws IOException {
        hasHadFullDisk = data.toFile().getUsableSpace() < (16 << 20);
        process = new ProcessBuilder(
                        "ip",
                        "netns",
                        "exec",
                        "node" + node,
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx400m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-XX:ErrorFile=" + config.resolveSibling("crash-%p"),
                        "-jar",
                        jar.toString(),
                        "run",
                        "--config",
                        config.toString(),
                        "--data",
                        data.toString(),
                        "--node",
                        Integer.toString(node))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        config.resolveSibling("log-" + node).toFile()))
                .start();
    }

    /** Fails if it has stopped for no good reason. */
    boolean isUp() {
        if (process != null && !process.isAlive()) {
            assertThat(hasHadFullDisk && process.exitValue() != 1)
                    .as("node %d stopped by itself, with status %d", node, process.exitValue())
                    .isTrue();
            process = null;
        }
        return process != null;
    }

    boolean isRunning() {
        return isUp() && !isPaused;
    }

    /** Whether it is down, or may soon be. */
    boolean isInDoubt() {
        return !isUp() || hasForgotten || hasHadFullDisk;
    }

    void kill() {
        if (isUp()) {
            process.destroyForcibly().onExit().join();
            process = null;
            isPaused = false;
        }
    }

    int terminate() {
        process.destroy();
        return process.onExit().join().exitValue();
    }

    void pause() {
        isPaused = isUp();
        if (isPaused) {
            signal("STOP");
        }
    }

    /** Into its log. */
    void dumpThreads() {
        if (isUp()) {
            signal("QUIT");
        }
    }

    void resume() {
        if (isPaused && isUp()) {
            signal("CONT");
        }
        isPaused = false;
    }

    void wipe() {
        kill();
        hasForgotten = true;
        for (File entry : data.toFile().listFiles()) {
            IoUtil.delete(entry, false);
        }
    }

    void leaveFree(int mebibytes) {
        long used = data.toFile().getTotalSpace() - data.toFile().getFreeSpace();
        hasHadFullDisk |= mebibytes < 16;
        // It may be writing meanwhile, and a disk cannot be made smaller than what it holds.
        Network.run("mount -o remount,size=" + (used + (mebibytes << 20) + (256 << 10)) + " " + data, "");
    }

    void makeRoom() {
        Network.run("mount -o remount,size=" + DISK_MIB + "m " + data, "");
    }

    /** It has caught up, so nothing that was done to it is an excuse any more. */
    void onRecovered() {
        hasForgotten = false;
        hasHadFullDisk = false;
    }

    String role() {
        return health().path("role").asText("silent");
    }

    /** With the HTTP status as {@code code}. It is missing if there is no answer. */
    JsonNode health() {
        return ask(request("/health"));
    }

    /** Aeron takes one too, which a node then starts from, and which an empty node copies. */
    int takeSnapshot() {
        String credentials = Base64.getEncoder().encodeToString(("ops:" + Member.PASSWORD).getBytes(UTF_8));
        return ask(request("/api/snapshot")
                        .header("Authorization", "Basic " + credentials)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString("{}")))
                .path("code")
                .asInt();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://" + Network.hostOf(node) + ":" + CONSOLE + path))
                .timeout(Duration.ofMillis(500));
    }

    private static JsonNode ask(HttpRequest.Builder request) {
        try {
            HttpResponse<String> answer = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            assertThat(answer.statusCode()).as(answer.body()).isIn(200, 503);
            return JSON.readTree(answer.body()).withObject("").put("code", answer.statusCode());
        } catch (IOException | InterruptedException silent) {
            return MissingNode.getInstance();
        }
    }

    private void signal(String name) {
        Network.run("sh", "kill -" + name + " " + process.pid() + " || true");
    }
}

package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.breakwater.cluster.ClusterSettings;
import org.breakwater.engine.messages.Times;

/** Three real processes. */
final class Cluster implements AutoCloseable {
    private record Line(int node, Process process, String text) {}

    final Path config;
    final Map<Integer, Integer> consolePorts = new TreeMap<>();

    /** Changes how a node is started. */
    BiFunction<Integer, ProcessBuilder, ProcessBuilder> launcher = (node, run) -> run;

    private final Path folder;
    private final Map<Integer, Process> processes = new TreeMap<>();
    private final BlockingQueue<Line> leaders = new LinkedBlockingQueue<>();
    private final Map<Integer, String> lastLines = new ConcurrentHashMap<>();
    int leader;

    /** Adds a cluster section to the file. */
    Cluster(Path config) throws IOException {
        this.config = config;
        folder = config.getParent();
        StringBuilder section = new StringBuilder("\ncluster:\n  nodes:\n");
        ClusterSettings.onLoopback(3, ClusterSettings.USUAL_TIMEOUT).nodes().forEach((node, address) -> {
            consolePorts.put(node, address.getPort());
            section.append("    %d: {address: 127.0.0.1:%2$d, listen: {console: 127.0.0.1:%2$d}}\n"
                    .formatted(node, address.getPort()));
        });
        Files.writeString(config, section, StandardOpenOption.APPEND);
    }

    Path data(int node) {
        return folder.resolve("node-" + node);
    }

    void start(int... nodes) throws IOException {
        for (int node : nodes) {
            lastLines.remove(node);
            Process process = launcher.apply(
                            node, Jar.command("run", "--config", config, "--data", data(node), "--node", node))
                    .redirectError(ProcessBuilder.Redirect.appendTo(
                            folder.resolve("log-" + node).toFile()))
                    .start();
            processes.put(node, process);
            new Thread(new FutureTask<>(
                            () -> process.inputReader(UTF_8).lines().forEach(text -> {
                                lastLines.put(node, text);
                                if (text.contains("role=leader")) {
                                    leaders.add(new Line(node, process, text));
                                }
                            }),
                            null))
                    .start();
        }
    }

    /** The next node to say that it leads. */
    Jar.Running awaitLeader() throws Exception {
        Line line = leaders.poll(60, TimeUnit.SECONDS);
        assertThat(line).as(this::logs).isNotNull();
        leader = line.node;
        return new Jar.Running(line.process, line.text);
    }

    /**
     * Whichever node leads once all the others follow. On a busy machine there may be an election that no test asked
     * for.
     */
    Jar.Running awaitCalm() throws Exception {
        Jar.await(() -> lastLines.values().stream()
                                .filter(line -> line.contains("role=follower"))
                                .count()
                        == processes.size() - 1
                && processes.keySet().stream().anyMatch(this::isLeading));
        leaders.clear();
        leader = processes.keySet().stream()
                .filter(node -> lastLines.get(node).contains("role=leader"))
                .findFirst()
                .orElseThrow();
        return new Jar.Running(processes.get(leader), lastLines.get(leader));
    }

    void awaitFollowing(int node) throws InterruptedException {
        for (long limit = System.nanoTime() + 60 * Times.SECOND;
                !lastLines.getOrDefault(node, "").contains("role=follower");
                Thread.sleep(10)) {
            assertThat(System.nanoTime() - limit).as(this::logs).isNegative();
        }
    }

    int[] followers() {
        return IntStream.of(1, 2, 3).filter(node -> node != leader).toArray();
    }

    void kill(int node) {
        processes.remove(node).destroyForcibly().onExit().join();
    }

    /** Returns the exit status after a SIGTERM. */
    int terminate(int node) throws InterruptedException {
        Process process = processes.remove(node);
        process.destroy();
        return process.waitFor();
    }

    String get(int node, String path) throws Exception {
        URI uri = URI.create("http://127.0.0.1:" + consolePorts.get(node) + path);
        HttpResponse<String> answer = HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
        return answer.statusCode() + " " + answer.body();
    }

    String logs() {
        StringBuilder all = new StringBuilder();
        for (int node = 1; node <= 3; node++) {
            try {
                all.append("node ").append(node).append(":\n").append(Files.readString(folder.resolve("log-" + node)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return all.toString();
    }

    @Override
    public void close() {
        List.copyOf(processes.keySet()).forEach(this::kill);
    }

    /** A leader that has given way closes its ports before it says so. */
    private boolean isLeading(int node) {
        String line = lastLines.getOrDefault(node, "");
        if (!line.contains("role=leader")) {
            return false;
        }
        try (Socket socket = new Socket()) {
            socket.connect(new Jar.Running(processes.get(node), line).address("otto"));
            return true;
        } catch (IOException closed) {
            return false;
        }
    }
}

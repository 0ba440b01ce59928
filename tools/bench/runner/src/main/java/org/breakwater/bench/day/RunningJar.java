package org.breakwater.bench.day;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The exchange's process, or a node's. Closing it is a SIGKILL. */
final class RunningJar implements AutoCloseable {
    private final Path data;
    private final Process process;
    private final HttpClient http = HttpClient.newHttpClient();
    private final CountDownLatch spoken = new CountDownLatch(1);
    /** A node prints another for each role that it takes. */
    private volatile String ready = "";

    RunningJar(List<String> java, DayFile file, String folder, String... flags) throws IOException {
        data = file.config().resolveSibling(folder);
        List<String> command = new ArrayList<>(java);
        command.addAll(List.of("run", "--config", file.config().toString(), "--data", data.toString()));
        command.addAll(List.of(flags));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        new Thread(this::listen, "output").start();
    }

    void awaitReady() throws InterruptedException {
        spoken.await();
    }

    boolean leads() {
        return ready.contains("role=leader");
    }

    InetSocketAddress address(String service) throws IOException, InterruptedException {
        awaitReady();
        Matcher address = Pattern.compile(" " + service + "=([\\d.]+):(\\d+)").matcher(ready);
        if (!address.find()) {
            throw new IOException("the exchange did not start");
        }
        return new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2)));
    }

    /** What it holds of the machine's memory, without the page cache. */
    double residentMb() throws IOException {
        String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
        return Long.parseLong(status.replaceFirst("(?s).*RssAnon:\\s*(\\d+).*", "$1")) / 1024.0;
    }

    long processorNanos() {
        return process.info().totalCpuDuration().orElseThrow().toNanos();
    }

    /** Reads the processor time of the engine's thread, as Linux counts it. */
    LongSupplier engineClock() throws IOException {
        try (DirectoryStream<Path> threads =
                Files.newDirectoryStream(Path.of("/proc", Long.toString(process.pid()), "task"))) {
            for (Path thread : threads) {
                if (Files.readString(thread.resolve("comm")).startsWith("breakwater-engi")) {
                    return () -> firstNumberIn(thread.resolve("schedstat"));
                }
            }
        }
        throw new IOException("the exchange has no engine's thread");
    }

    /** The blocks that its data directory takes. Its files have holes, so their lengths would say too much. */
    long diskBytes() throws IOException {
        try (BufferedReader du =
                new ProcessBuilder("du", "-sk", data.toString()).start().inputReader()) {
            return 1_024 * Long.parseLong(du.readLine().replaceFirst("\\s.*", ""));
        }
    }

    /** Calls the console's API as the operator. With no body, that is a GET. */
    String call(String route, String body, String password) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + address("console").getPort() + "/api/" + route))
                .header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((DayFile.OPERATOR + ":" + password).getBytes(US_ASCII)))
                .header("Content-Type", "application/json")
                .method(body.isEmpty() ? "GET" : "POST", HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException("/api/" + route + " answered " + response.body());
        }
        return response.body();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private void listen() {
        Sockets.untilClosed(() -> {
            for (String line = process.inputReader().readLine();
                    line != null;
                    line = process.inputReader().readLine()) {
                ready = line;
                spoken.countDown();
            }
        });
        spoken.countDown();
    }

    private static long firstNumberIn(Path file) {
        try {
            return Long.parseLong(Files.readString(file).split(" ", -1)[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

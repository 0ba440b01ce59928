package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SystemClock;

/** Runs the shipped jar as a user would. */
final class Jar {
    record Result(int status, String out, String err) {
        Result assertFine() {
            assertThat(status).as("%s%s", out, err).isZero();
            return this;
        }

        /** One line, and no stack trace. */
        void assertMistake(String cause) {
            assertThat(status).as(err).isEqualTo(2);
            assertThat(err).hasLineCount(1).contains(cause);
        }
    }

    /** A running exchange, once it has said that it is ready. */
    record Running(Process process, String ready) implements AutoCloseable {
        InetSocketAddress address(String service) {
            Matcher address =
                    Pattern.compile(" " + service + "=([\\d.]+):(\\d+)").matcher(ready);
            assertThat(address.find()).as(ready).isTrue();
            return new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2)));
        }

        /** As the operator, whose password {@link Jar#init} has set. */
        Result ctl(String arguments) throws Exception {
            return type("secret\n", (Object[])
                    ("ctl --user ops --url 127.0.0.1:" + address("console").getPort() + " " + arguments).split(" "));
        }

        String get(String path) throws Exception {
            URI uri = URI.create("http://127.0.0.1:" + address("console").getPort() + path);
            return HttpClient.newHttpClient()
                    .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString())
                    .body();
        }

        /** Such as STOP or HUP. */
        void signal(String name) throws Exception {
            assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                            .start()
                            .waitFor())
                    .isZero();
        }

        int terminate() throws InterruptedException {
            process.destroy();
            return process.waitFor();
        }

        /** SIGKILL. */
        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Short runs start sooner without the optimising compiler. */
    private static final String COMPILERS =
            System.getProperty("long") == null ? "-XX:TieredStopAtLevel=1" : "-XX:+TieredCompilation";

    /** What the exchanges that the tests run have logged. */
    private static final ProcessBuilder.Redirect LOG =
            ProcessBuilder.Redirect.appendTo(new File("target/exchanges.log"));

    private Jar() {}

    static Result run(Object... arguments) throws Exception {
        return type("", arguments);
    }

    static Result type(String input, Object... arguments) throws Exception {
        return finish(command(arguments), input);
    }

    static Result finish(ProcessBuilder command, String input) throws Exception {
        Path err = Files.createTempFile("breakwater", ".err");
        try {
            Process process = command.redirectError(err.toFile()).start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Result(process.waitFor(), out, Files.readString(err));
        } finally {
            Files.delete(err);
        }
    }

    /** For a journal that {@link #windTo} has put ahead of the system's clock. */
    static ProcessBuilder runningAhead(Path config, Path data) {
        ProcessBuilder run = running(config, data);
        run.command().add("--allow-clock-behind");
        return run;
    }

    /** Skips the test without it, unless {@code -Dtools} says that it must be there. */
    static Path need(String name, Stream<Path> places) {
        Optional<Path> found = places.filter(Files::exists).findFirst();
        assumeTrue(found.isPresent() || System.getProperty("tools") != null, name + " is not installed");
        return found.orElseThrow();
    }

    static Running start(Path config, Path data) throws IOException {
        return start(running(config, data));
    }

    static ProcessBuilder running(Path config, Path data, String... jvmFlags) {
        ProcessBuilder run = command("run", "--config", config, "--data", data).redirectError(LOG);
        List<String> words = new ArrayList<>(run.command());
        words.addAll(2, List.of(jvmFlags));
        return run.command(words);
    }

    /** One of the JDK's own programs. */
    static String tool(Path folder, String command) throws Exception {
        List<String> words = new ArrayList<>(List.of(command.split(" ")));
        words.set(
                0, Path.of(System.getProperty("java.home"), "bin", words.get(0)).toString());
        Process tool = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String out = new String(tool.getInputStream().readAllBytes(), UTF_8);
        assertThat(tool.waitFor()).as(out).isZero();
        return out;
    }

    static void withoutConsole(Path config) throws IOException {
        Files.writeString(config, Files.readString(config).replaceAll("\n  console: .*", ""));
    }

    /** The exchange's clock never goes back, so its next start carries on from this long before the next midnight. */
    static void windTo(Path data, Duration beforeMidnight) throws Exception {
        LocalDate today = Day.findIn(data).stream()
                .map(day -> LocalDate.parse(day.name()))
                .reduce(LocalDate.of(2029, 1, 1), (earlier, later) -> later);
        Exchange.in(data)
                .clock(() -> Times.midnightAfter(today) - beforeMidnight.toNanos())
                .start()
                .close();
    }

    static Running start(ProcessBuilder run) throws IOException {
        Process process = run.start();
        String ready = process.inputReader(UTF_8).readLine();
        assertThat(ready).startsWith("ready");
        return new Running(process, ready);
    }

    /** What "init" writes, on free ports, with a password for each port named. */
    static Path init(Path folder, String... ports) throws Exception {
        run("init", folder).assertFine();
        Path config = folder.resolve("exchange.yaml");
        Files.writeString(config, Files.readString(config).replaceAll(":(900\\d|8080)", ":0"));
        for (String port : ports) {
            type("secret\n", "passwd", port, "--config", config).assertFine();
        }
        return config;
    }

    static ProcessBuilder command(Object... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(Stream.concat(
                        Stream.of(
                                java,
                                COMPILERS,
                                "-Dsun.misc.unsafe.memory.access=allow",
                                "-jar",
                                "target/breakwater.jar"),
                        Stream.of(arguments).map(String::valueOf))
                .toList());
    }

    /** With a clock that reads this now. */
    static ProcessBuilder at(String instant, ProcessBuilder command) {
        command.environment().put(SystemClock.SHIFT, Instant.now() + "/" + instant);
        return command;
    }

    static void await(Callable<Boolean> condition) throws Exception {
        for (long limit = System.nanoTime() + 60 * Times.SECOND; !condition.call(); Thread.sleep(50)) {
            assertThat(System.nanoTime() - limit).as("time past the limit").isNegative();
        }
    }
}

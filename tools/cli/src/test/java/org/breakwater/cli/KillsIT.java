package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** SIGKILL, over and over, with a client at work on each protocol. {@code -Dkills=200} sets how often. */
@Tag("slow")
class KillsIT {
    private enum Moment {
        UNDER_LOAD,
        IN_A_SNAPSHOT,
        IN_RECOVERY,
        IN_A_ROLL
    }

    private static final List<Moment> CYCLE = List.of(
            Moment.UNDER_LOAD,
            Moment.IN_A_SNAPSHOT,
            Moment.IN_RECOVERY,
            Moment.IN_A_ROLL,
            Moment.UNDER_LOAD,
            Moment.UNDER_LOAD,
            Moment.IN_RECOVERY,
            Moment.UNDER_LOAD);

    private final Random random = new Random(Long.getLong("seed", 1));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, String> passwords = new HashMap<>();
    private final Witnesses witnesses = new Witnesses(passwords);
    private final Map<String, Integer> kills = new TreeMap<>();

    @TempDir
    Path folder;

    Path config;
    Path data;

    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void noAcknowledgedOrderIsLostOrDoubledAndNoClientSeesAGapOrAChange() throws Exception {
        config = Jar.init(folder);
        for (String name : List.of("BFIX", "BOTTO", "MSQF", "ops")) {
            passwords.put(name, Passwords.beside(config).generate(name));
        }
        data = folder.resolve("data");
        String withConsole = Files.readString(config);
        Jar.windTo(data, Duration.ofHours(12));
        for (int round = 0; round < Integer.getInteger("kills", 4); round++) {
            Moment moment = CYCLE.get(round % CYCLE.size());
            Files.writeString(config, withConsole);
            if (moment != Moment.IN_A_SNAPSHOT) {
                Jar.withoutConsole(config);
            }
            kills.merge(moment == Moment.IN_RECOVERY ? killInRecovery() : kill(moment), 1, Integer::sum);
        }
        kill(Moment.UNDER_LOAD);
        threads.shutdown();
        // The last answers may have gone out before their events were written, and a start makes those again.
        Jar.start(Jar.runningAhead(config, data)).close();

        System.out.println(kills + "; " + witnesses.compareWith(Day.findIn(data)));
        Jar.run("verify", data).assertFine();
    }

    /** From when it has opened the journal, which is the first thing that it does with the directory. */
    private String killInRecovery() throws Exception {
        Process process = Jar.runningAhead(config, data).start();
        Path maps = Path.of("/proc", Long.toString(process.pid()), "maps");
        await(() -> catchThrowable(() -> assertThat(maps).content().contains(".cq4")) == null);
        LockSupport.parkNanos(random.nextInt(400) * Times.MILLISECOND);
        boolean ready = process.getInputStream().available() > 0;
        process.destroyForcibly().waitFor();
        return ready ? "just after recovery" : "in recovery";
    }

    private String kill(Moment moment) throws Exception {
        if (moment == Moment.IN_A_ROLL) {
            Jar.windTo(data, Duration.ofSeconds(3));
        }
        int days = Day.findIn(data).size();
        List<Future<?>> clients;
        String when = "under load";
        Path day;
        try (Jar.Running exchange = Jar.start(Jar.runningAhead(config, data))) {
            day = Path.of(exchange.ready().replaceFirst(".* journal=", ""));
            clients = witnesses.trade(exchange, threads, day.toString(), moment == Moment.IN_A_ROLL);
            if (moment == Moment.IN_A_ROLL) {
                await(() -> Files.exists(data.resolve("partial"))
                        || Day.findIn(data).size() > days);
                LockSupport.parkNanos(Times.MILLISECOND * random.nextInt(3) * random.nextInt(20));
                when = "in a roll";
            } else {
                await(() -> witnesses.allAreTrading() || clients.stream().anyMatch(Future::isDone));
                LockSupport.parkNanos(random.nextInt(300) * Times.MILLISECOND);
            }
            if (moment == Moment.IN_A_SNAPSHOT) {
                int before = new Day(day).snapshots().sequences().size();
                askForSnapshot(exchange);
                await(() -> Files.exists(day.resolve("snapshots/partial"))
                        || new Day(day).snapshots().sequences().size() > before);
            }
        }
        for (Future<?> client : clients) {
            client.get();
        }
        if (moment == Moment.IN_A_SNAPSHOT) {
            when = Files.deleteIfExists(day.resolve("snapshots/partial")) ? "in a snapshot" : "just after a snapshot";
        }
        return when;
    }

    private void askForSnapshot(Jar.Running exchange) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(
                        "http://127.0.0.1:" + exchange.address("console").getPort() + "/api/snapshot"))
                .header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString(("ops:" + passwords.get("ops")).getBytes(US_ASCII)))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{}"))
                .build();
        var unused = HttpClient.newHttpClient().sendAsync(request, HttpResponse.BodyHandlers.discarding());
    }

    private static void await(BooleanSupplier condition) {
        for (long limit = System.nanoTime() + 60 * Times.SECOND;
                !condition.getAsBoolean();
                LockSupport.parkNanos(Times.MILLISECOND / 2)) {
            assertThat(System.nanoTime() - limit).as("time past the limit").isNegative();
        }
    }
}

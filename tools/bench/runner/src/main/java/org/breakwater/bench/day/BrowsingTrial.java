package org.breakwater.bench.day;

import java.io.IOException;
import java.io.InputStream;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.breakwater.bench.workload.Readings;
import org.breakwater.journal.Day;

/**
 * Quotes the shipped jar with chain pages open and shut by turns, and then reviews the day that it has recorded. The
 * arguments are a scratch folder, the numbers of series and of quotes, and then the command that runs the jar.
 */
public final class BrowsingTrial {
    private static final int PAGES = 10;
    private static final int TURNS = 20;
    private static final int WARM_UP_REQUESTS = 3_000;
    private static final int STEPS = 50;

    private final Chain chain;
    private final Path folder;
    private final List<String> java;
    private final Readings readings = new Readings();
    private volatile boolean pagesAreOpen;

    private BrowsingTrial(Path folder, int series, List<String> java) {
        this.chain = new Chain(series);
        this.folder = folder;
        this.java = java;
    }

    public static void main(String[] arguments) throws Exception {
        BrowsingTrial trial = new BrowsingTrial(
                Path.of(arguments[0]),
                Integer.parseInt(arguments[1]),
                List.of(arguments).subList(3, arguments.length));
        Readings.print(() -> {
            trial.trade(Long.parseLong(arguments[2]));
            trial.review();
            return trial.readings;
        });
    }

    private void trade(long quotes) throws Exception {
        ScheduledExecutorService browsers = Executors.newScheduledThreadPool(2);
        try (DatagramSocket subscriber = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                AwayMarket away = new AwayMarket(chain)) {
            DayFile file = DayFile.write(folder, chain, subscriber.getLocalPort(), away, false);
            try (RunningJar exchange = new RunningJar(java, file, "data");
                    Makers makers = new Makers(chain, away, exchange.address("sqf"), file.passwords())) {
                makers.fill();
                // Compiling the web server is a cost of the first minutes, and not of an open page.
                for (int i = 0; i < WARM_UP_REQUESTS; i++) {
                    showChain(exchange, file, i % PAGES);
                }
                List<Future<?>> pages = IntStream.range(0, PAGES)
                        .<Future<?>>mapToObj(page -> browsers.scheduleAtFixedRate(
                                () -> {
                                    if (pagesAreOpen) {
                                        showChain(exchange, file, page);
                                    }
                                },
                                page * 1_000L / PAGES,
                                1_000,
                                TimeUnit.MILLISECONDS))
                        .toList();
                takeTurns(makers, exchange, file, quotes);
                if (pages.stream().anyMatch(Future::isDone)) {
                    throw new IllegalStateException("a page stopped refreshing");
                }
            }
        } finally {
            browsers.shutdownNow();
        }
    }

    /** The turns go shut, open, open, shut, so that a drift of the machine's speed favours neither. */
    private void takeTurns(Makers makers, RunningJar exchange, DayFile file, long quotes) throws Exception {
        try (Customer customer = new Customer(exchange.address("otto"), file.passwordOf(Customer.NAME))) {
            FutureTask<Histogram> orders = new FutureTask<>(() -> customer.trade(chain.series));
            new Thread(orders, "customer").start();
            makers.quote(quotes / 5, 0);
            double[] seconds = new double[2];
            for (int turn = 0; turn < TURNS; turn++) {
                pagesAreOpen = (turn + 1) / 2 % 2 == 1;
                seconds[pagesAreOpen ? 1 : 0] += 1 / makers.quote(quotes * 4 / 5 / TURNS, 0);
            }
            pagesAreOpen = false;
            customer.stop();
            orders.get();
            readings.put("pagesRatio", seconds[0] / seconds[1]);
        }
    }

    private void showChain(RunningJar exchange, DayFile file, int page) {
        try {
            String series = Chain.option(page * (chain.series / PAGES)).symbol();
            if (!exchange.call("chain?series=" + series, "", file.passwordOf(DayFile.OPERATOR))
                    .contains("\"askQty\"")) {
                throw new IllegalStateException("the chain has no prices");
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The slowest moments to reach are those just before each snapshot, and the last. */
    private void review() throws Exception {
        long start = System.nanoTime();
        if (command("verify")
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException("the day does not verify");
        }
        readings.put("verifySeconds", secondsSince(start));
        Day day = Day.findIn(folder.resolve("data")).get(0);
        List<Long> moments = new ArrayList<>(day.snapshots().sequences());
        moments.set(0, day.events().end());
        Process review = command("review", "--listen", "0").start();
        try {
            URI address = URI.create(review.inputReader().readLine().replace("ready ", ""));
            readings.put("timelineSeconds", secondsFor(address, "timeline"));
            double slowest = 0;
            for (long moment : moments) {
                slowest = Math.max(slowest, secondsFor(address, "moment?at=" + (moment - STEPS)));
            }
            start = System.nanoTime();
            for (int left = STEPS - 1; left >= 0; left--) {
                secondsFor(address, "moment?at=" + (moments.get(moments.size() - 1) - left));
            }
            readings.put("stepMillis", 1_000 * secondsSince(start) / STEPS).put("jumpSeconds", slowest);
        } finally {
            review.destroyForcibly().waitFor();
        }
    }

    private ProcessBuilder command(String name, String... flags) {
        List<String> words = new ArrayList<>(java);
        words.replaceAll(word -> word.replaceFirst("-Xmx\\w+", "-Xmx2g"));
        words.addAll(List.of(name, folder.resolve("data").toString()));
        words.addAll(List.of(flags));
        return new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    private static double secondsFor(URI review, String route) throws IOException {
        long start = System.nanoTime();
        try (InputStream answer = review.resolve("api/" + route).toURL().openStream()) {
            answer.readAllBytes();
        }
        return secondsSince(start);
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}

package org.breakwater.bench;

import java.io.IOException;
import java.util.List;
import org.breakwater.bench.day.BrowsingTrial;
import org.breakwater.bench.day.DayTrial;
import org.breakwater.bench.day.FailoverTrial;
import org.breakwater.bench.day.OrdersTrial;
import org.breakwater.bench.day.StallTrial;
import org.breakwater.bench.market.MarketTrial;
import org.breakwater.bench.market.QuoteTrial;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.messages.Protocol;

/** The parts of the benchmark that show what a user gets: the shipped jar, with every service on, from outside. */
record RealDay(Forks forks, Figures figures) {
    private static final int ROUNDS = 3;

    void day() throws IOException, InterruptedException {
        Rounds days = Rounds.of(
                "day",
                ROUNDS,
                () -> day(20_000, 5_000_000, 0),
                () -> day(20_000, 50_000_000, 0),
                () -> forks.client(DayTrial.class, 20_000, 50_000_000, 0, 1),
                () -> day(200_000, 5_000_000, 100_000));
        figures.add(
                "dayQuotesPerSecond",
                days.of(1, "perSecond"),
                "50 million quotes in 20,000 series, as fast as they are answered");
        figures.add(
                "dayPostTradeRatio",
                days.ratio(2, 1, "perSecond"),
                "that rate with a depth feed and a drop copy for each maker, over without");
        figures.add("dayFillsPerQuote", days.of(1, "fillsPerQuote"), "executions that the makers were told of");
        figures.add("dayFeedLagSeconds", days.of(1, "feedLagSeconds"), "after the last answer");
        figures.add(
                "dayRestartSeconds",
                days.of(1, "restartSeconds"),
                "from the start after a SIGKILL to the first answer");
        figures.add(
                "dayRestartGrowth",
                days.ratio(1, 0, "restartSeconds"),
                "that, over the same after a tenth of the quotes");
        figures.addPercentiles("dayOrder", days, 3, "order");
        figures.add(
                "dayResidentMb",
                days.of(3, "residentMb"),
                "in 200,000 series with 4 million sides, at 100,000 quotes a second");
        figures.add("dayLargeRestartSeconds", days.of(3, "restartSeconds"), "at that size");
    }

    void orders(boolean quick) throws IOException, InterruptedException {
        int messages = quick ? 400_000 : 4_000_000;
        List<String> names = List.of("otto", "ottoRandom", "fix", "fixRandom");
        Rounds floods = Rounds.of(
                "orders",
                quick ? 1 : ROUNDS,
                () -> forks.client(OrdersTrial.class, Protocol.OTTO.name(), "counting", messages),
                () -> forks.client(OrdersTrial.class, Protocol.OTTO.name(), "random", messages),
                () -> forks.client(OrdersTrial.class, Protocol.FIX.name(), "counting", messages),
                () -> forks.client(OrdersTrial.class, Protocol.FIX.name(), "random", messages));
        for (String name : names) {
            int side = names.indexOf(name);
            figures.add(name + "PerSecond", floods.of(side, "perSecond"), "orders, replaces and cancels, on 16 ports");
            figures.add(name + "ProcessorNanos", floods.of(side, "processorNanos"), "of the whole process, for each");
            figures.add(name + "DiskBytes", floods.of(side, "diskBytes"), "in the data directory, for each");
            figures.add(name + "P50", floods.of(side, "orderP50"), "microseconds, the median wait of a lone order");
            figures.add(
                    name + "FloorP50", floods.of(side, "floorP50"), "that of a server that only forces each request");
            for (String percentile : List.of("P50", "P99")) {
                figures.add(
                        name + percentile + "OverFloor",
                        floods.each(round -> round.get(side).get("order" + percentile)
                                / round.get(side).get("floor" + percentile)),
                        "a lone order's wait, over that server's");
            }
        }
    }

    void market() throws IOException, InterruptedException {
        Rounds days = Rounds.of(
                "a million series", ROUNDS, () -> day(20_000, 5_000_000, 0), () -> day(1_000_000, 5_000_000, 0));
        figures.add("marketQuotesPerSecond", days.of(1, "perSecond"), "5 million quotes in 1,000,000 series");
        figures.add(
                "marketQuoteTimeRatio",
                days.ratio(0, 1, "perSecond"),
                "the time for a quote there, over that in 20,000 series");
        figures.add("marketResidentMb", days.of(1, "residentMb"), "with 20 million quote sides");

        figures.add(
                "marketRestartSeconds",
                days.of(1, "restartSeconds"),
                "from the start after a SIGKILL to the first answer");

        Rounds inputs = Rounds.of("whole-market inputs", ROUNDS, () -> forks.alone("6g", MarketTrial.class, "1000000"));
        for (String what : List.of("opening", "awayDrop", "kill", "loss", "close", "dayEnd", "roll")) {
            figures.add(what + "Millis", inputs.of(0, what), "of the engine's time, in all");
            figures.add(what + "StallMillis", inputs.of(0, what + "Longest"), "the longest of its inputs");
        }
    }

    void stalls() throws IOException, InterruptedException {
        Rounds rounds = Rounds.of(
                "stalls", ROUNDS, () -> forks.client(StallTrial.class), () -> forks.alone("2g", QuoteTrial.class));
        figures.add(
                "stallMillis",
                rounds.of(0, "engine"),
                "of the engine's time, an order's longest wait while another member does its worst");
        figures.add("stallWallMillis", rounds.of(0, "longest"), "the same by the clock");
        figures.addPercentiles("stallOrder", rounds, 0, "order");
        for (String shape : List.of("neighbours", "scattered", "single", "crossing")) {
            figures.add(shape + "QuoteNanos", rounds.of(1, shape), "of the engine's time, among 100 makers");
        }
    }

    void browsing() throws IOException, InterruptedException {
        Rounds days = Rounds.of("browsing", ROUNDS, () -> forks.client(BrowsingTrial.class, 200_000, 50_000_000));
        figures.add(
                "chainPagesRatio",
                days.of(0, "pagesRatio"),
                "the rate of quotes and orders with ten chain pages open, over with none");
        figures.add(
                "verifySeconds",
                days.of(0, "verifySeconds"),
                "for 50 million quotes in 200,000 series, in a 2 GB heap");
        figures.add(
                "reviewJumpRatio",
                days.each(day -> day.get(0).get("jumpSeconds") / day.get(0).get("verifySeconds")),
                "the slowest jump in a review of that day, over that");
        figures.add("reviewStepMillis", days.of(0, "stepMillis"), "a step forward");
        figures.add("reviewTimelineSeconds", days.of(0, "timelineSeconds"), "until the first of the timeline");
    }

    void cluster() throws IOException, InterruptedException {
        Rounds three = Rounds.of(
                "cluster",
                ROUNDS,
                () -> forks.client(FailoverTrial.class, 500_000),
                () -> forks.client(FailoverTrial.class, 5_000_000));
        figures.add("clusterQuotesPerSecond", three.of(1, "perSecond"), "on three nodes of the shipped jar");
        figures.add(
                "failoverSeconds",
                three.of(1, "seconds"),
                "from a SIGKILL of the leader, after 5 million quotes, to an order answered by the next");
        figures.add("failoverGrowth", three.ratio(1, 0, "seconds"), "that, over the same after a tenth of the quotes");
    }

    private Readings day(int series, long quotes, int rate) throws IOException, InterruptedException {
        return forks.client(DayTrial.class, series, quotes, rate, 0);
    }
}

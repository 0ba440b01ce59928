package org.breakwater.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What {@code breakwater bench} runs. The arguments are the peer's class path, "quick" or "full", and "json" or
 * "table".
 */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        boolean quick = arguments[1].equals("quick");
        int rounds = quick ? 3 : 5;
        Forks forks = new Forks(arguments[0], quick ? 3_000_000 : 6_000_000);
        Figures figures = new Figures();

        Comparison engine = Comparison.run(forks, "engine", "engine", rounds);
        figures.add("engineRatio", engine.ratio(), "our whole engine over exchange-core's bare book");
        figures.add("engineMillions", engine.ourMillions(), "million messages a second");
        figures.add("peerEngineMillions", engine.peerMillions(), "million messages a second");

        Comparison journaled = Comparison.run(forks, "journaled", peersBestWaits(forks), rounds);
        figures.add("journaledRatio", journaled.ratio(), "our synced pipeline over exchange-core's");
        figures.add("journaledMillions", journaled.ourMillions(), "million messages a second");
        figures.add("peerJournaledMillions", journaled.peerMillions(), "million messages a second");
        figures.add(
                "allocatedBytesPerMessage",
                journaled.ourBytesPerMessage(),
                "on the heap, by all of our pipeline's threads");

        if (!quick) {
            console(forks, figures, rounds);
            review(forks, figures);
        }
        figures.add("killCostRatio", Scaling.killCost(), "killing 100 orders among 1,000,000, over among 10,000");
        figures.add("tickCostRatio", Scaling.tickCost(), "a tick among 10,000 idle sessions, over among 100");

        System.out.println(arguments[2].equals("json") ? figures.json() : figures.table());
    }

    private static void console(Forks forks, Figures figures, int rounds) throws IOException, InterruptedException {
        DoubleStream.Builder withPages = DoubleStream.builder();
        DoubleStream.Builder withConsole = DoubleStream.builder();
        for (int round = 1; round <= rounds; round++) {
            System.err.println("console, round " + round + " of " + rounds);
            double bare = forks.ours("journaled").perSecond();
            withPages.add(forks.ours("pages").perSecond() / bare);
            withConsole.add(forks.ours("console").perSecond() / bare);
        }
        figures.add(
                "consoleRatio", Spread.of(withConsole.build()), "our pipeline with the console running, over without");
        figures.add("pagesRatio", Spread.of(withPages.build()), "the same with fifty pages open, one of them stalled");
    }

    private static void review(Forks forks, Figures figures) throws IOException, InterruptedException {
        List<double[]> large = new ArrayList<>();
        DoubleStream.Builder growth = DoubleStream.builder();
        for (int round = 1; round <= 3; round++) {
            System.err.println("replay tools, round " + round + " of 3");
            large.add(forks.review(10_000_000));
            growth.add(large.get(round - 1)[1] / forks.review(1_000_000)[1]);
        }
        figures.add(
                "verifyTimeRatio",
                Spread.of(large.stream().mapToDouble(seconds -> seconds[1] / seconds[0])),
                "verifying 10 million inputs, over recording them");
        figures.add(
                "explainTimeRatio",
                Spread.of(large.stream().mapToDouble(seconds -> seconds[2] / seconds[1])),
                "explaining their last order, over verifying them");
        figures.add(
                "stateTimeRatio",
                Spread.of(large.stream().mapToDouble(seconds -> seconds[3] / seconds[1])),
                "the state near their end, over verifying them");
        figures.add("verifyGrowth", Spread.of(growth.build()), "verifying 10 million inputs, over 1 million");
    }

    /** Spinning is left out: the peer has more threads than most machines have cores to spare. */
    private static String peersBestWaits(Forks forks) throws IOException, InterruptedException {
        String best =
                forks.peer("YIELDING").perSecond() > forks.peer("BLOCKING").perSecond() ? "YIELDING" : "BLOCKING";
        System.err.println("exchange-core is faster here with " + best + " waits");
        return best;
    }
}

package org.breakwater.bench;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.breakwater.bench.flow.PipelineTrial;
import org.breakwater.bench.workload.Readings;

/** The part of the benchmark in which exchange-core gets the same messages. */
final class BesidePeer {
    private static final String RATE = "millions";
    private static final String MILLIONS = "million messages a second";

    /** Spinning is left out: the peer has more threads than most machines have cores to spare. */
    private static final List<String> FOR_THROUGHPUT = List.of("throughput-YIELDING", "throughput-BLOCKING");

    private static final List<String> FOR_LATENCY =
            List.of("throughput-YIELDING", "throughput-BLOCKING", "latency-YIELDING", "latency-BLOCKING");

    private final Forks forks;
    private final Figures figures;
    private final boolean quick;
    private final int rounds;
    private final String mix;

    BesidePeer(Forks forks, Figures figures, boolean quick) {
        this.forks = forks;
        this.figures = figures;
        this.quick = quick;
        rounds = quick ? 3 : 5;
        mix = quick ? "3000000" : "6000000";
    }

    void journaled() throws IOException, InterruptedException {
        String best =
                peersBest(FOR_THROUGHPUT, settings -> -forks.peer(mix, settings).get(RATE));
        Rounds top = Rounds.of(
                        "journaled",
                        rounds,
                        () -> forks.alone("2g", PipelineTrial.class, mix),
                        () -> forks.peer(mix, best))
                .withSameTrades();
        figures.add("journaledRatio", top.ratio(0, 1, RATE), "our synced pipeline over exchange-core's");
        figures.add("journaledMillions", top.of(0, RATE), MILLIONS);
        figures.add("peerJournaledMillions", top.of(1, RATE), MILLIONS);
        figures.add(
                "allocatedBytesPerMessage",
                top.of(0, "bytesPerMessage"),
                "on the heap, by all of our pipeline's threads");
        latency(top.of(1, RATE).median() / 2, best);
    }

    private void latency(double millions, String bestForThroughput) throws IOException, InterruptedException {
        String rate = Double.toString(millions * 1e6);
        // About three seconds' worth, after the warm-up.
        String flow = Long.toString(Math.round(4e6 * millions));
        String best = quick
                ? bestForThroughput
                : peersBest(
                        FOR_LATENCY,
                        settings -> forks.peer(flow, settings, rate).get("latencyP99"));
        Rounds paced = Rounds.of(
                        "latency",
                        rounds,
                        () -> forks.alone("2g", PipelineTrial.class, flow, rate),
                        () -> forks.peer(flow, best, rate))
                .withSameTrades();
        figures.add(
                "latencyRatio",
                paced.ratio(0, 1, "latencyP99"),
                String.format(
                        Locale.ROOT, "our p99 over exchange-core's, journaled, at %.2f million a second", millions));
        figures.add(
                "latencyP50Ratio", paced.ratio(0, 1, "latencyP50"), "our median over exchange-core's, at that rate");
        figures.addPercentiles("latency", paced, 0, "latency");
        figures.addPercentiles("peerLatency", paced, 1, "latency");
    }

    private interface Cost {
        double of(String settings) throws IOException, InterruptedException;
    }

    /** By the median of several trials, since one may fall in a slow spell and leave the peer with poor settings. */
    private String peersBest(List<String> choices, Cost cost) throws IOException, InterruptedException {
        Rounds trials = Rounds.of(
                "exchange-core's settings",
                quick ? 1 : 3,
                choices.stream()
                        .<Rounds.Side>map(settings -> () -> new Readings().put("cost", cost.of(settings)))
                        .toArray(Rounds.Side[]::new));
        String best = Collections.min(
                choices,
                Comparator.comparingDouble(
                        settings -> trials.of(choices.indexOf(settings), "cost").median()));
        System.err.println("exchange-core does best here with " + best);
        return best;
    }
}

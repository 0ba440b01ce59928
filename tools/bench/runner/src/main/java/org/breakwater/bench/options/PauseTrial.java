package org.breakwater.bench.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import org.breakwater.bench.ports.Rig;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.journal.Day;
import org.breakwater.journal.Snapshots;
import org.breakwater.ports.sqf.SqfClient;
import org.breakwater.sequencer.Exchange;

/**
 * Takes a snapshot of a full {@link Market} while it is being quoted, and while a market maker with a 100 ms timeout is
 * logged in, and then recovers from it as after a crash. The arguments are a scratch folder and the number of series.
 */
public final class PauseTrial {
    private static final int ROUNDS_SINCE_THE_SNAPSHOT = 10_000;

    private PauseTrial() {}

    public static void main(String[] arguments) throws Exception {
        Readings.print(() -> run(Path.of(arguments[0]), Integer.parseInt(arguments[1])));
    }

    private static Readings run(Path scratch, int series) throws Exception {
        Readings readings = record(scratch, series);
        Snapshots snapshots = Day.findIn(scratch.resolve("data")).get(0).snapshots();
        // A crash leaves no closing snapshot.
        Files.delete(snapshots.file(Collections.max(snapshots.sequences())));
        System.gc();
        long start = System.nanoTime();
        try (Exchange exchange = Exchange.in(scratch.resolve("data")).start()) {
            exchange.drain();
            return readings.put("recoverySeconds", (System.nanoTime() - start) / 1e9);
        }
    }

    private static Readings record(Path scratch, int series) throws Exception {
        try (Rig rig = new Rig(
                scratch,
                Exchange.in(scratch.resolve("data"))
                        .listing(Market.listing(series))
                        .snapshotEvery(Long.MAX_VALUE),
                Protocol.SQF)) {
            Market market = new Market(series, rig.exchange::submit);
            market.quoteAway();
            market.logIn();
            market.fill();
            rig.exchange.drain();
            double pause = longestWait(rig, market);
            for (int i = 0; i < ROUNDS_SINCE_THE_SNAPSHOT; i++) {
                market.round();
            }
            return new Readings().put("pauseMillis", pause);
        }
    }

    private static double longestWait(Rig rig, Market market) throws Exception {
        try (SqfClient member = rig.marketMaker("LIVE", Duration.ofMillis(100), message -> {})) {
            Snapshots snapshots = rig.exchange.day().snapshots();
            int before = snapshots.sequences().size();
            long longest = 0;
            for (rig.exchange.submit(new TakeSnapshot()); snapshots.sequences().size() == before; ) {
                long start = System.nanoTime();
                market.round();
                rig.exchange.drain();
                longest = Math.max(longest, System.nanoTime() - start);
            }
            if (!member.isConnected()) {
                throw new IllegalStateException("a snapshot cost a live member its session");
            }
            return longest / 1e6;
        }
    }
}

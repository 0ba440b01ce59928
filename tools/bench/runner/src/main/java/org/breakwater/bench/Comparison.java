package org.breakwater.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.breakwater.bench.workload.Trial;

/** Alternating rounds of Breakwater and the peer, on the same messages. */
record Comparison(List<Trial.Result> ours, List<Trial.Result> peer) {
    private static final double MILLION = 1e6;

    static Comparison run(Forks forks, String ourMode, String peerMode, int rounds)
            throws IOException, InterruptedException {
        Comparison comparison = new Comparison(new ArrayList<>(), new ArrayList<>());
        for (int round = 1; round <= rounds; round++) {
            Trial.Result ours = forks.ours(ourMode);
            Trial.Result peer = forks.peer(peerMode);
            if (ours.trades() == 0 || ours.trades() != peer.trades() || ours.hash() != peer.hash()) {
                throw new IllegalStateException("the two sides made different trades: " + ours + " and " + peer);
            }
            comparison.ours.add(ours);
            comparison.peer.add(peer);
            System.err.printf(
                    Locale.ROOT,
                    "%s, round %d of %d: Breakwater %.2f, exchange-core %.2f million a second%n",
                    ourMode,
                    round,
                    rounds,
                    ours.perSecond() / MILLION,
                    peer.perSecond() / MILLION);
        }
        return comparison;
    }

    Spread ratio() {
        return Spread.of(IntStream.range(0, ours.size())
                .mapToDouble(
                        round -> ours.get(round).perSecond() / peer.get(round).perSecond()));
    }

    Spread ourMillions() {
        return Spread.of(ours.stream().mapToDouble(result -> result.perSecond() / MILLION));
    }

    Spread peerMillions() {
        return Spread.of(peer.stream().mapToDouble(result -> result.perSecond() / MILLION));
    }

    Spread ourBytesPerMessage() {
        return Spread.of(ours.stream().mapToDouble(Trial.Result::bytesPerMessage));
    }
}

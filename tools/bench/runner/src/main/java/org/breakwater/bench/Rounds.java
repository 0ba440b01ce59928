package org.breakwater.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.breakwater.bench.workload.Readings;

/** Trials that were run in turn, several times over, so that a slow spell of the machine falls on all of them. */
record Rounds(List<List<Readings>> rounds) {
    /** Runs one trial. */
    interface Side {
        Readings run() throws IOException, InterruptedException;
    }

    static Rounds of(String name, int count, Side... sides) throws IOException, InterruptedException {
        List<List<Readings>> rounds = new ArrayList<>();
        for (int round = 1; round <= count; round++) {
            System.err.println(name + ", round " + round + " of " + count);
            List<Readings> results = new ArrayList<>();
            for (Side side : sides) {
                results.add(side.run());
            }
            rounds.add(results);
        }
        return new Rounds(rounds);
    }

    /** Fails unless every side traded, and all made the same trades. */
    Rounds withSameTrades() {
        for (List<Readings> round : rounds) {
            if (round.get(0).get("trades") == 0
                    || round.stream()
                                    .map(side -> List.of(side.get("trades"), side.get("hash")))
                                    .distinct()
                                    .count()
                            > 1) {
                throw new IllegalStateException("the sides made different trades: " + round);
            }
        }
        return this;
    }

    Spread of(int side, String reading) {
        return each(round -> round.get(side).get(reading));
    }

    Spread ratio(int side, int over, String reading) {
        return each(round -> round.get(side).get(reading) / round.get(over).get(reading));
    }

    Spread each(ToDoubleFunction<List<Readings>> figure) {
        return Spread.of(rounds.stream().mapToDouble(figure));
    }
}

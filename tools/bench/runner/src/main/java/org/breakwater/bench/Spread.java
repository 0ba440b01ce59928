package org.breakwater.bench;

import java.util.stream.DoubleStream;

/** The median of some rounds, and their range. */
record Spread(double median, double least, double most) {
    static Spread of(DoubleStream rounds) {
        double[] sorted = rounds.sorted().toArray();
        return new Spread(
                (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2,
                sorted[0],
                sorted[sorted.length - 1]);
    }
}

package org.breakwater.engine.complex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SumsTest {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Legs(long[] weights, long[] lows, long[] highs) {
        /** No ratio is over three times another. */
        static Legs random(Random random, int count, int leastRatio, int... widths) {
            long[] lows = random.longs(count, 1, 50).toArray();
            return new Legs(
                    random.longs(count, leastRatio, 3L * leastRatio + 1)
                            .map(ratio -> random.nextBoolean() ? ratio : -ratio)
                            .toArray(),
                    lows,
                    Arrays.stream(lows)
                            .map(low -> low + widths[random.nextInt(widths.length)])
                            .toArray());
        }

        Sums sums() {
            return new Sums(weights, lows, highs, new Sums.Tries());
        }

        long netOf(long[] prices) {
            return IntStream.range(0, prices.length)
                    .mapToLong(leg -> weights[leg] * prices[leg])
                    .sum();
        }

        long[] anyPrices(Random random) {
            return IntStream.range(0, lows.length)
                    .mapToLong(leg -> random.nextLong(lows[leg], highs[leg] + 1))
                    .toArray();
        }

        NavigableSet<Long> everyNet(int from) {
            NavigableSet<Long> nets = new TreeSet<>();
            if (from == weights.length) {
                nets.add(0L);
            } else {
                everyNet(from + 1)
                        .forEach(rest -> LongStream.rangeClosed(lows[from], highs[from])
                                .forEach(price -> nets.add(rest + weights[from] * price)));
            }
            return nets;
        }
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void itAgreesWithAListOfEveryNetPrice(@ForAll long seed) {
        Random random = new Random(seed);
        Legs legs = Legs.random(random, random.nextInt(2, 6), random.nextInt(1, 7), 0, 1, 2, 5, 60);
        NavigableSet<Long> nets = legs.everyNet(0);
        for (long net = nets.first(); net <= nets.last(); net += 1 + random.nextInt(5)) {
            assertThat(legs.sums().ceiling(net)).isEqualTo(nets.ceiling(net));
            assertThat(legs.sums().floor(net)).isEqualTo(nets.floor(net));
        }
        assertThat(legs.sums().contains(nets.first() - 1) || legs.sums().contains(nets.last() + 1))
                .isFalse();

        long rest = legs.netOf(legs.anyPrices(random));
        long[] targets = random.longs(legs.lows.length, 0, 120).toArray();
        long[] prices = legs.sums().split(rest, targets);
        for (int leg = 0; leg < prices.length; leg++) {
            NavigableSet<Long> later = legs.everyNet(leg + 1);
            long nearest = Integer.MAX_VALUE;
            for (long price = legs.lows[leg]; price <= legs.highs[leg]; price++) {
                boolean isNearer = Math.abs(price - targets[leg]) < Math.abs(nearest - targets[leg]);
                nearest = isNearer && later.contains(rest - legs.weights[leg] * price) ? price : nearest;
            }
            assertThat(prices[leg]).isEqualTo(nearest);
            rest -= legs.weights[leg] * nearest;
        }
    }

    @Property(tries = 2_000, seed = "1", shrinking = ShrinkingMode.OFF)
    void itFindsPricesForTwoLegsOfAnyRatioAndForTenOfRatiosUpToThirty(@ForAll long seed) {
        Random random = new Random(seed);
        boolean isPair = random.nextBoolean();
        Legs legs = Legs.random(
                random,
                isPair ? 2 : random.nextInt(3, 11),
                random.nextInt(1, isPair ? 3_334 : 11),
                0,
                1,
                5,
                50,
                500,
                9_000_000);
        long net = legs.netOf(legs.anyPrices(random));
        Sums sums = legs.sums();

        assertThat(sums.contains(net)).isTrue();
        assertThat(legs.netOf(sums.split(net, legs.anyPrices(random)))).isEqualTo(net);
    }
}

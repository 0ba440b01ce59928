package org.breakwater.cli.demo;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.replay.text.InputException;

/** What each underlying and each option is worth. The underlyings take a random walk, which a seed repeats. */
final class Prices {
    /** Of an underlying's price, in a year. */
    private static final double VOLATILITY = 0.22;
    /** The volatility of one step, which is about what two seconds of a real day would bring. */
    private static final double STEP = 0.00008;
    /** How far from its middle strike an underlying may begin. */
    private static final double OPENING_SPREAD = 0.004;

    private final Random random;
    private final long today;
    private final List<Series> series;
    private final Map<OptionClass, Double> underlyings = new LinkedHashMap<>();

    Prices(ReferenceData listed, LocalDate today, long seed) {
        // Java's generator gives nearly the same first number for neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
        this.today = today.toEpochDay();
        series = listed.series.listed().stream()
                .filter(each -> !each.expiresBy(today.minusDays(1)))
                .toList();
        if (series.isEmpty()) {
            throw new InputException(
                    "the exchange file lists no series that has not expired, so there is nothing to trade");
        }
        series.stream()
                .collect(Collectors.groupingBy(Series::underlying, LinkedHashMap::new, Collectors.toList()))
                .forEach((underlying, all) -> {
                    long middle =
                            all.stream().mapToLong(Series::strike).sorted().toArray()[all.size() / 2];
                    underlyings.put(underlying, middle * (1 + OPENING_SPREAD * random.nextGaussian()));
                });
    }

    /** Those that can be traded, in order of listing. */
    List<Series> series() {
        return series;
    }

    void step() {
        underlyings.replaceAll((underlying, price) -> price * Math.exp(STEP * random.nextGaussian()));
    }

    /** What it would pay if exercised now, and its time value. */
    long valueOf(Series option) {
        double inTheMoney = (priceOf(option.underlying()) - option.strike()) * (option.isCall() ? 1 : -1);
        return Math.min(Price.MAX / 2, Math.round(Math.max(0, inTheMoney) + timeValueOf(option)));
    }

    /** As if the price at expiry had a logistic distribution. That has a short formula, and leaves no arbitrage. */
    double timeValueOf(Series option) {
        double price = priceOf(option.underlying());
        double scale = price * VOLATILITY * Math.sqrt((option.expiryDay() - today + 1) / 365.0 * 3) / Math.PI;
        return scale * Math.log1p(Math.exp(-Math.abs(price - option.strike()) / scale));
    }

    /** The first few underlyings, as a ticker would show them. */
    String ticker() {
        return underlyings.keySet().stream()
                .limit(4)
                .map(each -> each + " " + Price.format(Math.round(priceOf(each) / Price.CENT) * Price.CENT))
                .collect(Collectors.joining(", "));
    }

    /** A price that is so far on one side of a value, and on the option's increment. A bid of 0 is no bid. */
    static long away(Series option, long value, Side side, long distance) {
        return option.underlying().ticks().displayed(side, Math.max(0, value - side.rank(distance)));
    }

    private double priceOf(OptionClass underlying) {
        return requireNonNull(underlyings.get(underlying));
    }
}

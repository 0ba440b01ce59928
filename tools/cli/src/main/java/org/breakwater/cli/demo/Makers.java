package org.breakwater.cli.demo;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.sqf.SqfClient;

/** Two market makers on each venue, and the away markets. They quote every series, and come round to each in turn. */
final class Makers {
    private static final int QUOTES_IN_A_BLOCK = 200;
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private record Maker(Trader trader, SqfClient client) {}

    private final List<Maker> makers = new ArrayList<>();
    private final Prices prices;
    private final AwayMarketsSimulator away;
    private final Stage stage;
    private final Random random;
    /** By series, as of its latest quotes. */
    private final Map<Series, Long> values = new HashMap<>();

    private int next;

    Makers(
            List<Venue> venues,
            Connections connections,
            Prices prices,
            AwayMarketsSimulator away,
            Stage stage,
            long seed)
            throws IOException {
        this.prices = prices;
        this.away = away;
        this.stage = stage;
        random = new Random(seed);
        for (Venue venue : venues) {
            for (String letter : List.of("A", "B")) {
                Trader trader = Trader.added("MAKER-" + letter, "MM" + letter, Protocol.SQF, venue);
                makers.add(new Maker(trader, connections.sqf(trader, TIMEOUT)));
            }
        }
    }

    Stream<Trader> traders() {
        return makers.stream().map(Maker::trader);
    }

    /** The first step quotes them all. */
    void step() throws IOException {
        List<Series> all = prices.series();
        int due = values.isEmpty() ? all.size() : Math.min(all.size(), Math.max(30, Math.min(all.size() / 100, 1_000)));
        for (; due > 0; due -= QUOTES_IN_A_BLOCK) {
            List<Series> block = new ArrayList<>();
            while (block.size() < Math.min(due, QUOTES_IN_A_BLOCK)) {
                block.add(all.get(next));
                next = (next + 1) % all.size();
            }
            quote(block);
        }
    }

    /** A price so many increments beyond the makers' usual bid or offer. */
    long priceOf(Series series, Side side, int increments) {
        long value = values.getOrDefault(series, 0L);
        long increment = series.underlying().ticks().at(value);
        long half = Math.max(increment, Math.min(value / 80, 15 * Price.CENT));
        return Prices.away(series, value, side, Math.max(increment / 2, half + increments * increment));
    }

    private void quote(List<Series> block) throws IOException {
        for (Series series : block) {
            values.put(series, prices.valueOf(series));
            for (int market = 0; market < away.count() && !stage.has(series); market++) {
                // Now and then another market is the better one, and an order here is flashed and routed.
                int increments = random.nextInt(12) == 0 ? -1 : 1 + random.nextInt(2);
                away.quote(
                        market, series, priceOf(series, Side.BUY, increments), priceOf(series, Side.SELL, increments));
            }
        }
        for (Maker maker : makers) {
            List<SqfClient.Quote> quotes = block.stream()
                    .filter(series -> !stage.has(maker.trader.venue(), series))
                    .map(this::quoteOf)
                    .toList();
            if (!quotes.isEmpty()) {
                maker.client.quote(quotes);
            }
        }
    }

    private SqfClient.Quote quoteOf(Series series) {
        long bid = priceOf(series, Side.BUY, random.nextInt(2));
        return new SqfClient.Quote(
                series.number(), bid, bid > 0 ? size() : 0, priceOf(series, Side.SELL, random.nextInt(2)), size());
    }

    private int size() {
        return 5 * (2 + random.nextInt(15));
    }
}

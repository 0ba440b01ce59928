package org.breakwater.cli.demo;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.fix.FixClient;
import org.breakwater.ports.otto.OttoClient;
import org.jspecify.annotations.Nullable;

/** Order flow on one venue: customers who take a price or wait for one, and on an ISE venue, a trader of spreads. */
final class Customers {
    /** The oldest order that waited is cancelled once there are more. */
    private static final int MAX_WAITING = 60;

    private final List<Trader> traders = new ArrayList<>();
    private final List<Series> series;
    private final Prices prices;
    private final Makers makers;
    private final Ids ids;
    private final Random random;
    private final OttoClient retail;
    private final @Nullable FixClient spreads;
    private final Deque<String> waiting = new ArrayDeque<>();
    private final int ordersInAStep;

    Customers(Venue venue, Connections connections, Prices prices, Makers makers, Stage stage, Ids ids, long seed)
            throws IOException {
        this.prices = prices;
        this.makers = makers;
        this.ids = ids;
        random = new Random(seed + venue.number());
        series =
                prices.series().stream().filter(each -> !stage.has(venue, each)).toList();
        boolean isBusiest = venue.equals(stage.venue());
        ordersInAStep = series.isEmpty() ? 0 : isBusiest ? 6 : 1;
        retail = connections.otto(enlist(Trader.added("RETAIL", "RET", Protocol.OTTO, venue)), message -> {});
        spreads = isBusiest && stage.isIse()
                ? connections.fix(enlist(Trader.added("SPREADS", "SPR", Protocol.FIX, venue)))
                : null;
    }

    Stream<Trader> traders() {
        return traders.stream();
    }

    void step() throws IOException {
        for (int i = 0; i < ordersInAStep; i++) {
            order(popular());
        }
        if (spreads != null && ordersInAStep > 0 && random.nextInt(3) == 0) {
            vertical(spreads, popular());
        }
    }

    private Trader enlist(Trader trader) {
        traders.add(trader);
        return trader;
    }

    private void order(Series option) throws IOException {
        Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
        boolean takes = random.nextInt(3) > 0;
        long price =
                takes ? makers.priceOf(option, side.opposite(), 1) : makers.priceOf(option, side, random.nextInt(4));
        if (price > 0) {
            String id = ids.next();
            retail.order(
                    id,
                    option.number(),
                    side,
                    1 + (int) (8 * -Math.log(1 - random.nextDouble())),
                    price,
                    TimeInForce.DAY);
            if (!takes && waiting.add(id) && waiting.size() > MAX_WAITING) {
                retail.cancel(waiting.remove());
            }
        }
    }

    /** Buys an option and sells the next cheaper one of its kind, at the legs' own prices or at a better one. */
    private void vertical(FixClient trader, Series bought) throws IOException {
        Series sold = series.stream()
                .filter(other -> other.underlying().equals(bought.underlying())
                        && other.expiryDay() == bought.expiryDay()
                        && other.isCall() == bought.isCall())
                .filter(other -> bought.isCall() ? other.strike() > bought.strike() : other.strike() < bought.strike())
                .min(Comparator.comparingLong(other -> Math.abs(other.strike() - bought.strike())))
                .orElse(null);
        if (sold != null) {
            int increments = random.nextInt(3) - 1;
            long net = makers.priceOf(bought, Side.SELL, increments) - makers.priceOf(sold, Side.BUY, increments);
            trader.multileg(
                    ids.next(),
                    List.of(bought.osi()),
                    List.of(sold.osi()),
                    1 + random.nextInt(10),
                    Math.max(Price.CENT, net));
        }
    }

    /** Most trading is near the money. */
    private Series popular() {
        return random.ints(2, 0, series.size())
                .mapToObj(series::get)
                .max(Comparator.comparingDouble(each -> prices.timeValueOf(each) / each.strike()))
                .orElseThrow();
    }
}

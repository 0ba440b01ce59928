package org.breakwater.replay.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.replay.review.WallClock;

/** One book's national best prices through a window, with its trades and the range limits that came into play. */
final class Chart {
    private static final int LEFT = 56;
    private static final int WIDTH = 830;
    private static final int TOP = 10;
    private static final int HEIGHT = 220;
    private static final int GRID_LINES = 5;

    private static final long[] TIME_STEPS_MILLIS = {
        1,
        2,
        5,
        10,
        20,
        50,
        100,
        200,
        500,
        1_000,
        2_000,
        5_000,
        10_000,
        15_000,
        30_000,
        60_000,
        120_000,
        300_000,
        600_000,
        900_000,
        1_800_000,
        3_600_000,
        7_200_000,
        18_000_000
    };

    /** Each mark is kept once for a column of the picture, so a chart's size does not depend on the window's. */
    private record Mark(int column, long price) {}

    private static final int MAX_MARKS = 5_000;

    private final String title;
    private final long from;
    private final long to;
    private final NavigableMap<Integer, long[]> bids = new TreeMap<>();
    private final NavigableMap<Integer, long[]> asks = new TreeMap<>();
    private final Set<Mark> trades = new LinkedHashSet<>();
    private final Set<Mark> fillsAway = new LinkedHashSet<>();
    private final Set<Mark> limits = new LinkedHashSet<>();
    private final LongSummaryStatistics prices = new LongSummaryStatistics();
    private long bid = Price.NONE;
    private long ask = Price.NONE;
    private boolean thinned;
    private long lowest;
    private long highest;

    Chart(String title, long from, long to) {
        this.title = title;
        // Even a window of one instant has a time axis.
        long margin = Math.max(0, GRID_LINES * Times.MILLISECOND - (to - from)) / 2;
        this.from = from - margin;
        this.to = to + margin;
    }

    void best(long time, long bid, long ask) {
        if (bid != this.bid) {
            step(bids, time, bid);
        }
        if (ask != this.ask) {
            step(asks, time, ask);
        }
        this.bid = bid;
        this.ask = ask;
    }

    void trade(long time, long price) {
        mark(trades, time, price);
    }

    void routed(long time, long price) {
        mark(fillsAway, time, price);
    }

    void rangeLimit(long time, long price) {
        mark(limits, time, price);
    }

    Html html() {
        if (prices.getCount() == 0) {
            return Html.of("<h3>%s</h3><p>No prices.</p>", title);
        }
        List<Html> parts = new ArrayList<>();
        long step = priceStep();
        // There is room above and below, so even one price has three labels.
        lowest = Math.max(0, Math.floorDiv(prices.getMin() - 1, step) * step);
        highest = (prices.getMax() / step + 1) * step;
        for (long price = lowest; price <= highest; price += step) {
            parts.add(Html.of(
                    "<path class='grid' d='M%s %sh%s'/><text x='%s' y='%s' text-anchor='end'>%s</text>",
                    LEFT, y(price), WIDTH, LEFT - 8, y(price) + 4, Price.format(price)));
        }
        long every = Times.MILLISECOND
                * LongStream.of(TIME_STEPS_MILLIS)
                        .filter(millis -> millis * Times.MILLISECOND * (GRID_LINES + 2) >= to - from)
                        .findFirst()
                        .orElseThrow();
        for (long time = (from + every - 1) / every * every; time <= to; time += every) {
            parts.add(Html.of(
                    "<path class='grid' d='M%s %sv%s'/><text x='%s' y='%s' text-anchor='middle'>%s</text>",
                    LEFT + column(time),
                    TOP,
                    HEIGHT,
                    LEFT + column(time),
                    TOP + HEIGHT + 22,
                    WallClock.show(time).substring(0, (every < Times.SECOND ? "00:00:00.000" : "00:00:00").length())));
        }
        parts.add(Html.of("<path class='bid' d='%s'/><path class='ask' d='%s'/>", line(bids), line(asks)));
        limits.forEach(mark ->
                parts.add(Html.of("<path class='limit' d='M%s %sh16'/>", LEFT + mark.column - 8, y(mark.price))));
        fillsAway.forEach(mark -> parts.add(
                Html.of("<circle class='routed' cx='%s' cy='%s' r='5'/>", LEFT + mark.column, y(mark.price))));
        trades.forEach(mark ->
                parts.add(Html.of("<circle class='trade' cx='%s' cy='%s' r='3'/>", LEFT + mark.column, y(mark.price))));
        return Html.of(
                "<figure><h3>%s</h3><svg viewBox='0 0 930 260' role='img' aria-label='Prices of %s'>%s</svg><figcaption><span class='ask'>— national best offer</span> "
                        + "<span class='bid'>— national best bid</span> <span>● trade</span> <span>○ routed</span> <span class='limit'>▬ range limit in play</span>%s</figcaption></figure>\n",
                title, title, parts, thinned ? " Only the first " + MAX_MARKS + " marks of a kind are drawn." : "");
    }

    /** One, two or five cents, times a power of ten. */
    private long priceStep() {
        return LongStream.iterate(Price.CENT, power -> 10 * power)
                .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
                .filter(step -> step * GRID_LINES >= prices.getMax() - prices.getMin())
                .findFirst()
                .orElseThrow();
    }

    /** Within a column: the lowest, the highest and the last. */
    private void step(NavigableMap<Integer, long[]> side, long time, long price) {
        long[] column = side.computeIfAbsent(column(time), unused -> new long[] {Price.NONE, Price.NONE, Price.NONE});
        column[0] = Side.BUY.better(price, column[0]);
        column[1] = Side.SELL.better(price, column[1]);
        column[2] = price;
        if (price != Price.NONE) {
            prices.accept(price);
        }
    }

    private void mark(Set<Mark> marks, long time, long price) {
        thinned |= marks.size() == MAX_MARKS;
        if (price != Price.NONE && marks.size() < MAX_MARKS) {
            marks.add(new Mark(column(time), price));
            prices.accept(price);
        }
    }

    /** Broken where there was no price. */
    private String line(NavigableMap<Integer, long[]> side) {
        StringBuilder path = new StringBuilder();
        boolean drawing = false;
        for (Map.Entry<Integer, long[]> column : side.entrySet()) {
            int x = LEFT + column.getKey();
            path.append(drawing ? "H" + x : "");
            for (long price : column.getValue()) {
                if (price != Price.NONE) {
                    path.append(drawing ? "V" + y(price) : "M" + x + " " + y(price));
                }
                drawing = price != Price.NONE;
            }
        }
        return path + (drawing ? "H" + (LEFT + WIDTH) : "");
    }

    private int column(long time) {
        return (int) (WIDTH * (double) (time - from) / (to - from));
    }

    private long y(long price) {
        return TOP + HEIGHT * (highest - price) / (highest - lowest);
    }
}

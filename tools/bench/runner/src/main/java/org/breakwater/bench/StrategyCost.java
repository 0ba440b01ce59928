package org.breakwater.bench;

import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.sequencer.SimpleListing;

/**
 * What strategies that each have a bid and an offer cost the quoting of their class. Two engines, with them and
 * without, take the same blocks of quotes in turn. The underlying wanders, every quote follows it, and no order comes
 * close enough to trade.
 */
final class StrategyCost {
    private static final int STRATEGIES = 10_000;
    private static final int MAKERS = 5;
    private static final int BLOCK = 200;
    private static final int BLOCKS_OF_A_ROUND = 5_000;
    private static final int ROUNDS = 9;

    /** These are in cents. */
    private static final int MOST_DRIFT = 10;

    private static final int HALF_WIDTH = 3;

    private final Encoder events = new Encoder();
    private final Engine engine = new Engine(events);
    private final SplittableRandom random = new SplittableRandom(1);
    private final QuoteBlock block = new QuoteBlock();
    private final int series;
    private int drift;
    private int ids;

    /** Each of the two classes has this many series, and the strategies are all in the first. */
    private StrategyCost(int series, int strategies) {
        this.series = series;
        SimpleListing listing = new SimpleListing().venue("ISE", Rulebook.ISE, Price.NONE);
        IntStream.rangeClosed(1, MAKERS).forEach(maker -> listing.trader("MM" + maker, Protocol.SQF, "ISE"));
        listing.trader("FIRM", Protocol.FIX, "ISE");
        for (int i = 0; i < 2 * series; i++) {
            listing.series(
                    Ticks.ALL_PENNY,
                    new Osi(
                            "U" + i / series,
                            LocalDate.of(2040, 1, 20).plusWeeks(i % series),
                            true,
                            (1 + i % series) * Price.DOLLAR));
        }
        listing.definitions().forEach(this::apply);
        Login login = new Login();
        for (login.port = 1; login.port <= MAKERS + 1; login.port++) {
            apply(login);
        }
        SplittableRandom choices = new SplittableRandom(2);
        while (engine.strategies().all().size() < strategies) {
            int one = choices.nextInt(series);
            int other = (one + choices.nextInt(1, series)) % series;
            rest(one, other, choices.nextInt(1, 11));
            rest(other, one, choices.nextInt(1, 11));
        }
    }

    static void addTo(Figures figures) {
        figures.add(
                "strategyQuotes",
                ratio(2_000, true),
                "quotes a second in a class of 2,000 series with 10,000 resting strategies, over those with none");
        figures.add("strategyQuotesDense", ratio(200, true), "that ratio in a class of 200 series");
        figures.add("strategyQuotesElsewhere", ratio(2_000, false), "that ratio in a class that has none of them");
    }

    /** The rate of quotes with the strategies, over that without, in their own class or in the other. */
    private static Spread ratio(int series, boolean inTheirClass) {
        StrategyCost with = new StrategyCost(series, STRATEGIES);
        StrategyCost without = new StrategyCost(series, 0);
        int first = inTheirClass ? 1 : series + 1;
        // The first rounds are the compiler's.
        Spread ratio = Spread.of(IntStream.range(0, 2 * ROUNDS)
                .mapToDouble(round -> (double) without.time(first) / with.time(first))
                .skip(ROUNDS));
        if (with.engine.market().live.size() != with.ids
                || with.engine.market().books.restingQuotes() == 0) {
            throw new IllegalStateException("the complex orders and the quotes did not all rest");
        }
        return ratio;
    }

    /** It bids so many cents under the lowest that the spread's middle will go. */
    private void rest(int bought, int sold, int under) {
        NewComplexOrder order = new NewComplexOrder();
        order.port = MAKERS + 1;
        order.id.set(Integer.toString(++ids));

        order.legs.add().set(1 + bought, Side.BUY, 1);
        order.legs.add().set(1 + sold, Side.SELL, 1);
        order.qty = 1;
        long lowest = IntStream.rangeClosed(-MOST_DRIFT, MOST_DRIFT)
                .map(each -> middle(bought, each) - middle(sold, each))
                .min()
                .orElseThrow();
        order.price = (lowest - under) * Price.CENT;
        apply(order);
    }

    private long time(int firstSeries) {
        long nanos = 0;
        for (int i = 0; i < BLOCKS_OF_A_ROUND; i++) {
            int blocks = MAKERS * series / BLOCK;
            drift = i % blocks == 0
                    ? Math.max(-MOST_DRIFT, Math.min(MOST_DRIFT, drift + random.nextInt(-1, 2)))
                    : drift;
            block.port = 1 + i % MAKERS;
            block.quotes.clear();
            for (int each = i % blocks / MAKERS * BLOCK; block.quotes.size() < BLOCK; each++) {
                QuoteBlock.Entry quote = block.quotes.add();
                quote.series = firstSeries + each;
                quote.bid = (middle(each, drift) - HALF_WIDTH - random.nextInt(3)) * Price.CENT;
                quote.ask = (middle(each, drift) + HALF_WIDTH + random.nextInt(3)) * Price.CENT;
                quote.bidQty = random.nextInt(1, 50);
                quote.askQty = random.nextInt(1, 50);
            }
            long start = System.nanoTime();
            apply(block);
            nanos += System.nanoTime() - start;
        }
        return nanos;
    }

    /** The series' deltas run from nothing to one. */
    private int middle(int index, int drift) {
        return 200 + drift * index / series;
    }

    private void apply(Input input) {
        events.clear();
        engine.apply(0, input);
    }
}

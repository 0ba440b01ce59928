package org.breakwater.cli.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineQuoteLimit;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.fix.FixClient;
import org.breakwater.ports.otto.OttoClient;
import org.breakwater.ports.sqf.SqfClient;
import org.breakwater.sequencer.Exchange;

/** Shows each protection at work, over and over. Prices are counted in increments from the option's value. */
final class Scenes {
    /** The id of the day's first order that is flashed, routed and stopped by its range. */
    static final String FLASHED_ORDER = "big1";

    private static final int STEPS = 50;
    private static final int QUOTED_SIZE = 100;

    private final Exchange exchange;
    private final Connections connections;
    private final Cast cast;
    private final Stage stage;
    private final Prices prices;
    private final AwayMarketsSimulator away;
    private final Ids ids;
    private final FixClient broker;
    private final OttoClient trader;
    private final Random random = new Random(1);
    private SqfClient maker;
    private volatile int straddle;
    /** Of the option and its opposite, as a round of the scenes began. */
    private final Map<Series, Long> values = new HashMap<>();

    Scenes(
            Exchange exchange,
            Connections connections,
            Cast cast,
            Stage stage,
            Prices prices,
            AwayMarketsSimulator away,
            Ids ids)
            throws IOException {
        this.exchange = exchange;
        this.connections = connections;
        this.cast = cast;
        this.stage = stage;
        this.prices = prices;
        this.away = away;
        this.ids = ids;
        broker = connections.fix(cast.broker());
        trader = connections.otto(cast.trader(), this::onOtto);
        maker = logInMaker();
        DefineQuoteLimit limit = new DefineQuoteLimit();
        limit.window = Times.SECOND;
        limit.volume = 3 * QUOTED_SIZE / 2;
        Trader.define(exchange, limit, cast.maker().identifier());
    }

    /** An earlier run may have been stopped with the block, the halt or the purge still on. */
    void clearUp() throws IOException {
        reenter();
        command(Halt.end());
        maker.resume(stage.option().underlying().name());
    }

    void step(int step) throws IOException {
        switch (step % STEPS) {
            case 0 -> {
                Stream.concat(Stream.of(stage.option()), stage.opposite().stream())
                        .forEach(this::value);
                title("A market maker quotes " + stage.option().osi().spoken()
                        + " over SQF, and members trade it over FIX and OTTO");
                quoteAway(6, 6);
                quote(-1, 1);
            }
            case 6 -> {
                title("Better offers away: a Flash, routing, and a balance stopped by the trade range");
                quote(-3, 4);
            }
            case 7 -> {
                quoteAway(0, 1);
                boolean isFirst = !exchange.ask(engine -> engine.hasUsed(
                        requireNonNull(
                                engine.reference().ports.find(cast.broker().port())),
                        ClientId.of(FLASHED_ORDER)));
                order(isFirst ? FLASHED_ORDER : ids.next(), Side.BUY, 200, 4);
            }
            case 11 -> {
                title("The market maker goes silent, and loses its quotes");
                maker.fallSilent();
            }
            case 15 -> {
                connections.hangUp(maker);
                maker = logInMaker();
                quoteAway(6, 6);
                quote(-1, 1);
            }
            case 16 -> {
                title(cast.broker().member() + " pulls its Kill Switch, and staff let it back in");
                order(ids.next(), Side.BUY, 10, -2);
            }
            case 17 -> broker.kill(ids.next(), cast.broker().identifier());
            case 18 -> order(ids.next(), Side.BUY, 10, -2);
            case 20 -> reenter();
            case 22 -> improvePrice();
            case 24 -> {
                title("A halt: orders gather, and the series reopens at one price");
                command(Halt.begin());
                order(ids.next(), Side.BUY, 30, 1);
                trader.order(ids.next(), stage.option().number(), Side.SELL, 20, at(0), TimeInForce.DAY);
                quote(-1, 1);
            }
            case 26 -> command(Halt.end());
            case 28 -> {
                title("The market maker trades more than its limit in a second, and is taken out");
                quote(-1, 1);
            }
            case 29 -> {
                order(ids.next(), Side.BUY, QUOTED_SIZE, 1);
                order(ids.next(), Side.SELL, 60, -1);
            }
            case 31 -> {
                maker.resume(stage.option().underlying().name());
                quote(-1, 1);
                straddle(0);
            }
            case 32, 33, 34 -> straddle(step % STEPS - 31);
            case 35 -> title("Trading goes on: " + prices.ticker());
            case 8, 9, 10, 12, 13, 14, 19, 21, 23, 25, 27, 30 -> {}
            default -> trade();
        }
    }

    private void improvePrice() throws IOException {
        if (stage.isIse()) {
            title(cast.broker().member()
                    + " guarantees a customer a better price than the market's, in a price improvement auction");
            broker.pim(ids.next(), ids.next(), stage.option().osi(), Side.BUY, 20, at(0) + 2 * Price.CENT);
        }
    }

    private void straddle(int step) throws IOException {
        if (!stage.isIse() || stage.opposite().isEmpty()) {
            return;
        }
        Series other = stage.opposite().get();
        long offered = at(1) + at(other, 1);
        switch (step) {
            case 0 -> {
                title(
                        "A straddle trades between two complex orders, and then legs in to the call's and the put's own books");
                quote(other, -1, 1);
                trader.addStrategy(
                        ids.next(),
                        other.underlying().name(),
                        List.of(stage.option().number(), other.number()));
            }
            case 1 -> trader.order(ids.next(), straddle, Side.SELL, 5, offered - 8 * Price.CENT, TimeInForce.DAY);
            case 2 -> broker.multileg(ids.next(), List.of(stage.option().osi(), other.osi()), List.of(), 12, offered);
            default ->
                trader.order(
                        ids.next(), straddle, Side.BUY, 5, at(-1) + at(other, -1) - 10 * Price.CENT, TimeInForce.DAY);
        }
    }

    private void trade() throws IOException {
        Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
        int increments = (int) side.rank(1);
        int qty = 1 + random.nextInt(20);
        if (random.nextInt(3) == 0) {
            quote(-1, 1);
        } else if (random.nextBoolean()) {
            order(ids.next(), side, qty, increments);
        } else {
            trader.order(ids.next(), stage.option().number(), side, qty, at(increments), TimeInForce.IOC);
        }
    }

    /** In whole dimes, which every increment divides, and high enough to leave room for the bids. */
    private void value(Series option) {
        long dime = 10 * Price.CENT;
        values.put(option, Math.max(3, (prices.valueOf(option) + dime / 2) / dime) * dime);
    }

    private long at(int increments) {
        return at(stage.option(), increments);
    }

    private long at(Series option, int increments) {
        long value = requireNonNull(values.get(option));
        return value + increments * Ticks.NON_PENNY.at(value + 30 * Price.CENT);
    }

    private void order(String id, Side side, int qty, int increments) throws IOException {
        broker.order(id, stage.option().osi(), side, qty, at(increments));
    }

    private void quoteAway(int firstOffer, int secondOffer) {
        for (int market = 0; market < away.count(); market++) {
            away.quote(market, stage.option(), at(-4), at(market == 0 ? firstOffer : secondOffer));
        }
    }

    private void quote(int bid, int offer) throws IOException {
        quote(stage.option(), bid, offer);
    }

    private void quote(Series option, int bid, int offer) throws IOException {
        if (!maker.isConnected()) {
            connections.hangUp(maker);
            maker = logInMaker();
        }
        maker.quote(List.of(
                new SqfClient.Quote(option.number(), at(option, bid), QUOTED_SIZE, at(option, offer), QUOTED_SIZE)));
    }

    /** The trader answers the Flashes of the stage. */
    private void onOtto(byte[] message) {
        OttoClient.strategyIn(message).ifPresent(id -> straddle = id);
        OttoClient.flashIn(message)
                .filter(flash -> flash.instrument() == stage.option().number())
                .ifPresent(flash -> {
                    try {
                        trader.respond(ids.next(), flash, Math.min(15, flash.qty()));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    private void command(Halt halt) {
        halt.venue = stage.venue().number();
        halt.series = stage.option().number();
        halt.operator = Trader.OPERATOR;
        exchange.call(halt);
    }

    private void reenter() {
        Reentry reentry = new Reentry();
        reentry.venue = stage.venue().number();
        reentry.identifier =
                exchange.directory().number(NameKind.IDENTIFIER, cast.broker().identifier());
        reentry.operator = Trader.OPERATOR;
        reentry.caller = cast.broker().member() + "'s risk desk";
        exchange.submit(reentry);
    }

    private SqfClient logInMaker() throws IOException {
        return connections.sqf(cast.maker(), Duration.ofSeconds(1));
    }

    private static void title(String title) {
        System.out.println("\n== " + title);
    }
}

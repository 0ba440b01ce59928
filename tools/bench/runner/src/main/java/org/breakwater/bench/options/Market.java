package org.breakwater.bench.options;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.breakwater.bench.Limits;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.DefineMarket;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.sequencer.SimpleListing;

/**
 * Twenty market makers, two to a class, who send blocks of quotes; away markets that move; and customers, one of whose
 * orders rests in each series. So five orders and quote sides rest in a series. Of every hundred messages 95 are
 * quotes, three are away quotes, one moves a resting order, and one is an order that trades pro-rata.
 */
final class Market {
    static final int MESSAGES_IN_A_ROUND = 100;

    private static final int MAKERS = 20;
    private static final int CUSTOMERS = 20;
    private static final int SERIES_IN_A_CLASS = 500;
    private static final int QUOTES_IN_A_BLOCK = 95;
    private static final long TICK = 10 * Price.CENT;

    private final int series;
    private final Consumer<Input> exchange;
    private final SplittableRandom random = new SplittableRandom(1);
    private final QuoteBlock block = new QuoteBlock();
    private final AwayQuote away = new AwayQuote();
    private final NewOrder order = new NewOrder();
    private final ReplaceOrder move = new ReplaceOrder();

    /** Of the order that rests in each series. */
    private final int[] ids;

    private final int[] lastIdOfPort = new int[MAKERS + CUSTOMERS + 1];

    Market(int series, Consumer<Input> exchange) {
        this.series = series;
        this.exchange = exchange;
        ids = new int[series + 1];
    }

    /** Ports are numbered from 1: the market makers, the customers, and then one that is spare. */
    static List<Definition> listing(int series) {
        SimpleListing listing = new SimpleListing().venue("ISE", Rulebook.ISE, 5 * TICK);
        for (int i = 0; i < series; i++) {
            int strike = i % SERIES_IN_A_CLASS;
            listing.series(
                    Ticks.NON_PENNY,
                    new Osi(
                            "U" + i / SERIES_IN_A_CLASS,
                            LocalDate.of(2040, 1, 20),
                            strike % 2 == 0,
                            (1 + strike / 2) * Price.DOLLAR));
        }
        IntStream.rangeClosed(1, MAKERS).forEach(maker -> listing.trader("M" + maker, Protocol.SQF, "ISE"));
        IntStream.rangeClosed(1, CUSTOMERS).forEach(customer -> listing.trader("C" + customer, Protocol.FIX, "ISE"));
        List<Definition> all =
                Limits.addedTo(listing.trader("LIVE", Protocol.SQF, "ISE").definitions(), "ISE");
        for (String name : List.of("AWAY", "FAR")) {
            DefineMarket market = new DefineMarket();
            market.name = name;
            all.add(market);
        }
        return all;
    }

    void logIn() {
        Login login = new Login();
        for (login.port = 1; login.port <= MAKERS + CUSTOMERS; login.port++) {
            exchange.accept(login);
        }
    }

    void quoteAway() {
        for (int each = 1; each <= series; each++) {
            away(1, each);
            away(2, each);
        }
    }

    void fill() {
        for (int first = 1; first <= series; first += 50) {
            quote(0, first, 50);
            quote(1, first, 50);
        }
        for (int each = 1; each <= series; each++) {
            ids[each] = enter(each, Side.BUY, -6, TimeInForce.DAY);
        }
    }

    /** Each message of a round goes to a series of its own, so that none finds its book in the processor's cache. */
    void round() {
        int underlying = random.nextInt(series / SERIES_IN_A_CLASS);
        quote(
                random.nextInt(2),
                1 + underlying * SERIES_IN_A_CLASS + random.nextInt(SERIES_IN_A_CLASS - QUOTES_IN_A_BLOCK + 1),
                QUOTES_IN_A_BLOCK);
        for (int i = 0; i < 3; i++) {
            away(1 + random.nextInt(2), anySeries());
        }
        move(anySeries());
        enter(anySeries(), Side.BUY, 3, TimeInForce.IOC);
    }

    private void quote(int whichMaker, int first, int count) {
        block.port = 1 + (2 * ((first - 1) / SERIES_IN_A_CLASS) + whichMaker) % MAKERS;
        block.quotes.clear();
        int shift = random.nextInt(2);
        for (int each = first; each < first + count; each++) {
            QuoteBlock.Entry quote = block.quotes.add();
            quote.series = each;
            quote.bid = price(each, shift - 2);
            quote.ask = price(each, shift + 2);
            quote.bidQty = 10 + random.nextInt(40);
            quote.askQty = quote.bidQty;
        }
        exchange.accept(block);
    }

    private void away(int market, int in) {
        int shift = random.nextInt(2);
        away.market = market;
        away.series = in;
        away.bid = price(in, shift - 3);
        away.ask = price(in, shift + 3);
        away.bidQty = 10;
        away.askQty = 10;
        exchange.accept(away);
    }

    private int enter(int in, Side side, int ticks, TimeInForce tif) {
        order.port = customerOf(in);
        order.series = in;
        order.side = side;
        order.qty = 6 + random.nextInt(4);
        order.price = price(in, ticks);
        order.tif = tif;
        name(order.id, ++lastIdOfPort[order.port]);
        exchange.accept(order);
        return lastIdOfPort[order.port];
    }

    private void move(int in) {
        move.port = customerOf(in);
        move.qty = 10;
        move.price = price(in, -5 - random.nextInt(2));
        name(move.id, ids[in]);
        ids[in] = ++lastIdOfPort[move.port];
        name(move.newId, ids[in]);
        exchange.accept(move);
    }

    private int anySeries() {
        return 1 + random.nextInt(series);
    }

    private static int customerOf(int series) {
        return MAKERS + 1 + series % CUSTOMERS;
    }

    private static long price(int series, int ticksFromFair) {
        return (40 + series % 200 + ticksFromFair) * TICK;
    }

    private static void name(ClientId id, int number) {
        id.clear();
        for (int unit = 10_000_000; unit > 0; unit /= 10) {
            id.append((byte) ('0' + number / unit % 10));
        }
    }
}

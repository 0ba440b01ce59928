package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.PhaseChanged;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Repriced;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.event.Triggered;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.reference.Venue;

/**
 * Checks the market's invariants from outside. It keeps its own account of orders, away quotes, ranges, blocks and
 * sessions, from the inputs and events, and holds the engine's state to that.
 */
public final class Auditor implements EventSink {
    public static final long RANGE = 15 * Price.CENT;

    private static final class Account {
        Side side;
        long price;
        int open;
        int filled;
        long rangeLimit = Price.NONE;
        boolean iso;
        boolean doomed;
        boolean response;
        boolean inPim;
        Book book;
    }

    private record AwayKey(int series, Side facing) {}

    private final Map<Long, Account> accounts = new HashMap<>();
    /** For each market, its price and size. */
    private final Map<AwayKey, Map<Integer, long[]>> away = new HashMap<>();

    private final Set<List<Integer>> ordersBlocked = new HashSet<>();
    private final Set<List<Integer>> quotesBlocked = new HashSet<>();
    private final Set<Integer> loggedIn = new HashSet<>();
    private final Set<Long> pimAgencies = new HashSet<>();
    private final Set<Integer> pims = new HashSet<>();
    private final Set<Long> quoteSides = new HashSet<>();

    private Input input;
    private Engine engine;

    public void before(Engine engine, Input input) {
        this.engine = engine;
        this.input = input;
        if (input instanceof Restart || input instanceof Roll) {
            away.clear();
        }
        if (input instanceof AwayQuote quote
                && quote.bidQty >= 0
                && quote.askQty >= 0
                && isValid(quote)
                && engine.reference().series.listed(quote.series) != null) {
            quotesOf(quote.series, Side.BUY).put(quote.market, new long[] {quote.ask, quote.askQty});
            quotesOf(quote.series, Side.SELL)
                    .put(quote.market, new long[] {quote.bid, quote.bid == 0 ? 0 : quote.bidQty});
        }
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Accepted order) {
            accept(order);
        } else if (event instanceof Triggered stop) {
            Account account = accounts.get(stop.order);
            account.rangeLimit = limitOnReceipt(stop.port, account.book.series.number(), account.side);
        } else if (event instanceof Repriced order) {
            accounts.get(order.order).price = order.price;
        } else if (event instanceof PhaseChanged change) {
            // An opening gives what it puts back on the order path a fresh range, of which no event tells.
            accounts.values().stream()
                    .filter(each -> each.book.venue.number() == change.venue
                            && (change.series == 0 || each.book.series.number() == change.series))
                    .forEach(each -> each.rangeLimit = Price.NONE);
        } else if (event instanceof Replaced order) {
            replace(order);
        } else if (event instanceof Quoted quote) {
            quoteSide(quote, quote.bidOrder, Side.BUY, quote.bidQty, quote.bid);
            quoteSide(quote, quote.askOrder, Side.SELL, quote.askQty, quote.ask);
        } else if (event instanceof ComplexFilled fill) {
            assertThat(accounts.get(fill.order).doomed)
                    .as("a complex fill after a kill")
                    .isFalse();
            fill(accounts.get(fill.order), fill.qty, fill.price);
        } else if (event instanceof Traded leg && leg.strategy != 0) {
            if (leg.share != Share.COMPLEX) {
                Account maker = accounts.get(leg.taker == Side.BUY ? leg.sellOrder : leg.buyOrder);
                assertThat(maker.doomed).as("a trade after a kill").isFalse();
                fill(maker, leg.qty, leg.price);
            }
        } else if (event instanceof Traded trade) {
            trade(trade);
        } else if (event instanceof Routed piece) {
            route(piece);
        } else if (event instanceof FilledAway fill) {
            fill(accounts.get(fill.order), fill.qty, fill.price);
        } else if (event instanceof Cancelled cancel) {
            accounts.get(cancel.order).open -= cancel.qty;
            assertThat(pimAgencies.contains(cancel.order)
                            && cancel.reason != CancelReason.HALTED
                            && cancel.reason != CancelReason.WITHDRAWN
                            && !(input instanceof Restart))
                    .as("a PIM's agency order was not filled in full")
                    .isFalse();
        } else if (event instanceof AuctionStarted started && started.auctionType == AuctionType.PIM) {
            pimAgencies.add(started.order);
            pims.add(started.auction);
        } else if (event instanceof AuctionEnded ended && pims.contains(ended.auction)) {
            assertThat(accounts.get(ended.order).open)
                    .as("what a PIM left of its agency order")
                    .isZero();
        } else if (event instanceof Killed kill) {
            block(kill);
        } else if (event instanceof ReentryEnabled reentry) {
            ordersBlocked.remove(List.of(reentry.venue, reentry.identifier));
            quotesBlocked.remove(List.of(reentry.venue, reentry.identifier));
        } else if (event instanceof LoggedIn login) {
            loggedIn.add(login.port);
        } else if (event instanceof LoggedOff logoff) {
            loggedIn.remove(logoff.port);
        }
    }

    public void after() {
        Map<Long, Integer> live = new HashMap<>();
        engine.market().live.forEach(order -> {
            live.put(order.number(), order.open());
            assertThat(order.incoming() == 0
                            || order.legs() != null
                            || order.auction() != 0
                            || order.stop() != Price.NONE)
                    .as("size is left in hand")
                    .isTrue();
            assertThat(order.auction() == 0 || order.resting() + order.away() == 0)
                    .as("an order in an auction has size elsewhere")
                    .isTrue();
            if (order.book().isTrading()) {
                assertThat(order.stop() != Price.NONE
                                && !order.book().isInLimitState()
                                && order.side()
                                        .takes(
                                                order.stop(),
                                                order.book().side(order.side()).bestPrice())
                                && order.book().side(order.side()).best() != null)
                        .as("a stop that the book has reached")
                        .isFalse();
                assertThat(order.resting() > 0
                                && (order.price() == Price.NONE
                                        || order.tif() == TimeInForce.OPG
                                        || order.shown() == 0))
                        .as("an order that should not rest as it does")
                        .isFalse();
            } else {
                assertThat(order.auction() != 0 || order.addLiquidity() != null)
                        .as("what needs continuous trading, without it")
                        .isFalse();
            }
            if (!order.isInPim()
                    && ordersBlocked.contains(List.of(
                            order.book().venue.number(), order.identifier().number()))) {
                assertThat(order.open()).as("a killed identifier's size here").isEqualTo(order.away());
            }
        });
        accounts.values().removeIf(account -> account.open == 0);
        Map<Long, Integer> expected = new HashMap<>();
        accounts.forEach((number, account) -> expected.put(number, account.open));
        engine.market()
                .books
                .forEach(book -> book.resting().forEach(order -> {
                    assertThat(order.book().isTrading()
                                    && order.side()
                                            .takes(
                                                    order.book()
                                                            .facing(order.side())
                                                            .bestPrice(),
                                                    order.price()))
                            .as("a locked or crossed book")
                            .isFalse();
                    assertThat(order.isResponse()).as("a response on the book").isFalse();
                    if (order.isQuote()) {
                        checkQuote(order);
                        live.put(order.number(), order.resting());
                    }
                }));
        // A quote's side may go without an event of its own, by a purge or by the next quote.
        expected.keySet().removeIf(number -> quoteSides.contains(number) && !live.containsKey(number));
        accounts.keySet().retainAll(expected.keySet());
        assertThat(live).as("contracts, by order").isEqualTo(expected);
    }

    private void checkQuote(Order side) {
        Venue venue = side.book().venue;
        assertThat(quotesBlocked)
                .as("a killed badge's quote")
                .doesNotContain(List.of(venue.number(), side.identifier().number()));
        assertThat(loggedIn.stream().map(engine.reference().ports::get))
                .as("a session that watches the quote")
                .anyMatch(port -> port.protocol() == Protocol.SQF
                        && port.venue().equals(venue)
                        && port.identifiers().contains(side.identifier())
                        && port.covers(side.book().series.underlying()));
    }

    private void accept(Accepted order) {
        Account account = open(
                order.order,
                order.side,
                order.qty,
                order.price,
                bookOf(order.port, order.strategy == 0 ? order.series : order.legs.get(0).series));
        account.response = order.auction != 0;
        account.inPim = input.type() == InputType.PIM || pims.contains(order.auction);
        if (input instanceof NewOrder request) {
            account.iso = request.iso;
            boolean hasRange = !request.allOrNone
                    && request.stop == Price.NONE
                    && !(request.block && request.tif == TimeInForce.FOK);
            account.rangeLimit = hasRange ? limitOnReceipt(order.port, order.series, order.side) : Price.NONE;
        } else if (input instanceof Cross cross) {
            // Its price was within the market when it arrived, and it is not held to a later one.
            account.iso = true;
            assertWithin(
                    order.side,
                    order.price,
                    cross.iso ? Price.NONE : bestAway(account.book, order.side),
                    "the away price on entry");
            account.price = cross.autoMatch && order.side != cross.side ? cross.autoMatchLimit : order.price;
        }
    }

    private Book bookOf(int port, int series) {
        return engine.market()
                .books
                .of(
                        engine.reference().ports.get(port).venue(),
                        engine.reference().series.get(series));
    }

    private Account open(long number, Side side, int qty, long price, Book book) {
        Account account = new Account();
        account.book = book;
        account.side = side;
        account.open = qty;
        account.price = price;
        accounts.put(number, account);
        return account;
    }

    private void replace(Replaced order) {
        Account account = accounts.get(order.order);
        account.open = order.qty - account.filled;
        account.price = account.inPim
                ? lower(account.side.opposite(), account.price, order.price) == order.price
                                && account.price != Price.NONE
                        ? order.price
                        : account.price
                : order.price;
        account.iso = ((ReplaceOrder) input).iso;
        if (!order.keptPriority) {
            account.rangeLimit = order.stop != Price.NONE
                    ? Price.NONE
                    : limitOnReceipt(order.port, account.book.series.number(), account.side);
        }
    }

    private void quoteSide(Quoted quote, long number, Side side, int qty, long price) {
        if (qty > 0) {
            open(number, side, qty, price, bookOf(quote.port, quote.series)).rangeLimit =
                    limitOnReceipt(quote.port, quote.series, side);
            quoteSides.add(number);
        }
    }

    private void block(Killed kill) {
        if (kill.ordersStay) {
            return;
        }
        if (kill.orders) {
            ordersBlocked.add(List.of(kill.venue, kill.identifier));
        }
        if (kill.quotes) {
            quotesBlocked.add(List.of(kill.venue, kill.identifier));
        }
        engine.market().live.forEachOf(engine.reference().identifiers.get(kill.identifier), order -> {
            if (order.book().venue.number() == kill.venue && !accounts.get(order.number()).inPim) {
                assertThat(order.isResponse()
                                || order.isOpeningSweep()
                                || (order.auction() != 0 && order.auctionType() != AuctionType.FLASH))
                        .as("a response, sweep or auction order that outlived a kill")
                        .isFalse();
                accounts.get(order.number()).doomed |= kill.orders;
            }
        });
    }

    private void trade(Traded trade) {
        Account taker = accounts.get(trade.taker == Side.BUY ? trade.buyOrder : trade.sellOrder);
        Account maker = accounts.get(trade.taker == Side.BUY ? trade.sellOrder : trade.buyOrder);
        assertThat(taker.doomed || maker.doomed).as("a trade after a kill").isFalse();
        assertWithin(taker.side, trade.price, taker.rangeLimit, "the range limit");

        assertThat(taker.book.isTrading())
                .as("continuous trading, unless it is the opening")
                .isEqualTo(trade.share != Share.OPENING);
        if (trade.auction == 0
                && trade.share != Share.OPENING
                && trade.share != Share.CROSS
                && trade.buyIdentifier == trade.sellIdentifier) {
            assertThat(engine.reference().identifiers.get(trade.buyIdentifier).isBadge())
                    .as("a badge that traded with itself")
                    .isFalse();
        }
        if (trade.share == Share.OPENING) {
            Stream.of(Side.values())
                    .forEach(side -> assertWithin(
                            side, trade.price, bestAway(taker.book, side), "the away price at the opening"));
        }
        if (!taker.iso) {
            assertWithin(taker.side, trade.price, bestAway(taker.book, taker.side), "the away price");
        }
        if (maker.response) {
            assertWithin(maker.side, trade.price, bestAway(maker.book, maker.side), "the responder's away price");
        }
        fill(taker, trade.qty, trade.price);
        fill(maker, trade.qty, trade.price);
    }

    private void route(Routed piece) {
        Account account = accounts.get(piece.order);
        assertThat(account.doomed).as("routing after a kill").isFalse();
        assertThat(piece.price).as("routed to the best price").isEqualTo(bestAway(account.book, piece.side));
        if (!(input instanceof RouteResult) && account.rangeLimit != Price.NONE) {
            account.rangeLimit = lower(piece.side, account.rangeLimit, piece.price + piece.side.rank(RANGE));
        }
        assertWithin(piece.side, piece.price, account.rangeLimit, "the range limit");
        assertWithin(piece.side, piece.price, account.price, "its own limit");
        long[] quote = quotesOf(piece.series, piece.side).get(piece.market);
        quote[1] -= piece.qty;
        assertThat(quote[1]).as("what the away market still shows").isNotNegative();
    }

    private static void fill(Account account, int qty, long price) {
        assertThat(qty).isBetween(1, account.open);
        assertWithin(account.side, price, account.price, "its own limit");
        account.open -= qty;
        account.filled += qty;
    }

    private long limitOnReceipt(int port, int series, Side side) {
        Book book = bookOf(port, series);
        if (!book.isTrading()) {
            return Price.NONE;
        }
        long here = book.depth(side.opposite()).keySet().stream().findFirst().orElse(Price.NONE);
        long reference = lower(side, here, bestAway(book, side));
        return reference == Price.NONE ? Price.NONE : reference + side.rank(RANGE);
    }

    private long bestAway(Book book, Side side) {
        int own = engine.reference().number(NameKind.MARKET, book.venue.name());
        return quotesOf(book.series.number(), side).entrySet().stream()
                .filter(quote -> quote.getKey() != own)
                .map(Map.Entry::getValue)
                .filter(quote -> quote[1] > 0)
                .mapToLong(quote -> quote[0])
                .reduce(Price.NONE, (one, other) -> lower(side, one, other));
    }

    private Map<Integer, long[]> quotesOf(int series, Side facing) {
        return away.computeIfAbsent(new AwayKey(series, facing), key -> new HashMap<>());
    }

    private static boolean isValid(AwayQuote quote) {
        boolean bids = quote.bidQty > 0 && quote.bid != 0;
        return (!bids || quote.bid > 0)
                && (quote.askQty == 0 || quote.ask > 0)
                && (!bids || quote.askQty == 0 || quote.bid <= quote.ask);
    }

    /** For a buy; the higher for a sell. */
    private static long lower(Side side, long one, long other) {
        if (one == Price.NONE || other == Price.NONE) {
            return Math.max(one, other);
        }
        return side == Side.BUY ? Math.min(one, other) : Math.max(one, other);
    }

    private static void assertWithin(Side side, long price, long limit, String what) {
        assertThat(lower(side, price, limit))
                .as("a %s at %d, beyond %s", side, price, what)
                .isEqualTo(price);
    }
}

package org.breakwater.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.book.QuoteView;
import org.breakwater.engine.messages.AuctionEnd;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.LimitPassed;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.PhaseChanged;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Schedule;

/**
 * The invariants that version 1 of the rules breaks and version 2 keeps, checked as each event is made and after each
 * input. A breach is noted and not thrown, so that one run under version 1 can show them all.
 */
final class SideDoors implements EngineListener {
    enum Fault {
        OPENING_OUTSIDE_COLLAR,
        MARKET_ORDER_IN_LIMIT_STATE,
        LEFTOVER_OUT_OF_TURN,
        LEFTOVER_PAYS_ITS_OWN_PRICE,
        TURN_AFTER_A_LIMIT,
        AUCTION_OUTLIVES_RESTART,
        TRADE_AFTER_CLOSE,
        AUCTION_THROUGH_BOOK,
        LOST_PORT_KEEPS_ORDER,
        STALE_SWEEP,
        OPENING_ONLY_ORDER_LIVES_ON,
        BEYOND_RANGE,
        PAST_DATE_ACCEPTED,
        ROUTED_TO_ITSELF,
        STOP_FORGOTTEN,
        HALT_LIFTED_BY_ANOTHER,
        PIM_ENDED_BY_CANCELLED_ORDER
    }

    private record QuoteSide(Book book, int badge, Side side, long price, boolean wide) {}

    /** The turn is that of the order that took, or of an opening or an away fill. */
    private record Execution(long turn, Identifier identifier, Book book, boolean quote, int qty) {}

    final Set<Fault> breaches = EnumSet.noneOf(Fault.class);
    private final EventSink next;
    private final Map<Long, Long> rangeLimits = new HashMap<>();
    private final Map<Long, Long> closes = new HashMap<>();
    private final Set<Long> reachedStops = new HashSet<>();
    private final Set<Book> haltedAlone = new HashSet<>();

    // These are of the input in hand.
    private final Map<Long, QuoteSide> quotes = new HashMap<>();
    private final Map<Book, LongSummaryStatistics> bestBeforeOpening = new HashMap<>();
    private final Set<Book> opened = new HashSet<>();
    private final Set<Book> openedWithCrossedQuotes = new HashSet<>();
    private final List<Execution> executions = new ArrayList<>();
    private final Map<Integer, Long> worstPrints = new HashMap<>();
    private final List<Port> lost = new ArrayList<>();
    private boolean pimWasMet;
    private Engine engine;
    private Input input;

    /** It passes each event on. */
    SideDoors(EventSink next) {
        this.next = next;
    }

    void before(Engine engine, Input input) {
        this.engine = engine;
        this.input = input;
        Stream.of(quotes, bestBeforeOpening, worstPrints).forEach(Map::clear);
        Stream.of(opened, openedWithCrossedQuotes, executions, lost).forEach(Collection::clear);
        pimWasMet = false;
        engine.market()
                .books
                .forEach(book -> book.resting().stream()
                        .filter(Order::isQuote)
                        .forEach(side -> quotes.put(
                                side.number(),
                                new QuoteSide(
                                        book,
                                        side.identifier().number(),
                                        side.side(),
                                        side.price(),
                                        !book.hasValidWidthQuote(side.identifier())))));
        if (input instanceof DefineVenue) {
            closes.clear();
        }
    }

    void after() {
        if (input instanceof Halt halt && engine.reference().series.listed(halt.series) != null) {
            List<Book> books = engine.reference().venues.listed().stream()
                    .map(venue -> book(venue.number(), halt.series))
                    .toList();
            books.forEach(halt.type() == InputType.HALT ? haltedAlone::add : haltedAlone::remove);
        }
        breach(Fault.HALT_LIFTED_BY_ANOTHER, haltedAlone.stream().anyMatch(book -> !book.halted));
        engine.market().live.forEach(order -> {
            breach(
                    Fault.AUCTION_OUTLIVES_RESTART,
                    input instanceof Restart && order.auction() != 0 && !opened.contains(order.book()));
            breach(
                    Fault.LOST_PORT_KEEPS_ORDER,
                    lost.contains(order.port()) && !order.isInPim() && order.open() > order.away());
            breach(
                    Fault.STOP_FORGOTTEN,
                    reachedStops.contains(order.number())
                            && order.stop() != Price.NONE
                            && order.book().isTrading()
                            && !order.book().isInLimitState());
            if (order.book().isTrading()
                    && order.book().isInLimitState()
                    && isReachedBy(order, order.book().bestPrice(order.side()))) {
                reachedStops.add(order.number());
            }
        });
    }

    @Override
    public void onEvent(Event event) {
        next.onEvent(event);
        if (event instanceof PhaseChanged change && change.series != 0 && change.phase == Phase.TRADING) {
            Book book = book(change.venue, change.series);
            opened.add(book);
            if (Side.BUY.takes(best(book, Side.SELL), best(book, Side.BUY)) && best(book, Side.BUY) != Price.NONE) {
                openedWithCrossedQuotes.add(book);
            }
            bestBeforeOpening.remove(book);
        } else if (event instanceof QuotesPurged purge) {
            quotes.values()
                    .removeIf(quote -> quote.badge == purge.identifier
                            && quote.book.venue.number() == purge.venue
                            && quote.book.series.underlying().number() == purge.underlying);
        } else if (event instanceof LoggedOff off && off.reason.isLoss()) {
            Port port = engine.reference().ports.get(off.port);
            if (port.protocol() == Protocol.SQF || port.cancelOnDisconnect() == Election.TRUE) {
                lost.add(port);
            }
        } else if (event instanceof LimitPassed passed) {
            onLimit(passed);
        }
    }

    @Override
    public void onQuoted(Quoted event, PackedQuote quote) {
        Book book = quote.book();
        breach(Fault.PAST_DATE_ACCEPTED, book.series.expiresBy(yesterday(book)));
        quotes.values().removeIf(side -> side.book.equals(book) && side.badge == event.identifier);
        boolean wide = event.askQty == 0 || !QuoteView.isValidWidth(Math.max(0, event.bid), event.ask);
        quotes.put(event.bidOrder, new QuoteSide(book, event.identifier, Side.BUY, event.bid, wide));
        quotes.put(event.askOrder, new QuoteSide(book, event.identifier, Side.SELL, event.ask, wide));
        quotes.remove(0L);
        next.onEvent(event);
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        next.onEvent(event);
        Book book = order.book();
        if (event instanceof Accepted) {
            onAccepted(order);
        } else if (event instanceof Replaced replaced) {
            if (!replaced.keptPriority) {
                reachedStops.remove(order.number());
                rangeLimits.remove(order.number());
            }
        } else if (event instanceof Routed piece) {
            breach(
                    Fault.ROUTED_TO_ITSELF,
                    engine.reference().markets.get(piece.market).name().equals(book.venue.name()));
            breach(Fault.OPENING_ONLY_ORDER_LIVES_ON, order.tif() == TimeInForce.OPG && book.isTrading());
            if (!book.isTrading()) {
                marketBeforeOpening(book, order.side(), piece.price);
            }
        } else if (event instanceof FilledAway fill) {
            executions.add(new Execution(Long.MIN_VALUE, order.identifier(), book, false, fill.qty));
        } else if (event instanceof AuctionEnded ended) {
            long worst = worstPrints.getOrDefault(ended.auction, Price.NONE);
            long left = book.bestPrice(order.side().opposite());
            breach(
                    Fault.AUCTION_THROUGH_BOOK,
                    worst != Price.NONE && left != worst && order.side().takes(left, worst));
            pimWasMet |=
                    ended.cause == AuctionEnd.MET && input instanceof NewOrder request && request.addLiquidity != null;
        } else if (event instanceof Cancelled cancel) {
            breach(Fault.PIM_ENDED_BY_CANCELLED_ORDER, cancel.reason == CancelReason.WOULD_TAKE && pimWasMet);
            breach(
                    Fault.OPENING_ONLY_ORDER_LIVES_ON,
                    order.tif() == TimeInForce.OPG
                            && (cancel.reason == CancelReason.IOC || cancel.reason == CancelReason.TRADE_RANGE));
        }
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        next.onEvent(trade);
        Order taker = trade.taker == Side.BUY ? buy : sell;
        Order maker = trade.taker == Side.BUY ? sell : buy;
        Book book = buy.book();
        boolean opening = trade.share == Share.OPENING;
        for (Order order : List.of(buy, sell)) {
            executions.add(new Execution(
                    opening ? -book.series.number() : taker.number(),
                    order.identifier(),
                    book,
                    order.isQuote(),
                    trade.qty));
            breach(Fault.MARKET_ORDER_IN_LIMIT_STATE, order.price() == Price.NONE && book.isInLimitState());
            breach(Fault.OPENING_ONLY_ORDER_LIVES_ON, order.tif() == TimeInForce.OPG && !opening);
            // A leg is always immediate-or-cancel, whatever its complex order is.
            Order sent = order.isLeg() ? engine.market().live.find(order.port(), order.id()) : order;
            breach(
                    Fault.TRADE_AFTER_CLOSE,
                    !sent.tif().outlivesDay()
                            && !order.isInPim()
                            && engine.now() > closes.getOrDefault(order.number(), Long.MAX_VALUE));
            breach(Fault.LOST_PORT_KEEPS_ORDER, lost.contains(order.port()) && !order.isQuote() && !order.isInPim());
            breach(
                    Fault.BEYOND_RANGE,
                    (trade.auction != 0 || trade.share == Share.CROSS)
                            && !order.side().takes(trade.price, rangeLimits.getOrDefault(order.number(), Price.NONE)));
        }
        if (trade.strategy != 0) {
            return;
        }
        if (opening) {
            LongSummaryStatistics best = marketBeforeOpening(book, Side.BUY, Price.NONE);
            long range = book.venue.openingRange();
            breach(
                    Fault.OPENING_OUTSIDE_COLLAR,
                    trade.price < best.getMin() - range || trade.price > best.getMax() + range);
        } else if (trade.auction != 0) {
            worstPrints.merge(trade.auction, trade.price, taker.side().opposite()::better);
            long own = book.bestPrice(taker.side());
            breach(
                    Fault.AUCTION_THROUGH_BOOK,
                    own != trade.price && maker.side().takes(own, trade.price));
            breach(Fault.AUCTION_OUTLIVES_RESTART, input instanceof Restart && !opened.contains(book));
        } else if (trade.share != Share.CROSS) {
            onContinuousTrade(trade, taker, maker);
        }
        engine.market().live.forEach(order -> {
            if (order.book().equals(book) && book.isInLimitState() && isReachedBy(order, trade.price)) {
                reachedStops.add(order.number());
            }
        });
    }

    private void onContinuousTrade(Traded trade, Order taker, Order maker) {
        Book book = taker.book();
        boolean justSwept = input instanceof PortInput request
                && request.port == taker.port().number()
                && request.freshId() != null
                && request.freshId().is(taker.id());
        breach(
                Fault.STALE_SWEEP,
                !justSwept && !taker.side().takes(trade.price, book.away().facing(taker.side())));
        if (opened.contains(book)) {
            engine.market()
                    .live
                    .forEach(other -> breach(
                            Fault.LEFTOVER_OUT_OF_TURN,
                            other.book().equals(book)
                                    && other.side() == taker.side()
                                    && other.legs() == null
                                    && other.incoming() > 0
                                    && other.auction() == 0
                                    && other.stop() == Price.NONE
                                    && isAhead(other, taker)
                                    && quotes.containsKey(maker.number())));
            QuoteSide quote = quotes.get(taker.number());
            breach(
                    Fault.LEFTOVER_PAYS_ITS_OWN_PRICE,
                    quote != null
                            && quote.wide
                            && !maker.isQuote()
                            && !openedWithCrossedQuotes.contains(book)
                            && !(input instanceof NewQuote || input instanceof QuoteBlock));
        }
    }

    private void onAccepted(Order order) {
        Book book = order.book();
        LocalDate expires = order.terms() == null ? null : order.terms().expires();
        breach(
                Fault.PAST_DATE_ACCEPTED,
                book.series.expiresBy(yesterday(book)) || (expires != null && !expires.isAfter(yesterday(book))));
        Schedule schedule = book.venue.schedule();
        if (schedule == null) {
            closes.put(order.number(), Times.midnightAfter(Times.dateAt(engine.now())));
        } else {
            LocalDate day =
                    schedule.tradingDayAfter(schedule.dateAt(engine.now()).minusDays(1));
            closes.put(
                    order.number(),
                    schedule.closeOn(schedule.closeOn(day) > engine.now() ? day : schedule.tradingDayAfter(day)));
        }
        boolean ranged = input instanceof NewOrder request
                ? request.block && !request.allOrNone
                : input instanceof Cross cross
                        && cross.type() != InputType.SOLICITATION
                        && order.id().is(cross.id);
        long reference = book.nationalBest(order.side());
        if (ranged && reference != Price.NONE) {
            rangeLimits.put(order.number(), reference + order.side().rank(Auditor.RANGE));
        }
    }

    /** Without the last turn that counted, it must not have been over the limit yet. */
    private void onLimit(LimitPassed passed) {
        Predicate<Execution> counted =
                switch (passed.counts) {
                    case CONTRACTS ->
                        each -> !each.quote && each.identifier.member().number() == passed.member;
                    case VOLUME ->
                        each -> each.quote
                                && each.identifier.number() == passed.identifier
                                && each.book.venue.number() == passed.venue
                                && each.book.series.underlying().number() == passed.underlying;
                    default -> each -> false;
                };
        List<Execution> own = executions.stream().filter(counted).toList();
        executions.removeIf(counted);
        if (own.stream().map(Execution::turn).distinct().count() > 1) {
            long lastTurn = own.get(own.size() - 1).turn;
            long inLastTurn = own.stream()
                    .filter(each -> each.turn == lastTurn)
                    .mapToLong(Execution::qty)
                    .sum();
            breach(Fault.TURN_AFTER_A_LIMIT, passed.count - inLastTurn > passed.max);
        }
    }

    /** From the best bid to the best offer, as they were before the opening routed anything. */
    private LongSummaryStatistics marketBeforeOpening(Book book, Side router, long taken) {
        return bestBeforeOpening.computeIfAbsent(book, unused -> {
            long bid = Side.SELL.better(best(book, Side.BUY), router == Side.SELL ? taken : Price.NONE);
            long ask = Side.BUY.better(best(book, Side.SELL), router == Side.BUY ? taken : Price.NONE);
            return LongStream.of(Math.max(0, bid), ask == Price.NONE ? Price.MAX : ask)
                    .summaryStatistics();
        });
    }

    /** Of the quotes, here and away. */
    private long best(Book book, Side side) {
        return quotes.values().stream()
                .filter(quote -> quote.book.equals(book) && quote.side == side)
                .mapToLong(QuoteSide::price)
                .reduce(book.away().facing(side.opposite()), side.opposite()::better);
    }

    private static boolean isAhead(Order one, Order other) {
        long better = one.side().rank(one.bookPrice()) - one.side().rank(other.bookPrice());
        return better > 0 || (better == 0 && one.priority() < other.priority());
    }

    private static boolean isReachedBy(Order order, long price) {
        return order.stop() != Price.NONE && price != Price.NONE && order.side().takes(order.stop(), price);
    }

    private LocalDate yesterday(Book book) {
        Schedule schedule = book.venue.schedule();
        return (schedule == null ? Times.dateAt(engine.now()) : schedule.dateAt(engine.now())).minusDays(1);
    }

    private Book book(int venue, int series) {
        return engine.market()
                .books
                .of(
                        engine.reference().venues.get(venue),
                        engine.reference().series.get(series));
    }

    private void breach(Fault fault, boolean found) {
        if (found) {
            breaches.add(fault);
        }
    }
}

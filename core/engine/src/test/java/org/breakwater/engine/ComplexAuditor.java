package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.complex.StrategyLeg;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Displayed;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.PhaseChanged;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.event.Triggered;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.reference.Identifier;

/** Holds each fill of a complex order to the rules, from the trades before it and the orders that rest on its legs. */
final class ComplexAuditor implements EventSink {
    private final Map<Long, Accepted> orders = new HashMap<>();
    private final List<Traded> legTrades = new ArrayList<>();

    /** For the turn in hand: the prices that each series has been legged in at. */
    private final Map<Integer, Set<Long>> levels = new HashMap<>();

    /** Those that could leg in when no complex order might trade, and wait for a leg to change. */
    private final Set<Strategy> excused = new HashSet<>();

    private long turn;
    private Engine engine;
    private Input input;

    void before(Engine engine, Input input) {
        this.engine = engine;
        this.input = input;
        turn = 0;
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Traded trade && trade.strategy != 0) {
            assertThat(book(trade.venue, trade.series).isTrading())
                    .as("a leg is trading")
                    .isTrue();
            legTrades.add(Decoder.copyOf(trade));
        } else if (event instanceof ComplexFilled fill) {
            check(fill);
        } else if (!(event instanceof Displayed)) {
            assertThat(legTrades).as("legs that traded apart").isEmpty();
            turn = event instanceof Traded
                            || event instanceof Triggered
                            || event instanceof PhaseChanged
                            || event instanceof AuctionEnded
                    ? 0
                    : turn;
        }
        if (event instanceof Accepted order && order.strategy != 0) {
            orders.put(order.order, Decoder.copyOf(order));
        }
    }

    void after() {
        assertThat(legTrades).as("legs with no fill").isEmpty();
        Set<Strategy> able = engine.strategies().all().stream()
                .filter(strategy -> strategy.orders().anyMatch(this::canLegIn))
                .collect(Collectors.toSet());
        if (input instanceof Restart || input instanceof EndDay || input instanceof Roll) {
            excused.addAll(able);
        }
        excused.retainAll(able);
        assertThat(able).as("strategies that were left crossed").isEqualTo(excused);
    }

    private void check(ComplexFilled fill) {
        Accepted order = orders.get(fill.order);
        int venue = engine.reference().ports.get(order.port).venue().number();
        if (fill.taker && turn != fill.order) {
            turn = fill.order;
            levels.clear();
        }
        long net = 0;
        for (Leg leg : order.legs.stream().toList()) {
            Side side = order.side == Side.BUY ? leg.side : leg.side.opposite();
            List<Traded> trades = legTrades.stream()
                    .filter(trade -> trade.series == leg.series
                            && (side == Side.BUY ? trade.buyOrder : trade.sellOrder) == fill.order)
                    .toList();
            assertThat(trades.stream().mapToInt(trade -> trade.qty).sum())
                    .as("a leg's contracts")
                    .isEqualTo(fill.qty * leg.ratio);
            long price = trades.get(0).price;
            assertThat(trades).allMatch(trade -> trade.price == price && price > 0, "one price, above nothing");
            checkLeg(book(venue, leg.series), side, price, fill);
            net += leg.side.rank(leg.ratio * price);
        }
        assertThat(net).as("the sum of the legs' prices").isEqualTo(fill.price);
        if (!fill.leggedIn && fill.taker) {
            Stream.of(Side.values()).forEach(side -> checkCustomers(order, venue, side, fill.price));
        }
        if (fill.leggedIn || !fill.taker) {
            legTrades.clear();
        }
    }

    private void checkLeg(Book book, Side side, long price, ComplexFilled fill) {
        long left = best(book, side).stream().mapToLong(Order::price).findAny().orElse(price);
        assertThat(side.takes(price, left))
                .as("a leg passed over a better price in its own book")
                .isTrue();
        long away = book.away().facing(side);
        if (away != Price.NONE) {
            boolean dntt = ComplexOrder.of(
                            engine.market().live.find(engine.reference().ports.get(fill.port), fill.id))
                    .isDntt();
            assertThat(side.rank(price - away))
                    .as("through the away price")
                    .isLessThanOrEqualTo(dntt ? 0 : 10 * Price.CENT);
        } else if (fill.leggedIn) {
            Set<Long> prices = levels.computeIfAbsent(book.series.number(), unused -> new HashSet<>());
            prices.add(price);
            assertThat(prices)
                    .as("a protected leg's prices")
                    .hasSizeLessThanOrEqualTo(book.series.underlying().priceLevels());
        }
    }

    /** Of the derived price that an order on this side would get. */
    private void checkCustomers(Accepted order, int venue, Side side, long net) {
        Identifier taker = engine.reference().identifiers.get(order.identifier);
        long derived = 0;
        boolean hasCustomer = false;
        for (Leg leg : order.legs.stream().toList()) {
            List<Order> best = best(book(venue, leg.series), side == Side.BUY ? leg.side : leg.side.opposite());
            if (best.isEmpty()) {
                return;
            }
            derived += leg.side.rank(leg.ratio * best.get(0).price());
            hasCustomer |= best.stream()
                    .anyMatch(each -> each.capacity() == Capacity.CUSTOMER
                            && !(taker.isBadge() && taker.isSelf(each.identifier())));
        }
        assertThat(side.rank(derived - net))
                .as("inside the derived price")
                .isGreaterThanOrEqualTo(hasCustomer ? Price.CENT : 0);
    }

    private boolean canLegIn(ComplexOrder order) {
        Strategy strategy = order.strategy;
        Side side = order.side();
        boolean oneSided = strategy.legs.stream().allMatch(leg -> leg.side() == Side.BUY);
        boolean barred = oneSided
                && (strategy.legs.size() > 2
                        || strategy.legs.get(0).series().isCall()
                                == strategy.legs.get(1).series().isCall());
        if (barred || !strategy.legs.stream().allMatch(leg -> leg.book().isTrading())) {
            return false;
        }
        assertThat(order.order.price() != Price.NONE || excused.contains(strategy))
                .as("only limit orders rest")
                .isTrue();
        long derived = 0;
        for (StrategyLeg leg : strategy.legs) {
            Side taker = leg.sideFor(side);
            List<Order> best = best(leg.book(), taker);
            long away = leg.book().away().facing(taker);
            if (best.stream().mapToInt(Order::resting).sum() < leg.ratio()
                    || (order.isDntt() && engine.parts.lostQuotes.isUnknownIn(leg.book()))
                    || (away != Price.NONE
                            && taker.rank(best.get(0).price() - away) > (order.isDntt() ? 0 : 10 * Price.CENT))) {
                return false;
            }
            derived += leg.side().rank(leg.ratio() * best.get(0).price());
        }
        return side.takes(derived, order.translate(order.order.price()));
    }

    /** The orders at the best price that this side could take. */
    private static List<Order> best(Book book, Side taker) {
        List<Order> facing =
                book.resting().stream().filter(order -> order.side() != taker).toList();
        long price = facing.stream().mapToLong(Order::price).reduce(Price.NONE, taker::better);
        return facing.stream().filter(order -> order.price() == price).toList();
    }

    private Book book(int venue, int series) {
        return engine.market()
                .books
                .of(
                        engine.reference().venues.get(venue),
                        engine.reference().series.get(series));
    }
}

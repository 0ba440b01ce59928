package org.breakwater.engine.complex;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Instrument;
import org.breakwater.engine.book.Legs;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.protections.PriceLevelProtection;
import org.breakwater.engine.reference.RuleChange;
import org.jspecify.annotations.Nullable;

/**
 * What a complex order has beyond its {@link Order}. That is live like any other, and so every removal finds it. It
 * keeps the side and the price that its sender gave, and this has them in the strategy's normal form.
 */
public final class ComplexOrder implements Legs {
    public final Order order;
    public final Strategy strategy;

    boolean dntt;

    /** For each leg, during a turn. */
    List<PriceLevelProtection> protections = List.of();

    /** V7: the worst net price of a market order's turn. Absent if it found no derived price. */
    long band = Price.NONE;

    /** Its sender wrote the legs from the seller's side. */
    private final boolean reversed;

    /** The strategy's legs, by their places in it, as its sender ordered them. */
    private final int[] asSent;

    private final long[] turnovers;
    private boolean resting;

    /** With no legs given, they are the strategy's own. */
    ComplexOrder(Order order, Strategy strategy, Items<Leg> given, boolean dntt) {
        this.order = order;
        this.strategy = strategy;
        this.dntt = dntt;
        reversed = new NormalForm(strategy.legs).isReverseOf(given);
        asSent = given.size() == 0
                ? IntStream.range(0, strategy.legs.size()).toArray()
                : given.stream().mapToInt(this::placeOf).toArray();
        turnovers = new long[asSent.length];
    }

    /** Null for a single-leg order. */
    public static @Nullable ComplexOrder of(Order order) {
        return (ComplexOrder) order.legs();
    }

    public Side side() {
        return reversed ? order.side().opposite() : order.side();
    }

    /** Turns a net price from the normal form into its sender's terms, or back. */
    public long translate(long price) {
        return reversed ? -price : price;
    }

    /** The place in the strategy of the leg that its sender gave at this place. */
    public int placeOfSent(int index) {
        return asSent[index];
    }

    /** The sum of price times quantity over one leg's fills. */
    public long turnover(int place) {
        return turnovers[place];
    }

    public boolean isDntt() {
        return dntt;
    }

    @Override
    public Instrument instrument() {
        return strategy;
    }

    @Override
    public int strategyNumber() {
        return strategy.number;
    }

    @Override
    public boolean anyIn(Predicate<Book> books) {
        return strategy.legs.stream().map(StrategyLeg::book).anyMatch(books);
    }

    @Override
    public void describe(Items<Leg> into) {
        for (int place : asSent) {
            StrategyLeg leg = strategy.legs.get(place);
            into.add().set(leg.series().number(), sideAsSent(leg), leg.ratio());
        }
    }

    @Override
    public boolean are(Items<Leg> legs) {
        return legs.size() == asSent.length
                && strategy.legs.stream()
                        .allMatch(own -> legs.stream()
                                .anyMatch(leg -> leg.series == own.series().number()
                                        && leg.side == sideAsSent(own)
                                        && leg.ratio == own.ratio()));
    }

    @Override
    public void lift() {
        order.beforeChange();
        if (resting) {
            strategy.side(side()).remove(this);
            resting = false;
        }
    }

    /** In the place that its priority gives it. */
    void rest() {
        strategy.side(side()).add(this);
        resting = true;
    }

    void beginTurn() {
        protections = strategy.legs.stream()
                .map(leg -> new PriceLevelProtection(leg.book(), leg.sideFor(side())))
                .toList();
        band = needsBand() ? ComplexChecks.band(strategy, side()) : Price.NONE;
    }

    boolean needsBand() {
        return isMarket() && follows(RuleChange.COMPLEX_MARKET_ORDER_HAS_A_BAND);
    }

    boolean follows(RuleChange change) {
        return strategy.venue().follows(change);
    }

    int units() {
        return order.incoming();
    }

    boolean isMarket() {
        return order.price() == Price.NONE;
    }

    /** It may wait for an opening, and no longer. */
    boolean isForOpening() {
        return isMarket() || order.tif() == TimeInForce.OPG;
    }

    /** The worst net price that it may trade at. */
    long limit() {
        return isMarket() ? strategy.boundFor(side()) : translate(order.price());
    }

    /** The same, in the turn that it is taking. */
    long worstPrice() {
        return side().better(limit(), band);
    }

    /** What it trades of one leg. */
    Order leg(int place, int units, long price) {
        order.beforeChange();
        StrategyLeg leg = strategy.legs.get(place);
        addTurnover(place, price * units * leg.ratio());
        return Order.legOf(order, leg.book(), leg.sideFor(side()), leg.ratio(), units, price);
    }

    void addTurnover(int place, long amount) {
        turnovers[place] += amount;
    }

    private Side sideAsSent(StrategyLeg leg) {
        return leg.sideFor(reversed ? Side.SELL : Side.BUY);
    }

    private int placeOf(Leg leg) {
        int place = 0;
        while (strategy.legs.get(place).series().number() != leg.series) {
            place++;
        }
        return place;
    }
}

package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Instrument;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Slices;

/** A set of legs that trade together on one venue, with its complex book. */
public final class Strategy extends Instrument {
    public final List<StrategyLeg> legs;
    public final Shape shape;

    /** Who first used it. */
    final Member member;

    /** For each leg, the watch on its book and this strategy's place in it. */
    final LegWatch[] watches;

    final int[] places;

    /** It is waiting to be uncrossed. */
    boolean due;

    int number;

    private final Slices slices;
    private final ComplexQueue bids = new ComplexQueue();
    private final ComplexQueue offers = new ComplexQueue();
    private final boolean barred;

    Strategy(NormalForm form, Member member, Slices slices) {
        this.legs = form.legs();
        this.member = member;
        this.slices = slices;
        shape = Shape.of(legs);
        watches = new LegWatch[legs.size()];
        places = new int[legs.size()];
        barred = isAllBuys()
                && (legs.size() > 2
                        || legs.get(0).series().isCall() == legs.get(1).series().isCall());
    }

    /** From 1. It may be another tomorrow. */
    public int number() {
        return number;
    }

    public Venue venue() {
        return legs.get(0).book().venue;
    }

    public OptionClass underlying() {
        return legs.get(0).series().underlying();
    }

    public ComplexQueue side(Side side) {
        return side == Side.BUY ? bids : offers;
    }

    /** Bids first, each side in the order that it would trade. */
    public Stream<ComplexOrder> orders() {
        return Stream.concat(bids.orders(), offers.orders());
    }

    /** Those that rest, and then those that are waiting in line. */
    public Stream<ComplexOrder> everyOrder() {
        Stream<Order> waiting = hasLine() ? line().orders() : Stream.empty();
        return Stream.concat(orders(), waiting.map(order -> requireNonNull(ComplexOrder.of(order))));
    }

    /** Whose turn is next. */
    public Member firstInTurn() {
        Order waiting = hasLine() ? line().first() : null;
        ComplexOrder resting = side(olderSide()).first();
        return waiting != null
                ? waiting.port().member()
                : resting != null ? resting.order.port().member() : member;
    }

    /** That of the older of its best bid and its best offer. */
    Side olderSide() {
        ComplexOrder bid = bids.first();
        ComplexOrder offer = offers.first();
        return bid == null || (offer != null && offer.order.priority() < bid.order.priority()) ? Side.SELL : Side.BUY;
    }

    /** Only while every leg is (C30). */
    public boolean isTrading() {
        return slowestBook().isTrading();
    }

    /** The leg's book that is furthest from trading, whose phase is the strategy's. */
    public Book slowestBook() {
        Book slowest = legs.get(0).book();
        for (int i = 1; i < legs.size(); i++) {
            Book book = legs.get(i).book();
            if (!book.isTrading() && (slowest.isTrading() || book.phase() == Phase.CLOSED)) {
                slowest = book;
            }
        }
        return slowest;
    }

    /** C9: the net price at which an order on this side could leg in, or {@link Price#NONE}. */
    public long derivedFor(Side side) {
        long net = 0;
        for (int i = 0; i < legs.size(); i++) {
            long price = legs.get(i).bestFor(side);
            if (price == Price.NONE) {
                return Price.NONE;
            }
            net += legs.get(i).weight() * price;
        }
        return net;
    }

    /** Adds its legs, in normal form. */
    public Items<Leg> describe(Items<Leg> into) {
        legs.forEach(leg -> into.add().set(leg.series().number(), leg.side(), leg.ratio()));
        return into;
    }

    long netOf(long[] legPrices) {
        long net = 0;
        for (int i = 0; i < legs.size(); i++) {
            net += legs.get(i).weight() * legPrices[i];
        }
        return net;
    }

    /** The contracts in one unit. */
    long contracts() {
        long sum = 0;
        for (int i = 0; i < legs.size(); i++) {
            sum += legs.get(i).ratio();
        }
        return sum;
    }

    boolean isAllBuys() {
        return legs.stream().allMatch(leg -> leg.side() == Side.BUY);
    }

    /** Two calls or two puts on one side never leg in, and nor do three or more legs all on one side (C17). */
    boolean isBarredFromLegging() {
        return barred;
    }

    /** It may not if it is barred, or has more legs than its class allows (C16). */
    boolean mayLegIn() {
        return !barred && legs.size() <= underlying().leggingLegs();
    }

    /** The worst net price for a market order (C29). */
    long boundFor(Side side) {
        return side == Side.BUY ? shape.most(legs) : shape.least();
    }

    public boolean isEmpty() {
        return bids.isEmpty() && offers.isEmpty();
    }

    @Override
    public void beforeChange() {
        slices.beforeChange(Strategies.sliceOf(number));
    }
}

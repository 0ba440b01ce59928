package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Tally;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Identifier;
import org.jspecify.annotations.Nullable;

/** The best price on one side of a leg's book, as one order's turn finds it or expects to leave it. */
final class LegView {
    private static final long MOST_THROUGH = 10 * Price.CENT;
    private static final int MOST_TIMES_THROUGH = 5;

    final StrategyLeg leg;

    /** What an order that trades with this side does. */
    final Side taker;

    /** What the turn's own market maker has at the price, which is never traded with. */
    long own;

    /** The priority of the newest of that. */
    long newestOwn;

    /** Absent if the side is empty. */
    long price;

    /** Reserve included, and its own left out. */
    long size;

    /** What must trade at the price to fill its Priority Customers. */
    long customers;
    /** How many rest there. */
    long orders;

    private final Identifier identifier;

    LegView(StrategyLeg leg, Side ofStrategy, Identifier identifier) {
        this.leg = leg;
        this.taker = leg.sideFor(ofStrategy);
        this.identifier = identifier;
        look();
    }

    void look() {
        read(leg.book().facing(taker).best());
    }

    long units() {
        return size / leg.ratio();
    }

    long unitsForCustomers() {
        return (customers + leg.ratio() - 1) / leg.ratio();
    }

    /** C24 and C25: how far a leg may trade through an away price. */
    static long allowanceOf(boolean dntt) {
        return dntt ? 0 : MOST_THROUGH;
    }

    /** The better of its price and the away markets', or {@link Price#NONE}. */
    long national() {
        return taker.better(price, leg.book().away().facing(taker));
    }

    /** The worst that it may be taken at, by its own book and by the away markets. */
    long worstPrice(long allowance) {
        long away = leg.book().away().facing(taker);
        long cap = away == Price.NONE ? away : away + taker.rank(Math.min(allowance, MOST_TIMES_THROUGH * away));
        return taker.better(taker.better(price, cap), taker.pick(Price.MAX, Price.CENT));
    }

    /** C9, or {@link Price#NONE}. */
    static long derived(List<LegView> views) {
        return views.stream().anyMatch(view -> view.price == Price.NONE)
                ? Price.NONE
                : views.stream()
                        .mapToLong(view -> view.leg.weight() * view.price)
                        .sum();
    }

    /** C10 and C11: the worst net price that an order on this side may give another complex order. */
    static long inside(List<LegView> views, Side taker) {
        long derived = derived(views);
        return derived != Price.NONE && views.stream().anyMatch(view -> view.customers > 0)
                ? derived - taker.rank(Price.CENT)
                : derived;
    }

    /** As if the market maker's own interest had been cancelled, and so many units had traded. */
    void assume(int units) {
        own = 0;
        newestOwn = 0;
        size -= (long) units * leg.ratio();
        customers = Math.max(0, customers - (long) units * leg.ratio());
        if (size == 0) {
            read(leg.book().facing(taker).behind(price));
        }
    }

    /** A customer's reserve trades only after all that is displayed, so then nothing less than the level is sure to. */
    private void read(@Nullable Level level) {
        price = level == null ? Price.NONE : level.price();
        size = level == null ? 0 : level.totalFor(identifier, Tally.SIZE);
        orders = level == null ? 0 : level.orders();
        own = level == null ? 0 : level.qty() - size;
        newestOwn = own == 0 ? 0 : requireNonNull(level).newestPriorityOf(identifier);
        customers = level == null
                ? 0
                : level.totalFor(identifier, Tally.CUSTOMER_RESERVE) > 0
                        ? size
                        : level.totalFor(identifier, Tally.CUSTOMER_SIZE);
    }
}

package org.breakwater.engine.complex;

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

    /** Whether the turn's own market maker has interest at the price, which would be cancelled and not traded with. */
    boolean hasOwn;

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

    /** C24 and C25: the worst price that the away markets let it be taken at, or {@link Price#NONE}. */
    long awayCap(boolean dntt) {
        long away = leg.book().away().facing(taker);
        return away == Price.NONE || dntt ? away : away + taker.rank(Math.min(MOST_THROUGH, MOST_TIMES_THROUGH * away));
    }

    /** As if the market maker's own interest had been cancelled, and so many units had traded. */
    void assume(int units) {
        hasOwn = false;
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
        hasOwn = level != null && size < level.qty();
        customers = level == null
                ? 0
                : level.totalFor(identifier, Tally.CUSTOMER_RESERVE) > 0
                        ? size
                        : level.totalFor(identifier, Tally.CUSTOMER_SIZE);
    }
}

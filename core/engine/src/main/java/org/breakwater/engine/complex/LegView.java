package org.breakwater.engine.complex;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Identifier;

/** The best price on one side of a leg's book, as one order's turn finds it or expects to leave it. */
final class LegView {
    private static final long MOST_THROUGH = 10 * Price.CENT;
    private static final int MOST_TIMES_THROUGH = 5;

    final StrategyLeg leg;

    /** What an order that trades with this side does. */
    final Side taker;

    /** The turn's own market maker's interest at the price, which would be cancelled and not traded with. */
    final List<Order> own = new ArrayList<>();

    /** Absent if the side is empty. */
    long price;

    /** Reserve included, and its own left out. */
    long size;

    /** What must trade at the price to fill its Priority Customers. */
    long customers;

    private final Identifier identifier;
    private int depth;

    LegView(StrategyLeg leg, Side ofStrategy, Identifier identifier) {
        this.leg = leg;
        this.taker = leg.sideFor(ofStrategy);
        this.identifier = identifier;
        look();
    }

    void look() {
        moveTo(0);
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
        own.clear();
        size -= (long) units * leg.ratio();
        customers = Math.max(0, customers - (long) units * leg.ratio());
        if (size == 0) {
            moveTo(depth + 1);
        }
    }

    private void moveTo(int from) {
        Ladder ladder = leg.book().facing(taker);
        depth = from;
        while (depth < ladder.depth() && ladder.level(depth).qty() == 0) {
            depth++;
        }
        own.clear();
        price = Price.NONE;
        size = 0;
        customers = 0;
        if (depth < ladder.depth()) {
            read(ladder.level(depth));
        }
    }

    /** A customer's reserve trades only after all that is displayed, so then nothing less than the level is sure to. */
    private void read(Level level) {
        boolean customerHasReserve = false;
        price = level.price();
        for (Order resting = level.oldest(); resting != null; resting = resting.behind()) {
            if (identifier.isBadge() && identifier.isSelf(resting.identifier())) {
                own.add(resting);
            } else {
                size += resting.resting();
                customers += resting.capacity() == Capacity.CUSTOMER ? resting.resting() : 0;
                customerHasReserve |= resting.capacity() == Capacity.CUSTOMER && resting.hidden() > 0;
            }
        }
        customers = customerHasReserve ? size : customers;
    }
}

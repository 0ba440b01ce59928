package org.breakwater.engine.matching;

import org.breakwater.engine.allocation.Allocation;
import org.breakwater.engine.allocation.CustomersFirst;
import org.breakwater.engine.allocation.PriceTime;
import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.LiveOrders;
import org.breakwater.engine.book.Numbers;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Share;

/** Moves an order's size between the hand, the book and the tape. An order with no size left stops being live. */
public final class Matching {
    private final LiveOrders live;
    private final Numbers numbers;
    private final Reports reports;
    private final Allocation customersFirst = new CustomersFirst();
    private final Allocation priceTime = new PriceTime();
    private final Allocation.Fills fills = this::fill;

    public Matching(LiveOrders live, Numbers numbers, Reports reports) {
        this.live = live;
        this.numbers = numbers;
        this.reports = reports;
    }

    /** Trades the incoming size with the book, best price first, at prices no worse than the limit. */
    public void trade(Order order, long limit) {
        trade(order, limit, order.book.venue.rules().proRata() ? customersFirst : priceTime);
    }

    public void trade(Order order, long limit, Allocation allocation) {
        Ladder facing = order.book.facing(order.side);
        while (order.incoming > 0 && order.side.takes(facing.bestPrice(), limit)) {
            allocation.allocate(order, facing.level(0), fills);
        }
    }

    /** Whether {@link #trade} would fill all of it. */
    public boolean canFill(Order order, long limit) {
        Ladder facing = order.book.facing(order.side);
        long wanted = order.incoming;
        for (int depth = 0; wanted > 0 && depth < facing.depth(); depth++) {
            Level level = facing.level(depth);
            if (!order.side.takes(level.price(), limit)) {
                break;
            }
            wanted -= level.qty();
        }
        return wanted <= 0;
    }

    /** Puts the incoming size, with any that already rests, at the back of the queue at the order's price. */
    public void rest(Order order) {
        lift(order);
        order.priority = numbers.nextPriority();
        place(order, order.price);
    }

    /** Puts the incoming size on the book at this price, with the priority that the order has. */
    public void place(Order order, long price) {
        order.book.side(order.side).add(order, price, order.incoming);
        order.incoming = 0;
    }

    /** Takes the order off the book and back in hand, without an event. */
    public void lift(Order order) {
        if (order.resting > 0) {
            order.incoming += order.resting;
            order.book.side(order.side).reduce(order, order.resting);
        }
    }

    /** Cancels the size in hand. */
    public void cancelIncoming(Order order, CancelReason reason) {
        int qty = order.incoming;
        order.incoming = 0;
        if (order.isQuote) {
            reports.quoteCancelled(order, qty, reason);
        } else {
            reports.cancelled(order, qty, reason);
        }
        retireIfDone(order);
    }

    private void fill(Order incoming, Order resting, long price, int qty, Share share, long among) {
        reports.traded(numbers.nextTrade(), incoming, resting, price, qty, share, among);
        incoming.incoming -= qty;
        incoming.filled += qty;
        resting.filled += qty;
        resting.book.side(resting.side).reduce(resting, qty);

        retireIfDone(resting);
        retireIfDone(incoming);
    }

    public void retireIfDone(Order order) {
        if (order.open() == 0 && !order.isQuote) {
            live.remove(order);
        }
    }
}

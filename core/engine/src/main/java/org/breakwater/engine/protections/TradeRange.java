package org.breakwater.engine.protections;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.RuleChange;

/** The Acceptable Trade Range: ISE Rule 714(b)(1). */
public final class TradeRange {
    private TradeRange() {}

    /** R1, R2 and R4. With no national best price there is no range (R8). */
    public static void onReceipt(Order order) {
        boolean exempt = order.allOrNone() || order.stop() != Price.NONE;
        long amount = amountFor(order.book());
        renew(order, exempt ? Price.NONE : reference(order.book(), order.side(), amount), amount);
    }

    /** The reference price of an order or a packed quote's side that arrives now, and is not exempt. */
    public static long referenceOnReceipt(Book book, Side side) {
        return reference(book, side, amountFor(book));
    }

    /** The range limit that such a reference price gives. */
    public static long limitFrom(long reference, Book book, Side side) {
        return limit(reference, side, amountFor(book));
    }

    /** Size that an opening routes, and that may come back, has its range from the opening price. */
    public static void onOpening(Order order, long price) {
        long amount = amountFor(order.book());
        renew(order, amount == Price.NONE ? Price.NONE : price, amount);
    }

    /** R5: a better national best price becomes the reference, and a worse one is ignored. */
    public static void onRouting(Order order) {
        if (order.reference() != Price.NONE) {
            long amount = order.side().rank(order.rangeLimit() - order.reference());
            setRange(order, order.side().better(order.book().nationalBest(order.side()), order.reference()), amount);
        }
    }

    /** R3 and R8: a market order reaches the limit, and so does a price at or beyond it. */
    public static boolean reachesLimit(Order order) {
        return order.side().takes(/* price= */ order.rangeLimit(), /* limit= */ order.price());
    }

    private static long reference(Book book, Side side, long amount) {
        return amount == Price.NONE || !book.isTrading() ? Price.NONE : book.nationalBest(side);
    }

    /** Size that is away shares the order's range, which must then get no wider (R6). */
    private static void renew(Order order, long reference, long amount) {
        if (order.away() == 0
                || order.side().better(reference, order.reference()) == reference
                || !order.book().venue.follows(RuleChange.RANGE_STAYS_WITH_SIZE_AWAY)) {
            setRange(order, reference, amount);
        }
    }

    private static void setRange(Order order, long reference, long amount) {
        order.setRange(reference, limit(reference, order.side(), amount));
    }

    private static long limit(long reference, Side side, long amount) {
        return reference == Price.NONE ? Price.NONE : reference + side.rank(amount);
    }

    private static long amountFor(Book book) {
        return book.venue.tradeRange(book.series.underlying().ticks());
    }
}

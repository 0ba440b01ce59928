package org.breakwater.replay.review;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Replay;

/**
 * Orders that must trade at least so much at once. One that cannot is cancelled for the reason that any balance at its
 * price would be, such as the trade range, whether or not that is what stopped it.
 */
public final class Unfilled {
    private Unfilled() {}

    /** The least that the order had to trade, if this is the cancel of one that could not. Otherwise 0. */
    public static int leastOf(Cancelled cancel, Input cause) {
        if (cancel.reason != CancelReason.IOC
                && cancel.reason != CancelReason.TRADE_RANGE
                && cancel.reason != CancelReason.TRADE_THROUGH) {
            return 0;
        }
        if (cause instanceof NewOrder order
                && order.port == cancel.port
                && order.id.is(cancel.id)
                && order.qty == cancel.qty) {
            return order.allOrNone || order.tif == TimeInForce.FOK ? order.qty : order.minQty;
        }
        return cause instanceof ReplaceOrder replace
                        && replace.port == cancel.port
                        && replace.newId.is(cancel.id)
                        && replace.tif == TimeInForce.FOK
                ? cancel.qty
                : 0;
    }

    /**
     * All that rested on a book within an order's own price, just before an input. It replays the day as far as that.
     */
    public static long sizeFacing(Day day, long sequence, Venue venue, int series, Side side, long price) {
        try (Replay before = Window.replayTo(day, sequence - 1)) {
            Book book = before.engine().market().books.find(venue, series);
            return book == null
                    ? 0
                    : book.resting().stream()
                            .filter(order -> order.side() != side && side.takes(order.price(), price))
                            .mapToLong(Order::resting)
                            .sum();
        }
    }
}

package org.breakwater.engine.opening;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;

/**
 * The trades of one opening. The smaller side fills completely. Its whole size is shared out among the larger side at
 * once, as one order's would be, and each share is paired with the smaller side's orders in the order of their queues.
 */
record OpeningCross(Opening opening, Matching matching, Turn turn) {
    void begin() {
        long buys = opening.book.side(Side.BUY).sizeThrough(opening.price);
        long sells = opening.book.side(Side.SELL).sizeThrough(opening.price);
        opening.larger = buys <= sells ? Side.SELL : Side.BUY;
        opening.unshared = Math.min(buys, sells);
    }

    /** The book is busy afterwards if it has had to pause. */
    void goOn() {
        Book book = opening.book;
        Ladder larger = book.side(opening.larger);
        Order owed = opening.owed > 0 ? larger.findHit(opening.owedTo) : null;
        if (owed != null && canPair()) {
            pair(owed, opening.owed);
        } else {
            opening.owed = 0;
        }
        while (opening.unshared > 0 && canPair() && !turn.mustPause(book)) {
            Order all = Order.crowdOf(firstOfSmaller(), (int) Math.min(opening.unshared, Integer.MAX_VALUE));
            while (all.incoming() > 0 && canPair() && !turn.mustPause(book)) {
                matching.allocationOn(book.venue)
                        .fillNext(all, requireNonNull(larger.best()), (whole, resting, level, qty, share, among) -> {
                            whole.release(qty);
                            opening.unshared -= qty;
                            pair(resting, qty);
                        });
            }
            if (all.incoming() == 0 && opening.unshared > 0 && canPair()) {
                requireNonNull(larger.best()).beginAgain();
            }
        }
        if (!book.isBusy()) {
            opening.unshared = 0;
            matching.refill(book, opening.larger);
        }
    }

    private void pair(Order resting, int share) {
        int left = Math.min(share, resting.resting());
        do {
            Order next = firstOfSmaller();
            int hidden = next.hidden();
            int part = Math.min(left, next.resting());
            matching.lift(next);
            matching.fills.fill(next, resting, opening.price, part, Share.OPENING, 0);
            if (next.incoming() > 0) {
                matching.place(next, next.bookPrice(), next.incoming());
                opening.book.side(next.side()).show(next, Math.max(1, next.resting() - hidden));
            }
            left -= part;
        } while (left > 0 && canPair() && !turn.mustPause(opening.book));
        opening.owed = opening.book.isBusy() ? left : 0;
        opening.owedTo = opening.owed > 0 ? resting.number() : 0;
        if (opening.owed > 0) {
            matching.noteHit(resting);
        }
    }

    /** Orders may have been cancelled during a pause. */
    private boolean canPair() {
        return isWithin(Side.BUY, opening.book.bestPrice(Side.BUY))
                && isWithin(Side.SELL, opening.book.bestPrice(Side.SELL));
    }

    private Order firstOfSmaller() {
        return requireNonNull(
                requireNonNull(opening.book.facing(opening.larger).best()).oldest());
    }

    private boolean isWithin(Side side, long limit) {
        return limit != Price.NONE && side.takes(opening.price, limit);
    }
}

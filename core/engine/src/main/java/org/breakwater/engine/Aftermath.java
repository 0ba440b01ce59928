package org.breakwater.engine;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.reference.Limit;

/**
 * What an input leaves to be done once it has run its course: limits that it passed, stops that it reached, and series
 * that it lets open.
 */
final class Aftermath {
    private final Wiring parts;

    Aftermath(Wiring parts) {
        this.parts = parts;
    }

    /** Limits come first, so that a member who has passed one trades no more. */
    void settle() {
        while (true) {
            parts.quoteLimits.enforce(parts.removal);
            for (Limit limit = parts.limits.nextPassed(); limit != null; limit = parts.limits.nextPassed()) {
                parts.killSwitch.fromLimit(limit);
            }
            Book book = parts.state.books.nextToReview();
            if (book == null) {
                return;
            }
            if (book.isTrading()) {
                parts.waiting.trigger(book, parts.path);
            } else {
                parts.sweeps.review(book);
                parts.openings.review(book);
            }
        }
    }
}

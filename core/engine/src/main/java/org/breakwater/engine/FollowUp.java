package org.breakwater.engine;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.opening.OpeningSweeps;
import org.breakwater.engine.opening.Openings;
import org.breakwater.engine.orders.OrderPath;
import org.breakwater.engine.orders.Waiting;
import org.breakwater.engine.protections.KillSwitch;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.reference.Limit;
import org.breakwater.engine.risk.MarketWideLimits;
import org.breakwater.engine.risk.QuoteLimits;

/**
 * What an input leaves to be done once it has run its course: limits that it passed, stops that it reached, and series
 * that it lets open.
 */
record FollowUp(
        Books books,
        QuoteLimits quoteLimits,
        MarketWideLimits limits,
        Removal removal,
        KillSwitch killSwitch,
        Waiting waiting,
        OrderPath path,
        OpeningSweeps sweeps,
        Openings openings) {
    /** Limits come first, so that a member who has passed one trades no more. */
    void settle() {
        while (true) {
            books.packQuotes();
            quoteLimits.enforce(removal);
            for (Limit limit = limits.nextPassed(); limit != null; limit = limits.nextPassed()) {
                killSwitch.fromLimit(limit);
            }
            Book book = books.nextToReview();
            if (book == null) {
                return;
            }
            if (book.isTrading()) {
                waiting.trigger(book, path);
            } else {
                sweeps.review(book);
                openings.review(book);
            }
        }
    }
}

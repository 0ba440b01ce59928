package org.breakwater.engine;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.opening.OpeningSweeps;
import org.breakwater.engine.opening.Openings;
import org.breakwater.engine.orders.OrderPath;
import org.breakwater.engine.orders.Waiting;
import org.breakwater.engine.protections.KillSwitch;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.reference.Limit;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.risk.MarketWideLimits;
import org.breakwater.engine.risk.QuoteLimits;

/**
 * What an input leaves to be done once it has run its course: limits that it passed, stops that it reached, and series
 * that it lets open.
 */
record FollowUp(
        Market market,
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
            enforceLimits();
            market.books.packQuotes();
            Book book = market.books.nextToReview();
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

    /**
     * One order has traded all that it may, and the input may have others to come. Any of them may be cancelled here.
     */
    void endTurn() {
        if (market.reference.follows(RuleChange.LIMITS_FOLLOW_EACH_TURN)) {
            enforceLimits();
        }
    }

    private void enforceLimits() {
        quoteLimits.enforce(removal);
        for (Limit limit = limits.nextPassed(); limit != null; limit = limits.nextPassed()) {
            killSwitch.fromLimit(limit);
        }
    }
}

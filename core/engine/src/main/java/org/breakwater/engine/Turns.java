package org.breakwater.engine;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Instrument;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.orders.Arrival;
import org.breakwater.engine.reference.Limit;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reference.Series;

/** Leads each call of a {@link Turn} to the parts that it concerns. They are made later than it is. */
record Turns(Wiring parts) implements Turn {
    @Override
    public boolean isFree(Instrument instrument) {
        return parts.market.backlog.isEmpty() || parts.lines.isFree(instrument);
    }

    @Override
    public boolean mustPause(Instrument instrument) {
        boolean must = instrument.isBusy() || parts.market.budget.isSpent();
        if (must) {
            parts.lines.hold(instrument);
        }
        return must;
    }

    @Override
    public void onExecution(Order order, int qty) {
        if (order.isQuote()) {
            parts.quoteLimits.onExecution(order, qty);
        } else {
            parts.limits.count(Measure.CONTRACTS, order.identifier(), order.book().venue, qty);
        }
    }

    @Override
    public void beforeResting(Order order) {
        parts.auctions.makeWayFor(order);
    }

    @Override
    public void onAwayQuoteTaken(Series series) {
        parts.strategies.onAwayQuote(series, parts.market);
    }

    @Override
    public void onAwayChange(Series series) {
        parts.auctions.review(series);
        parts.openings.onAwayQuote(series);
        parts.strategies.onAwayQuote(series, parts.market);
    }

    @Override
    public void onReturn(Order order) {
        parts.path.enter(order, Arrival.RETURN);
    }

    @Override
    public void endStep() {
        parts.quoteLimits.enforce(parts.removal);
    }

    @Override
    public void end() {
        if (parts.market.reference.follows(RuleChange.LIMITS_FOLLOW_EACH_TURN)) {
            enforceLimits();
        }
    }

    /** Limits come first, so that a member who has passed one trades no more. */
    @Override
    public void settle() {
        while (true) {
            enforceLimits();
            Book book = parts.market.books.nextToReview();
            if (book == null) {
                return;
            }
            if (!isFree(book)) {
                continue;
            }
            if (book.isTrading()) {
                parts.waiting.trigger(book, parts.path);
            } else {
                parts.sweeps.review(book);
                if (!book.isBusy()) {
                    parts.openings.review(book);
                }
            }
        }
    }

    private void enforceLimits() {
        parts.quoteLimits.enforce(parts.removal);
        for (Limit limit = parts.limits.nextPassed(); limit != null; limit = parts.limits.nextPassed()) {
            parts.killSwitch.fromLimit(limit);
        }
    }
}

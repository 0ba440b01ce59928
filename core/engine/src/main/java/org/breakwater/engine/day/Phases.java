package org.breakwater.engine.day;

import java.util.List;
import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Status;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.PhaseChanged;
import org.breakwater.engine.opening.Openings;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;

/** Moves books between phases: for a whole venue, or one at a time. */
public record Phases(
        Market market, Auctions auctions, Openings openings, Cancels cancels, Reports reports, EventSink events) {
    /** A series that has just been listed, or listed again, joins each venue's phase. */
    public void admit(Series series) {
        for (Venue venue : market.reference.venues.all().toList()) {
            Status status = market.books.status(venue);
            if (status.phaseOf(series) != Phase.TRADING) {
                Book book = market.books.of(venue, series);
                if (book.shownPhase() != status.phase) {
                    reports.phaseChanged(book);
                }
                if (book.phase() == Phase.OPENING && !book.halted) {
                    openings.begin(book, false);
                }
            }
        }
    }

    /** Into {@link Phase#TRADING}, each series that is not yet trading goes by way of a reopening. */
    void move(Venue venue, Phase phase) {
        Status status = market.books.status(venue);
        if (status.phase == phase) {
            return;
        }
        // Each book is made before the phase changes, so that it starts from the old one.
        List<Book> books = booksOn(venue);
        status.phase = phase;
        PhaseChanged changed = new PhaseChanged();
        changed.venue = venue.number();
        changed.phase = phase;
        events.onEvent(changed);
        for (Book book : books) {
            if (phase != Phase.TRADING || !book.isTrading()) {
                enter(
                        book,
                        book.series.expiresBy(status.expiredThrough)
                                ? Phase.CLOSED
                                : phase == Phase.TRADING ? Phase.OPENING : phase,
                        phase == Phase.TRADING);
                if (book.shownPhase() != phase && book.series.isListed()) {
                    reports.phaseChanged(book);
                }
            }
        }
    }

    void closeForGood(Book book) {
        if (book.phase() != Phase.CLOSED) {
            enter(book, Phase.CLOSED, false);
            reports.phaseChanged(book);
        }
    }

    List<Book> booksOn(Venue venue) {
        return market.reference
                .series
                .all()
                .map(series -> market.books.of(venue, series))
                .toList();
    }

    /** Reopening a series that is only waiting for market makers stops it waiting. */
    void setHalted(Book book, boolean halted) {
        Phase before = book.shownPhase();
        book.halted = halted;
        if (book.isTrading() ? halted : book.phase() == Phase.OPENING) {
            enter(book, Phase.OPENING, true);
        }
        if (book.shownPhase() != before && book.series.isListed()) {
            reports.phaseChanged(book);
        }
    }

    private void enter(Book book, Phase phase, boolean reopening) {
        boolean wasTrading = book.isTrading();
        book.enter(phase);
        openings.stop(book);
        if (wasTrading) {
            auctions.abandon(book);
            if (!book.hasOnlyQuotes()) {
                cancels.cancelAll(book.restingOrders(order -> order.addLiquidity() != null), CancelReason.HALTED);
            }
        }
        if (phase == Phase.OPENING && !book.halted) {
            openings.begin(book, reopening);
        }
    }
}

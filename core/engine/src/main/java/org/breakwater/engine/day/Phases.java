package org.breakwater.engine.day;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Perishables;
import org.breakwater.engine.book.Status;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.opening.Openings;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;

/** Moves a book between phases. */
public record Phases(Market market, Auctions auctions, Openings openings, Cancels cancels, Turn turn, Reports reports) {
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

    void closeForGood(Book book) {
        if (book.phase() != Phase.CLOSED) {
            enter(book, Phase.CLOSED, false);
            reports.phaseChanged(book);
        }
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

    void enter(Book book, Phase phase, boolean reopening) {
        boolean wasTrading = book.isTrading();
        cancels.promises().keep(book);
        book.enter(phase);
        openings.stop(book);
        if (wasTrading) {
            clearAway(book);
        }
        if (phase == Phase.OPENING && !book.halted) {
            openings.begin(book, reopening);
        }
    }

    /** Ends what needs continuous trading, in a book that has stopped. */
    public void clearAway(Book book) {
        if (book.isTrading()) {
            return;
        }
        auctions.abandon(book);
        Perishables perishables = book.perishables();
        while (perishables != null && perishables.firstAddingOnly() != null && !turn.mustPause(book)) {
            market.budget.step();
            cancels.cancel(requireNonNull(perishables.firstAddingOnly()), CancelReason.HALTED);
        }
    }
}

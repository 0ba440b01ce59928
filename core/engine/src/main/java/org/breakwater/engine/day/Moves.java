package org.breakwater.engine.day;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Move;
import org.breakwater.engine.book.Status;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.MoveKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.messages.saved.SavedMove;
import org.breakwater.engine.opening.Openings;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.work.Budget;
import org.breakwater.engine.work.Job;

/**
 * Does one thing to every book of a venue. A large venue goes class by class, at ticks (V13). A book that must not be
 * used as it was is {@linkplain #catchUp caught up} first, so that a close takes effect in its own input (V12).
 */
public final class Moves {
    private final Market market;
    private final Phases phases;
    private final Openings openings;
    private final Reports reports;

    private record Moving(Moves moves, Status status) implements Job {
        @Override
        public boolean goOn() {
            return moves.goOn(status);
        }

        @Override
        public void describe(SavedJob saved) {
            saved.kind = JobKind.MOVES;
            saved.venue = status.venue.number();
        }
    }

    public Moves(Market market, Phases phases, Openings openings, Reports reports) {
        this.market = market;
        this.phases = phases;
        this.openings = openings;
        this.reports = reports;
    }

    /** Into {@link Phase#TRADING}, each series that is not yet trading goes by way of a reopening. */
    void enter(Venue venue, Phase phase) {
        Status status = market.books.status(venue);
        if (status.phase != phase) {
            boolean opens = phase == Phase.TRADING
                    ? status.phase != Phase.CLOSED
                    : phase == Phase.OPENING && status.phase == Phase.PRE_OPEN;
            phases.cancels().promises().keepAll();
            status.phase = phase;
            reports.phaseChanged(venue, null, phase, /* byClass= */ !fitsInput(status));
            begin(status, opens ? MoveKind.OPENING : MoveKind.PHASE);
        }
    }

    /** Whatever is dated before this day has expired. */
    void expire(Venue venue, LocalDate firstDayLeft, MoveKind kind) {
        Status status = market.books.status(venue);
        boolean isNew = firstDayLeft.minusDays(1).isAfter(status.expiredThrough);
        status.expiredThrough = isNew ? firstDayLeft.minusDays(1) : status.expiredThrough;
        if (isNew || fitsInput(status)) {
            begin(status, kind);
        }
    }

    void publishImbalances(Venue venue) {
        Status status = market.books.status(venue);
        if (status.moves.isEmpty()) {
            begin(status, MoveKind.IMBALANCES);
        }
    }

    /** Makes the moves that this book may not wait for, and any before them. */
    public void catchUp(Book book) {
        Status status = book.status;
        int due = status.moves.size();
        while (due > 0 && mayWait(status.moves.get(due - 1))) {
            due--;
        }
        int made = status.hasMoved(book.series) ? 1 : 0;
        while (made + book.movesAhead < due) {
            Move move = status.moves.get(made + market.books.of(book.venue, book.series).movesAhead++);
            Phase before = book.shownPhase();
            make(move, book, /* isTold= */ false);
            if (changesPhase(move) && book.shownPhase() != before && book.series.isListed()) {
                reports.phaseChanged(book);
            }
        }
    }

    /** They come before the books, which start from them. */
    public void joinTo(Snapshot snapshot) {
        snapshot.whole(
                out -> market.reference.venues.all().map(market.books::status).forEach(status -> save(status, out)));
        snapshot.restores(SavedMove.class, this::restore);
        market.backlog.restores(
                JobKind.MOVES,
                saved -> new Moving(this, market.books.status(market.reference.venues.get(saved.venue))));
    }

    private static void save(Status status, Consumer<Saved> out) {
        for (Move move : status.moves) {
            SavedMove saved = new SavedMove();
            saved.venue = status.venue.number();
            saved.kind = move.kind();
            saved.phase = move.phase();
            saved.expiredThrough = move.expiredThrough().toString();
            saved.from = status.made.phase();
            saved.fromExpiredThrough = status.made.expiredThrough().toString();
            saved.classes = status.classesMoved;
            saved.seriesMoved = status.seriesMoved;
            out.accept(saved);
        }
    }

    private void restore(SavedMove saved) {
        Status status = market.books.status(market.reference.venues.get(saved.venue));
        status.moves.add(new Move(saved.kind, saved.phase, LocalDate.parse(saved.expiredThrough)));
        status.made = new Move(MoveKind.PHASE, saved.from, LocalDate.parse(saved.fromExpiredThrough));
        status.classesMoved = saved.classes;
        status.seriesMoved = saved.seriesMoved;
    }

    private boolean fitsInput(Status status) {
        return status.moves.isEmpty() && !market.budget.isBeyondBound(market.reference.series.count());
    }

    private void begin(Status status, MoveKind kind) {
        boolean fits = fitsInput(status);
        Move move = new Move(kind, status.phase, status.expiredThrough);
        status.moves.add(move);
        if (fits) {
            market.reference.series.all().forEach(series -> make(move, status, series));
            status.made = status.moves.remove(0);
        } else {
            market.backlog.add(new Moving(this, status), Budget.EXCHANGE);
        }
    }

    private boolean goOn(Status status) {
        while (!status.moves.isEmpty() && !market.budget.isSpent()) {
            Move move = status.moves.get(0);
            OptionClass underlying = market.reference.classes.find(status.classesMoved + 1);
            if (underlying == null) {
                status.made = status.moves.remove(0);
                status.classesMoved = 0;
                continue;
            }
            if (status.seriesMoved > 0
                    || market.budget.isBeyondBound(underlying.series().size())) {
                goOnWithin(underlying, move, status);
                continue;
            }
            if (changesPhase(move)) {
                reports.phaseChanged(status.venue, underlying, move.phase(), /* byClass= */ false);
            }
            underlying.series().forEach(series -> make(move, status, series));
            market.budget.step(stepsFor(move) * underlying.series().size());
            status.classesMoved++;
        }
        return status.moves.isEmpty();
    }

    private void goOnWithin(OptionClass underlying, Move move, Status status) {
        List<Series> all = underlying.series();
        int next = underlying.countThrough(status.seriesMoved);
        for (; next < all.size() && !market.budget.isSpent(); next++) {
            Series series = all.get(next);
            if (changesPhase(move) && series.isListed()) {
                reports.phaseChanged(status.venue, series, move.phase());
            }
            make(move, status, series);
            market.budget.step(stepsFor(move));
            status.seriesMoved = series.number();
        }
        if (next == all.size()) {
            status.seriesMoved = 0;
            status.classesMoved++;
        }
    }

    private void make(Move move, Status status, Series series) {
        if (!changesPhase(move)
                && !series.expiresBy(move.expiredThrough())
                && market.books.find(status.venue, series.number()) == null) {
            return;
        }
        Book book = market.books.of(status.venue, series);
        if (book.movesAhead == 0) {
            make(move, book, /* isTold= */ true);
            return;
        }
        book.movesAhead--;
        if (changesPhase(move)) {
            tellIfOther(move, book);
        }
    }

    /** It is told if an event has given the move's phase to its venue or its class. */
    private void make(Move move, Book book, boolean isTold) {
        boolean hasExpired = book.series.expiresBy(move.expiredThrough());
        boolean reopens = move.phase() == Phase.TRADING;
        if (changesPhase(move) && !(reopens && book.isTrading())) {
            phases.enter(book, hasExpired ? Phase.CLOSED : reopens ? Phase.OPENING : move.phase(), reopens);
            if (isTold) {
                tellIfOther(move, book);
            }
        } else if (move.kind() == MoveKind.IMBALANCES && book.phase() == Phase.PRE_OPEN) {
            market.books.inspect(book, openings::publishImbalance);
        } else if (move.kind() == MoveKind.DAY_END || move.kind() == MoveKind.EXPIRY) {
            if (move.kind() == MoveKind.DAY_END) {
                book.closeDay();
            }
            if (hasExpired) {
                phases.closeForGood(book);
            }
        }
    }

    private void tellIfOther(Move move, Book book) {
        if (book.shownPhase() != move.phase() && book.series.isListed()) {
            reports.phaseChanged(book);
        }
    }

    /** A book that may open is reviewed as well. */
    private static long stepsFor(Move move) {
        return changesPhase(move) && move.phase() != Phase.CLOSED && move.phase() != Phase.PRE_OPEN ? 3 : 1;
    }

    private static boolean changesPhase(Move move) {
        return move.kind() == MoveKind.OPENING || move.kind() == MoveKind.PHASE;
    }

    private static boolean mayWait(Move move) {
        return move.kind() == MoveKind.OPENING || move.kind() == MoveKind.IMBALANCES;
    }
}

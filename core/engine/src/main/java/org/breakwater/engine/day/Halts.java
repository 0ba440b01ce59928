package org.breakwater.engine.day;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.saved.SavedRemoval;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;

/**
 * Operators' halts of a class or a series, and the limit states of underlyings. Each outlasts every phase, and the
 * night.
 */
public record Halts(
        Market market, Phases phases, Auctions auctions, Cancels cancels, Removal removal, Reports reports) {
    public void apply(Halt request) {
        boolean begins = request.type() == InputType.HALT;
        OptionClass underlying = market.reference.classes.listed(request.underlying);
        Series series = market.reference.series.listed(request.series);
        List<Venue> venues = market.reference.venues.listed().stream()
                .filter(venue -> request.venue == Directory.NONE || request.venue == venue.number())
                .toList();
        if (request.operator.isBlank()
                || venues.isEmpty()
                || (underlying == null) == (series == null)
                || (request.limitState && series != null)) {
            reports.rejected(
                    Directory.NONE,
                    RejectReason.BAD_REQUEST,
                    "it names its operator, and one listed class or series; a limit state is a class's");
            return;
        }
        for (Venue venue : venues) {
            if (underlying == null) {
                haltSeries(market.books.of(venue, requireNonNull(series)), begins);
            } else if (request.limitState) {
                setLimitState(venue, underlying, begins);
            } else {
                haltClass(venue, underlying, begins);
            }
        }
    }

    public Removal.Scope scopeOf(SavedRemoval terms) {
        return new Removal.Scope(
                () -> market.reference.ports.all().map(market.live::listOf).toList(),
                order -> order.book().isInLimitState(),
                Halts::isBarred,
                () -> {});
    }

    /** Reopening lifts the series' own halt. If it has none, that takes it out of its class's. */
    private void haltSeries(Book book, boolean begins) {
        set(book, begins, book.status.isHalted(book.series) && (begins || book.haltedTwice));
    }

    private void haltClass(Venue venue, OptionClass underlying, boolean begins) {
        List<Book> books = booksOf(venue, underlying);
        BitSet halted = market.books.status(venue).halted;
        boolean wasHalted = halted.get(underlying.number());
        halted.set(underlying.number(), begins);
        books.forEach(book -> set(book, begins, book.haltedTwice || (book.halted && !wasHalted)));
    }

    private void set(Book book, boolean begins, boolean hasOtherHalt) {
        boolean otherStands = hasOtherHalt && book.venue.follows(RuleChange.HALTS_ARE_SEPARATE);
        book.haltedTwice = begins && otherStands;
        phases.setHalted(book, begins || otherStands);
    }

    private void setLimitState(Venue venue, OptionClass underlying, boolean begins) {
        List<Book> books = booksOf(venue, underlying);
        market.books.status(venue).inLimitState.set(underlying.number(), begins);
        books.stream().filter(Book::isTrading).forEach(Book::touch);
        if (venue.follows(RuleChange.LIMIT_STATE_REACHES_WAITING_ORDERS)) {
            books.forEach(Book::touch);
            if (market.budget.isBeyondBound(auctions.all().size())) {
                removal.orders().begin(Removal.termsFor(CancelReason.PRICE_PROTECTION));
            } else {
                cancels.cancelAll(
                        auctions.orders().filter(Halts::isBarred).collect(Collectors.toCollection(ArrayList::new)),
                        CancelReason.PRICE_PROTECTION);
            }
        }
    }

    private static boolean isBarred(Order order) {
        return order.auction() != 0
                && order.price() == Price.NONE
                && order.book().isInLimitState();
    }

    /** Each is made now, so that it starts from the status as it was. */
    private List<Book> booksOf(Venue venue, OptionClass underlying) {
        return underlying.series().stream()
                .map(series -> market.books.of(venue, series))
                .toList();
    }
}

package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;

/** Takes quotes off the books, many at a time. Each call costs time in proportion to the badge's own quotes. */
public final class Purges {
    private static final Comparator<Book> BY_SERIES = Comparator.comparingInt(book -> book.series.number());

    private final ReferenceData reference;
    private final Books books;
    private final EngineListener events;
    private final List<Book> toReview = new ArrayList<>();

    public Purges(ReferenceData reference, Books books, EngineListener events) {
        this.reference = reference;
        this.books = books;
        this.events = events;
    }

    /**
     * Removes a badge's quotes in the chosen underlyings, with one event for each that had any. It may come in the
     * middle of a turn, and then takes the size in hand too.
     */
    public void purge(Identifier badge, Venue venue, Predicate<OptionClass> chosen, CancelReason reason) {
        Quoter quoter = books.quoter(badge, venue);
        books.packing.reclaim(quoter, chosen);
        for (int number = 1; quoter.resting() > 0 && number <= reference.classes.size(); number++) {
            OptionClass underlying = reference.classes.get(number);
            if (quoter.restsIn(underlying) && chosen.test(underlying)) {
                quoter.count(underlying, -quoter.in(underlying).resting);
                pull(quoter, quoter.seriesIn(underlying));
                quoter.in(underlying).series = new IntArrayList();
                QuotesPurged purged = new QuotesPurged();
                purged.venue = venue.number();
                purged.identifier = badge.number();
                purged.underlying = number;
                purged.reason = reason;
                events.onEvent(purged);
            }
        }
    }

    private void pull(Quoter quoter, IntArrayList series) {
        for (int i = 0; i < series.size(); ) {
            int first = series.getInt(i++);
            int last = first;
            for (; FastPaths.areOn() && i < series.size() && series.getInt(i) == last + 1; i++) {
                last++;
            }
            withdraw(quoter, first, last);
        }

        // The order in which they were first quoted is not in a snapshot, so it must not decide any event.
        toReview.sort(BY_SERIES);
        toReview.forEach(Book::touch);
        toReview.clear();
    }

    /** Takes a run of series out of the strips. Unless a book needs review, it reads nothing else. */
    private void withdraw(Quoter quoter, int first, int last) {
        for (int number = first / Strip.SERIES; number <= last / Strip.SERIES; number++) {
            books.slices.beforeChange(number);
            Strip strip = requireNonNull(books.strip(quoter.venue.number(), number));
            int base = number * Strip.SERIES;
            withdraw(quoter, strip, Math.max(first - base, 0), Math.min(last - base, Strip.SERIES - 1));
        }
    }

    private void withdraw(Quoter quoter, Strip strip, int firstPlace, int lastPlace) {
        int slot = strip.slotOf(quoter);
        Display display = books.status(quoter.venue).display;
        if (display != null) {
            PackedQuote quote = new PackedQuote(strip);
            for (int place = firstPlace; place <= lastPlace; place++) {
                display.beforeWithdrawal(quote.at(strip, place, slot));
            }
        }
        long had = strip.withdraw(slot, firstPlace, lastPlace);
        for (long rest = had; rest != 0; rest &= rest + Long.lowestOneBit(rest)) {
            int from = Long.numberOfTrailingZeros(rest);
            int series = strip.number * Strip.SERIES + from;
            events.onQuotesChanged(
                    quoter.venue.number(), series, series + Long.numberOfTrailingZeros(~(rest >>> from)) - 1);
        }
        for (long rest = FastPaths.areOn() ? had & strip.watched : had; rest != 0; rest &= rest - 1) {
            toReview.add(requireNonNull(strip.book(Long.numberOfTrailingZeros(rest))));
        }
    }
}

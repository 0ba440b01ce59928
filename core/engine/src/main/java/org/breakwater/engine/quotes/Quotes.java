package org.breakwater.engine.quotes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Sheet;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;

/** Takes quotes off the books, many at a time. Each call costs time in proportion to the badge's own quotes. */
public final class Quotes {
    private static final Comparator<Book> BY_SERIES = Comparator.comparingInt(book -> book.series.number());

    private final ReferenceData reference;
    private final Books books;
    private final EngineListener events;
    private final List<Book> toReview = new ArrayList<>();

    public Quotes(ReferenceData reference, Books books, EngineListener events) {
        this.reference = reference;
        this.books = books;
        this.events = events;
    }

    /** Removes a badge's quotes in the chosen underlyings, with one event for each that had any. */
    public void purge(Identifier badge, Venue venue, Predicate<OptionClass> chosen, CancelReason reason) {
        Sheet sheet = books.sheet(badge, venue);
        books.packQuotes(sheet, chosen);
        for (int number = 1; sheet.resting() > 0 && number <= reference.classes.size(); number++) {
            OptionClass underlying = reference.classes.get(number);
            if (sheet.hasQuoted(underlying) && chosen.test(underlying) && anyRests(sheet, underlying)) {
                pull(sheet, sheet.seriesIn(underlying));
                QuotesPurged purged = new QuotesPurged();
                purged.venue = venue.number();
                purged.identifier = badge.number();
                purged.underlying = number;
                purged.reason = reason;
                events.onEvent(purged);
            }
        }
    }

    private boolean anyRests(Sheet sheet, OptionClass underlying) {
        IntArrayList series = sheet.seriesIn(underlying);
        for (int i = 0; i < series.size(); i++) {
            if (books.quote(sheet, requireNonNull(books.find(sheet.venue, series.getInt(i))))
                    .rests()) {
                return true;
            }
        }
        return false;
    }

    private void pull(Sheet sheet, IntArrayList series) {
        for (int i = 0; i < series.size(); ) {
            int first = series.getInt(i++);
            int last = first;
            for (; FastPaths.areOn() && i < series.size() && series.getInt(i) == last + 1; i++) {
                last++;
            }
            books.withdraw(sheet, first, last, events, toReview);
        }
        series.clear();
        // The order in which they were first quoted is not in a snapshot, so it must not decide any event.
        toReview.sort(BY_SERIES);
        toReview.forEach(Book::touch);
        toReview.clear();
    }
}

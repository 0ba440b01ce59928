package org.breakwater.engine.quotes;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;

/** Every badge's quotes. */
public final class Quotes {

    private final ByNumber<Identifier, ByNumber<Venue, Sheet>> sheets =
            new ByNumber<>(badge -> new ByNumber<>(venue -> new Sheet()));

    private static final Comparator<Quote> BY_SERIES = Comparator.comparingInt(quote -> quote.bid.book.series.number());

    private final Matching matching;
    private final EventSink events;

    public Quotes(Matching matching, EventSink events) {
        this.matching = matching;
        this.events = events;
    }

    /** Removes a badge's quotes in the chosen underlyings, with one event for each that had any. */
    public void purge(Identifier badge, Venue venue, Predicate<OptionClass> chosen, CancelReason reason) {
        sheets.of(badge).of(venue).byUnderlying.forEach((underlying, quotes) -> {
            if (chosen.test(underlying) && pull(quotes)) {
                QuotesPurged purged = new QuotesPurged();
                purged.venue = venue.number();
                purged.identifier = badge.number();
                purged.underlying = underlying.number();
                purged.reason = reason;
                events.onEvent(purged);
            }
        });
    }

    /** The badge's quotes that have a side on the book. */
    public Stream<Quote> restingOf(Identifier badge, Venue venue) {
        return sheets.of(badge).of(venue).byUnderlying.values().stream()
                .flatMap(List::stream)
                .filter(quote -> quote.bid.resting + quote.ask.resting > 0);
    }

    public boolean hasValidWidth(Identifier badge, Book book) {
        Quote quote = sheets.of(badge).of(book.venue).find(book.series);
        return quote != null && quote.hasValidWidth();
    }

    public Quote of(Port port, Identifier badge, Book book) {
        Sheet sheet = sheets.of(badge).of(book.venue);
        Quote quote = sheet.find(book.series);
        return quote != null ? quote : sheet.add(book.series, new Quote(port, badge, book));
    }

    private boolean pull(List<Quote> quotes) {
        boolean any = false;
        for (Quote quote : quotes) {
            any |= quote.bid.resting + quote.ask.resting > 0;
        }
        // Those that rest are pulled in order of series, since the order in which they were first quoted is not in a
        // snapshot.
        quotes.sort(BY_SERIES);
        for (Quote quote : quotes) {
            pull(quote.bid);
            pull(quote.ask);
        }
        return any;
    }

    private void pull(Order side) {
        matching.lift(side);
        side.incoming = 0;
    }
}

package org.breakwater.engine.book;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedBook;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Every book, each made when it is first used. */
public final class Books {
    private final ByNumber<Series, AwayQuotes> away = new ByNumber<>(AwayQuotes::new);
    private final ByNumber<Venue, Status> statuses = new ByNumber<>(Status::new);
    private final SpareLevels spares = new SpareLevels();
    private final Queue<Book> toReview = new ArrayDeque<>();
    private final ByNumber<Venue, ByNumber<Series, Book>> books = new ByNumber<>(
            venue -> new ByNumber<>(series -> new Book(statuses.of(venue), series, away.of(series), toReview, spares)));

    public Status status(Venue venue) {
        return statuses.of(venue);
    }

    /** The next book that has been {@linkplain Book#touch touched}. */
    public @Nullable Book nextToReview() {
        if (toReview.isEmpty()) {
            return null;
        }
        Book book = toReview.remove();
        book.touched = false;
        return book;
    }

    public void save(Consumer<Saved> out) {
        SavedBook saved = new SavedBook();
        forEach(book -> {
            boolean usual =
                    book.phase == book.status.phaseOf(book.series) && book.halted == book.status.isHalted(book.series);
            if (!usual || book.lastPrice != Price.NONE || book.previousClose != Price.NONE) {
                saved.venue = book.venue.number();
                saved.series = book.series.number();
                saved.phase = book.phase;
                saved.halted = book.halted;
                saved.last = book.lastPrice;
                saved.previousClose = book.previousClose;
                out.accept(saved);
            }
        });
    }

    public void restore(SavedBook saved, ReferenceData reference) {
        Book book = of(reference.venues.get(saved.venue), reference.series.get(saved.series));
        book.phase = saved.phase;
        book.halted = saved.halted;
        book.lastPrice = saved.last;
        book.previousClose = saved.previousClose;
    }

    public AwayQuotes away(Series series) {
        return away.of(series);
    }

    public void forEachAway(Consumer<AwayQuotes> action) {
        away.forEach(action);
    }

    public Book of(Venue venue, Series series) {
        return books.of(venue).of(series);
    }

    /** Every book that has been used, by venue and then by series. */
    public void forEach(Consumer<Book> action) {
        books.forEach(venue -> venue.forEach(action));
    }

    /** Every resting order and quote side, in an order that depends only on what rests. */
    public void forEachResting(Consumer<Order> action) {
        forEach(book -> {
            book.forEachResting(Side.BUY, action);
            book.forEachResting(Side.SELL, action);
        });
    }
}

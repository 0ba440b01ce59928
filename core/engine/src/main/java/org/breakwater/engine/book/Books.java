package org.breakwater.engine.book;

import java.util.function.Consumer;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;

/** Every book, each made when it is first used. */
public final class Books {
    private final ByNumber<Series, AwayQuotes> away = new ByNumber<>(AwayQuotes::new);
    private final ByNumber<Venue, ByNumber<Series, Book>> books =
            new ByNumber<>(venue -> new ByNumber<>(series -> new Book(venue, series, away.of(series))));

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

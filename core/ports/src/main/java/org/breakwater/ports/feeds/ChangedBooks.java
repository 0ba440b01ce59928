package org.breakwater.ports.feeds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.reference.Venue;

/** The books whose display the input in hand may have changed, in the order that it first did. */
final class ChangedBooks {
    private final List<Book> books = new ArrayList<>();
    /** By venue and then by series. A BitSet would search for its highest bit at each clearing. */
    private final boolean[][] listed = new boolean[Venue.MAX_VENUES + 1][0];

    /** Whether an event about an order concerns size that is displayed, or that was until now. */
    static boolean isShown(Event event, Order order) {
        return switch (event.type()) {
            case CANCEL_PENDING -> false;
            case REPLACED -> order.stop() == Price.NONE && order.auction() == 0;
            case AUCTION_STARTED -> order.tif().rests() && order.price() != Price.NONE;
            case AUCTION_ENDED, FILLED_AWAY -> order.isDisplayable() && order.open() > order.away();
            default -> order.isDisplayable();
        };
    }

    void add(Book book) {
        int venue = book.venue.number();
        int series = book.series.number();
        if (series >= listed[venue].length) {
            listed[venue] = Arrays.copyOf(listed[venue], 2 * series);
        }
        if (!listed[venue][series]) {
            listed[venue][series] = true;
            books.add(book);
        }
    }

    /** Hands each over, and forgets it. */
    void drainTo(Consumer<Book> action) {
        for (int i = 0; i < books.size(); i++) {
            listed[books.get(i).venue.number()][books.get(i).series.number()] = false;
            action.accept(books.get(i));
        }
        books.clear();
    }
}

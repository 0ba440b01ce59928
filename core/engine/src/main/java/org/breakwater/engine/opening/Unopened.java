package org.breakwater.engine.opening;

import java.util.Arrays;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** The series that are waiting to open, which may be all of them. */
final class Unopened {
    /** By venue and then by series. */
    private final @Nullable Opening[][] openings = new Opening[Venue.MAX_VENUES + 1][0];

    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    @Nullable
    Opening get(Book book) {
        @Nullable Opening[] ofVenue = openings[book.venue.number()];
        return book.series.number() < ofVenue.length ? ofVenue[book.series.number()] : null;
    }

    void add(Opening opening) {
        int venue = opening.book.venue.number();
        int series = opening.book.series.number();
        if (series >= openings[venue].length) {
            openings[venue] = Arrays.copyOf(openings[venue], 2 * series);
        }
        size += openings[venue][series] == null ? 1 : 0;
        openings[venue][series] = opening;
    }

    @Nullable
    Opening remove(Book book) {
        Opening opening = get(book);
        if (opening != null) {
            openings[book.venue.number()][book.series.number()] = null;
            size--;
        }
        return opening;
    }

    /** By venue and then by series. The action may replace the one that it is given. */
    void forEach(Consumer<Opening> action) {
        for (@Nullable Opening[] ofVenue : openings) {
            for (Opening opening : ofVenue) {
                if (opening != null) {
                    action.accept(opening);
                }
            }
        }
    }
}

package org.breakwater.server;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.breakwater.engine.Engine;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Registry;
import org.breakwater.engine.reference.Schedule;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;

/**
 * Counts the resting interest that a change of reference data would cancel. It mirrors the engine, and changes nothing.
 */
final class Cancellations {
    private final ReferenceData after;
    private final LocalDate yesterday;

    /** The venues that a new schedule finds closed, by number, each with the last day whose orders then expire. */
    private final Map<Integer, LocalDate> closing = new HashMap<>();

    /** The reference data is a copy, in which every name has the number that it has in the engine. */
    Cancellations(ReferenceData after, List<Definition> changes, long nowNanos) {
        this.after = after;
        yesterday = Times.dateAt(nowNanos).minusDays(1);
        for (Definition change : changes) {
            Venue venue = change instanceof DefineVenue ? after.venues.find(change.name) : null;
            Schedule hours = venue == null ? null : venue.schedule();
            if (venue != null && hours != null && hours.phaseAt(nowNanos) == Phase.CLOSED) {
                closing.put(
                        venue.number(),
                        hours.dateAt(hours.boundaryAfter(nowNanos)).minusDays(1));
            }
        }
    }

    /** By member. An order in a series that has expired is as good as gone, and is not counted. */
    Map<String, Long> orders(Engine engine) {
        Map<String, Long> counts = new TreeMap<>();
        engine.market().live.forEach(order -> {
            if (!order.isIn(book -> book.series.expiresBy(yesterday))
                    && (order.isIn(book -> !isAllowed(order.port(), order.identifier(), book.series))
                            || (closes(engine, order.book().venue) && expiresAtTheClose(order)))) {
                counts.merge(order.identifier().member().name(), 1L, Long::sum);
            }
        });
        return counts;
    }

    /** By member. */
    Map<String, Long> quotes(Engine engine) {
        Map<String, Long> counts = new TreeMap<>();
        Books books = engine.market().books;
        List<Port> watchers = engine.reference()
                .ports
                .all()
                .filter(port -> port.protocol() == Protocol.SQF && engine.isLoggedIn(port))
                .toList();
        books.forEach(book -> books.forEachQuote(book, quote -> {
            Identifier badge = quote.badge();
            Port port = engine.reference().ports.get(quote.port());
            boolean stays = isAllowed(port, badge, book.series)
                    && (engine.isLoggedIn(port)
                            || watchers.stream()
                                    .anyMatch(other ->
                                            other.venue().equals(book.venue) && isAllowed(other, badge, book.series)));
            if (!stays || closes(engine, book.venue)) {
                counts.merge(badge.member().name(), 1L, Long::sum);
            }
        }));
        return counts;
    }

    private boolean isAllowed(Port port, Identifier identifier, Series series) {
        Port nextPort = next(after.ports, port);
        Series nextSeries = next(after.series, series);
        return nextSeries.isListed()
                && nextPort.isListed()
                && nextPort.actsFor(identifier)
                && nextPort.covers(nextSeries.underlying());
    }

    private boolean closes(Engine engine, Venue venue) {
        return closing.containsKey(venue.number()) && engine.market().books.status(venue).phase != Phase.CLOSED;
    }

    private boolean expiresAtTheClose(Order order) {
        LocalDate through = requireNonNull(closing.get(order.book().venue.number()));
        LocalDate expires = order.terms() == null ? null : order.terms().expires();
        return !order.tif().outlivesDay()
                || order.isIn(book -> book.series.expiresBy(through))
                || (expires != null && !expires.isAfter(through));
    }

    /** What was listed after the copy was made, such as an order ticket, stays as it is. */
    private static <T extends Listing> T next(Registry<T> registry, T listing) {
        return Objects.requireNonNullElse(registry.find(listing.name()), listing);
    }
}

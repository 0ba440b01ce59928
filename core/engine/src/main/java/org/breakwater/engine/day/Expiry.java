package org.breakwater.engine.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Status;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Venue;

/** What ends with a venue's day: quotes, day orders, dated orders and series. */
public record Expiry(Market market, Phases phases, Removal removal) {
    /** Whatever is dated before the venue next trades goes now. */
    void expire(Venue venue, LocalDate nextTradingDay) {
        for (Book book : phases.booksOn(venue)) {
            book.previousClose = book.lastPrice == Price.NONE ? book.previousClose : book.lastPrice;
            book.lastPrice = Price.NONE;
        }
        closeSeries(venue, nextTradingDay);
        cancel(venue, order -> !order.tif().outlivesDay() || isOutOfDate(order));
        market.reference
                .identifiers
                .all()
                .filter(Identifier::isBadge)
                .forEach(badge -> removal.quotes().purge(badge, venue, underlying -> true, CancelReason.EXPIRED));
    }

    /** Only what is dated before today, for a venue that has never closed. */
    void expireDated(Venue venue, LocalDate today) {
        closeSeries(venue, today);
        cancel(venue, Expiry::isOutOfDate);
    }

    private void closeSeries(Venue venue, LocalDate firstDayLeft) {
        Status status = market.books.status(venue);
        LocalDate through =
                firstDayLeft.isAfter(status.expiredThrough) ? firstDayLeft.minusDays(1) : status.expiredThrough;
        // Each book is made before the date changes, so that its closing is told.
        List<Book> expired = market.reference
                .series
                .all()
                .filter(series -> series.expiresBy(through))
                .map(series -> market.books.of(venue, series))
                .toList();
        status.expiredThrough = through;
        expired.forEach(phases::closeForGood);
    }

    private void cancel(Venue venue, Predicate<Order> hasExpired) {
        List<Order> expired = new ArrayList<>();
        market.live.forEach(order -> {
            if (order.book().venue.equals(venue)
                    && !order.isInPim()
                    && order.open() > (order.cancelOnReturn() == null ? 0 : order.away())
                    && hasExpired.test(order)) {
                expired.add(order);
            }
        });
        removal.orders().cancel(expired, CancelReason.EXPIRED);
    }

    private static boolean isOutOfDate(Order order) {
        LocalDate through = order.book().status.expiredThrough;
        LocalDate expires = order.terms() == null ? null : order.terms().expires();
        return order.isIn(book -> book.series.expiresBy(through)) || (expires != null && !expires.isAfter(through));
    }
}

package org.breakwater.engine.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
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
public final class Expiry {
    private final Market market;
    private final Phases phases;
    private final Removal removal;

    public Expiry(Market market, Phases phases, Removal removal) {
        this.market = market;
        this.phases = phases;
        this.removal = removal;
    }

    /** Whatever is dated before the venue next trades goes now. */
    void expire(Venue venue, LocalDate nextTradingDay) {
        Status status = market.books.status(venue);
        List<Book> books = phases.booksOn(venue);
        if (nextTradingDay.isAfter(status.expiredThrough)) {
            status.expiredThrough = nextTradingDay.minusDays(1);
        }
        for (Book book : books) {
            if (book.series.expiresBy(status.expiredThrough)) {
                phases.closeForGood(book);
            }
            book.previousClose = book.lastPrice == Price.NONE ? book.previousClose : book.lastPrice;
            book.lastPrice = Price.NONE;
        }
        List<Order> expired = new ArrayList<>();
        market.live.forEach(order -> {
            if (order.book().venue.equals(venue)
                    && !order.isInPim()
                    && order.open() > (order.cancelOnReturn() == null ? 0 : order.away())
                    && hasExpired(order, status.expiredThrough)) {
                expired.add(order);
            }
        });
        removal.orders().cancel(expired, CancelReason.EXPIRED);
        market.reference
                .identifiers
                .all()
                .filter(Identifier::isBadge)
                .forEach(badge -> removal.quotes().purge(badge, venue, underlying -> true, CancelReason.EXPIRED));
    }

    private static boolean hasExpired(Order order, LocalDate through) {
        LocalDate expires = order.terms() == null ? null : order.terms().expires();
        return !order.tif().outlivesDay()
                || order.book().series.expiresBy(through)
                || (expires != null && !expires.isAfter(through));
    }
}

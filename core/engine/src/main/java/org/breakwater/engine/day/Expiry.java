package org.breakwater.engine.day;

import java.time.LocalDate;
import java.util.function.Predicate;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.MoveKind;
import org.breakwater.engine.messages.saved.SavedRemoval;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Venue;

/** What ends with a venue's day: quotes, day orders, dated orders and series. */
public record Expiry(Market market, Moves moves, Removal removal) {
    /** Whatever is dated before the venue next trades goes now. */
    void expire(Venue venue, LocalDate nextTradingDay) {
        moves.expire(venue, nextTradingDay, MoveKind.DAY_END);
        cancel(venue, /* dayOrders= */ true);
        market.reference
                .identifiers
                .all()
                .filter(Identifier::isBadge)
                .forEach(badge -> removal.quotes().purge(badge, venue, underlying -> true, CancelReason.EXPIRED));
    }

    /** Only what is dated before today, for a venue that has never closed. */
    void expireDated(Venue venue, LocalDate today) {
        moves.expire(venue, today, MoveKind.EXPIRY);
        cancel(venue, /* dayOrders= */ false);
    }

    public Removal.Scope scopeOf(SavedRemoval terms) {
        Predicate<Order> covers = order -> order.book().venue.isIn(terms.venues);
        return new Removal.Scope(
                () -> market.reference
                        .ports
                        .all()
                        .filter(port -> port.venue().isIn(terms.venues))
                        .map(market.live::listOf)
                        .toList(),
                covers,
                order -> covers.test(order)
                        && !order.isIrrevocable()
                        && order.open() > (order.cancelOnReturn() == null ? 0 : order.away())
                        && ((terms.orders && !order.tif().outlivesDay()) || isOutOfDate(order)),
                () -> {});
    }

    private void cancel(Venue venue, boolean dayOrders) {
        SavedRemoval terms = Removal.termsFor(CancelReason.EXPIRED);
        terms.venues = venue.bit();
        terms.orders = dayOrders;
        removal.orders().begin(terms);
    }

    private static boolean isOutOfDate(Order order) {
        LocalDate through = order.book().status.expiredThrough;
        LocalDate expires = order.terms() == null ? null : order.terms().expires();
        return order.isIn(book -> book.series.expiresBy(through)) || (expires != null && !expires.isAfter(through));
    }
}

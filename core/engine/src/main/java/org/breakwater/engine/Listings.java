package org.breakwater.engine;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.OrderList;
import org.breakwater.engine.book.Quote;
import org.breakwater.engine.book.Quoter;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.day.Hours;
import org.breakwater.engine.day.Overdue;
import org.breakwater.engine.day.Phases;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.input.DefineIdentifier;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.SetZone;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.messages.saved.SavedRemoval;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reference.Schedule;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.reference.Zone;
import org.breakwater.engine.routing.AwayMarkets;
import org.breakwater.engine.sessions.Sessions;

/** Applies definitions, and clears away whatever a change leaves without the right to be there. */
record Listings(
        Market market,
        Sessions sessions,
        Cancels cancels,
        AwayMarkets awayMarkets,
        Phases phases,
        Hours hours,
        Overdue overdue,
        Removal removal,
        Reports reports,

        Supplier<Stream<Order>> inLines) {
    void define(Definition definition) {
        boolean mayNarrow = definition instanceof Withdraw || redefinesRights(definition);
        Venue venue = definition instanceof DefineVenue ? market.reference.venues.find(definition.name) : null;
        Schedule schedule = venue == null ? null : venue.schedule();
        try {
            market.reference.define(definition);
        } catch (BadDefinitionException e) {
            reports.rejected(Directory.NONE, RejectReason.BAD_DEFINITION, String.valueOf(e.getMessage()));
            return;
        }
        if (definition instanceof Withdraw && definition.kind() == NameKind.MARKET) {
            awayMarkets.withdrawQuotes(requireNonNull(market.reference.markets.find(definition.name)));
        } else if (definition instanceof DefineVenue) {
            Venue defined = requireNonNull(market.reference.venues.find(definition.name));
            overdue.forgetDeadlines();
            if (!Objects.equals(schedule, defined.schedule())) {
                hours.reschedule(defined);
            }
        } else if (definition instanceof DefineSeries) {
            phases.admit(market.reference.series.get(market.reference.number(NameKind.SERIES, definition.name)));
        } else if (definition.kind() == NameKind.SERIES
                && market.reference.follows(RuleChange.SERIES_IS_WITHDRAWN_ALONE)) {
            clear(requireNonNull(market.reference.series.find(definition.name)));
        } else if (mayNarrow) {
            sweep();
        }
    }

    void setZone(SetZone request) {
        Zone zone;
        try {
            zone = market.reference.zones.set(request.name, request.offsets);
        } catch (DateTimeException e) {
            reports.rejected(Directory.NONE, RejectReason.BAD_REQUEST, "these are not a zone's offsets, in order");
            return;
        }
        overdue.forgetDeadlines();
        market.reference
                .venues
                .all()
                .filter(venue ->
                        venue.schedule() != null && venue.schedule().zone().equals(zone))
                .forEach(hours::reschedule);
    }

    Removal.Scope scopeOf(SavedRemoval terms) {
        return new Removal.Scope(
                () -> market.reference.ports.all().map(market.live::listOf).toList(),
                Listings::hasLapsed,
                order -> hasLapsed(order) && !order.isPromised(),
                () -> {});
    }

    private void clear(Series series) {
        List<Book> books = market.reference
                .venues
                .all()
                .map(venue -> market.books.of(venue, series))
                .toList();
        boolean isDeep = market.budget.isBeyondBound(books.stream()
                .mapToLong(book -> book.liveOrders() + Strategies.ordersBeside(book))
                .sum());
        List<Order> orders = new ArrayList<>();
        for (Book book : books) {
            cancels.promises().keep(book);
            removal.quotes().catchUp(book);
            orders.addAll(book.sidesOfQuotes());
            if (!isDeep) {
                Strategies.ordersIn(book).forEach(orders::add);
                for (OrderList list : market.live.holdingsIn(book, order -> true)) {
                    Stream.iterate(list.oldest(), Objects::nonNull, list::after).forEach(orders::add);
                }
            }
        }
        cancels.cancelAll(orders, CancelReason.WITHDRAWN);
        if (isDeep) {
            removal.orders().begin(Removal.termsFor(CancelReason.WITHDRAWN));
        }
    }

    private boolean redefinesRights(Definition definition) {
        return (definition instanceof DefinePort || definition instanceof DefineIdentifier)
                && market.reference.number(definition.kind(), definition.name) != Directory.UNKNOWN;
    }

    private void sweep() {
        if (market.budget.isBeyondBound((long) market.live.size() + market.reference.series.count())) {
            sweepAtTicks();
        } else {
            sweepAtOnce();
        }
        sessions.logOffAll(port -> !port.isListed(), LogoffReason.WITHDRAWN);
    }

    /** A badge's quotes go class by class, wherever no live port may still quote for it. */
    private void sweepAtTicks() {
        removal.orders().begin(Removal.termsFor(CancelReason.WITHDRAWN));
        for (Venue venue : market.reference.venues.all().toList()) {
            BiPredicate<Identifier, OptionClass> watched = sessions.watchedOn(venue);
            market.reference
                    .identifiers
                    .all()
                    .filter(Identifier::isBadge)
                    .forEach(badge -> removal.quotes()
                            .purge(
                                    badge,
                                    venue,
                                    underlying -> !underlying.isListed() || !watched.test(badge, underlying),
                                    CancelReason.WITHDRAWN));
        }
    }

    private void sweepAtOnce() {
        List<Order> orders = new ArrayList<>();
        market.live.forEach(order -> {
            if (hasLapsed(order)) {
                orders.add(order);
            }
        });
        inLines.get()
                .filter(side -> side.isQuote()
                        && hasLapsed(
                                side.port(), side.identifier(), side.book(), sessions.watchedOn(side.book().venue)))
                .forEach(orders::add);
        for (Lapsed lapsed : lapsedQuotes()) {
            Quote quote = market.books.unpack(lapsed.quoter, lapsed.book);
            Stream.of(Side.values())
                    .map(quote::side)
                    .filter(side -> side.resting() > 0)
                    .forEach(orders::add);
        }
        cancels.cancelAll(orders, CancelReason.WITHDRAWN);
    }

    private record Lapsed(Quoter quoter, Book book) {}

    private List<Lapsed> lapsedQuotes() {
        List<Lapsed> lapsed = new ArrayList<>();
        for (Venue venue : market.reference.venues.all().toList()) {
            BiPredicate<Identifier, OptionClass> watched = sessions.watchedOn(venue);
            for (Identifier badge : market.reference.identifiers.all().toList()) {
                Quoter quoter = market.books.quoter(badge, venue);
                market.books.quotedBy(quoter, Integer.MAX_VALUE).forEach(book -> {
                    Port port = market.reference.ports.get(
                            market.books.quote(quoter, book).port());
                    if (hasLapsed(port, badge, book, watched)) {
                        lapsed.add(new Lapsed(quoter, book));
                    }
                });
            }
        }
        return lapsed;
    }

    private static boolean hasLapsed(
            Port port, Identifier badge, Book book, BiPredicate<Identifier, OptionClass> watched) {
        return !isAllowed(port, badge, book.series) || !watched.test(badge, book.series.underlying());
    }

    private static boolean hasLapsed(Order order) {
        return order.isIn(book -> !isAllowed(order.port(), order.identifier(), book.series));
    }

    private static boolean isAllowed(Port port, Identifier identifier, Series series) {
        return series.isListed() && port.isListed() && port.actsFor(identifier) && port.covers(series.underlying());
    }
}

package org.breakwater.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.day.Hours;
import org.breakwater.engine.day.Phases;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.DefineIdentifier;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Schedule;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.routing.AwayMarkets;
import org.breakwater.engine.sessions.Sessions;

/** Applies definitions, and clears away whatever a change leaves without the right to be there. */
final class Listings {
    private final State state;
    private final Sessions sessions;
    private final Cancels cancels;
    private final AwayMarkets awayMarkets;
    private final Phases phases;
    private final Hours hours;
    private final Reports reports;

    Listings(
            State state,
            Sessions sessions,
            Cancels cancels,
            AwayMarkets awayMarkets,
            Phases phases,
            Hours hours,
            Reports reports) {
        this.phases = phases;
        this.hours = hours;
        this.state = state;
        this.sessions = sessions;
        this.cancels = cancels;
        this.awayMarkets = awayMarkets;
        this.reports = reports;
    }

    void define(Definition definition) {
        boolean mayNarrow = definition instanceof Withdraw || redefinesRights(definition);
        Venue venue = definition instanceof DefineVenue ? state.reference.venues.find(definition.name) : null;
        Schedule schedule = venue == null ? null : venue.schedule();
        try {
            state.reference.define(definition);
        } catch (BadDefinitionException e) {
            reports.rejected(Directory.NONE, RejectReason.BAD_DEFINITION, String.valueOf(e.getMessage()));
            return;
        }
        if (definition instanceof Withdraw && definition.kind() == NameKind.MARKET) {
            awayMarkets.withdrawQuotes(requireNonNull(state.reference.markets.find(definition.name)));
        } else if (definition instanceof DefineVenue) {
            Venue defined = requireNonNull(state.reference.venues.find(definition.name));
            if (!Objects.equals(schedule, defined.schedule())) {
                hours.reschedule(defined);
            }
        } else if (definition instanceof DefineSeries) {
            phases.admit(state.reference.series.get(state.reference.number(NameKind.SERIES, definition.name)));
        } else if (mayNarrow) {
            sweep();
        }
    }

    private boolean redefinesRights(Definition definition) {
        return (definition instanceof DefinePort || definition instanceof DefineIdentifier)
                && state.reference.number(definition.kind(), definition.name) != Directory.UNKNOWN;
    }

    private void sweep() {
        List<Order> lapsed = new ArrayList<>();
        state.live.forEach(order -> {
            if (!isAllowed(order)) {
                lapsed.add(order);
            }
        });
        ByNumber<Venue, BiPredicate<Identifier, OptionClass>> watched = new ByNumber<>(sessions::watchedOn);
        state.books.forEachResting(side -> {
            if (side.isQuote
                    && !(isAllowed(side)
                            && watched.of(side.book.venue).test(side.identifier, side.book.series.underlying()))) {
                lapsed.add(side);
            }
        });
        cancels.cancelAll(lapsed, CancelReason.WITHDRAWN);
        sessions.logOffAll(port -> !port.isListed(), LogoffReason.WITHDRAWN);
    }

    private static boolean isAllowed(Order order) {
        Series series = order.book.series;
        return series.isListed()
                && order.port.isListed()
                && order.port.actsFor(order.identifier)
                && order.port.covers(series.underlying());
    }
}

package org.breakwater.replay.tables;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.MessageType;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.saved.SavedOrder;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.OrderSearch;
import org.breakwater.replay.review.SavedOrders;
import org.breakwater.replay.review.Window;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Entries;

/**
 * Reads the trades of a window that pass some filters. A filter by member, identifier, port or order must be passed by
 * one side of the trade itself, whatever else its input did.
 */
public final class Trades {
    /** What an away fill's own event does not say. */
    private record RoutedOrder(int identifier, int series, Side side) {}

    private final Window window;
    private final Filters filters;
    private final Entries journal;
    private final ReferenceData names;
    private final Map<Long, Ruled> rulings = new HashMap<>();
    private final Set<Long> filledAway = new HashSet<>();
    private final Map<Long, RoutedOrder> routed = new HashMap<>();
    private final Set<Long> ordersWanted;

    /** The journal is at a snapshot. */
    private Trades(Window window, Filters filters, Entries journal, ReferenceData names) {
        this.window = window;
        this.journal = journal;
        this.names = names;
        this.filters = filters;
        ordersWanted = filters.order()
                .map(id -> OrderSearch.numbersOf(window.day(), Optional.empty(), ClientId.of(id)))
                .orElse(Set.of());
    }

    public static void forEach(Window window, Filters filters, Consumer<Trade> action) {
        try (DayReader journal = new DayReader(window.day(), window.day().snapshotBy(window.first() - 1))) {
            new Trades(window, filters, journal, journal.reference()).read(action);
        }
    }

    /** For a caller that has the day's listings, which then take no memory a second time. */
    public static void forEach(Window window, Filters filters, ReferenceData names, Consumer<Trade> action) {
        try (Entries journal = new Entries(window.day(), window.day().snapshotBy(window.first() - 1) + 1)) {
            new Trades(window, filters, journal, names).read(action);
        }
    }

    /** A ruling comes after its trade, and perhaps after the window. Returns the last input that it has seen. */
    private long lookAhead() {
        try (Entries entries = new Entries(window.day(), window.first())) {
            while (entries.next()) {
                entries.forEachEventButQuotes(event -> {
                    if (event instanceof Ruled ruled) {
                        rulings.put(ruled.trade, Decoder.copyOf(ruled));
                    } else if (event instanceof FilledAway fill) {
                        filledAway.add(fill.order);
                    }
                });
            }
            return entries.sequence();
        }
    }

    private void read(Consumer<Trade> action) {
        long last = Math.min(window.last(), lookAhead());
        if (!filledAway.isEmpty()) {
            SavedOrders.forEach(window.day(), journal.sequence(), piece -> {
                if (piece instanceof SavedOrder order) {
                    note(order.order, order.identifier, order.series, order.side);
                }
            });
        }
        EventSink sink = event -> {
            if (event instanceof Accepted order) {
                note(order.order, order.identifier, order.series, order.side);
            } else if (journal.sequence() >= window.first()) {
                Trade trade = event instanceof Traded here
                        ? tradeOf(here)
                        : event instanceof FilledAway away ? tradeOf(away) : null;
                if (trade != null && passes(trade)) {
                    action.accept(trade);
                }
            }
        };
        while (journal.sequence() < last && journal.next()) {
            journal.forEachEventButQuotes(sink);
        }
    }

    private void note(long order, int identifier, int series, Side side) {
        if (filledAway.contains(order)) {
            routed.put(order, new RoutedOrder(identifier, series, side));
        }
    }

    private Trade tradeOf(Traded trade) {
        return new Trade(
                journal.sequence(),
                journal.timeNanos(),
                trade.trade,
                names.name(NameKind.VENUE, trade.venue),
                names.series.get(trade.series),
                trade.price,
                trade.qty,
                partyOf(trade.buyPort, trade.buyIdentifier, trade.buyer, trade.buyOrder),
                partyOf(trade.sellPort, trade.sellIdentifier, trade.seller, trade.sellOrder),
                trade.taker,
                trade.strategy,
                rulings.get(trade.trade));
    }

    private Trade tradeOf(FilledAway fill) {
        RoutedOrder order = requireNonNull(routed.get(fill.order), "an order that was never accepted has been filled");
        Trade.Party party = partyOf(fill.port, order.identifier, fill.id, fill.order);
        return new Trade(
                journal.sequence(),
                journal.timeNanos(),
                0,
                names.name(NameKind.MARKET, fill.market),
                names.series.get(order.series),
                fill.price,
                fill.qty,
                order.side == Side.BUY ? party : null,
                order.side == Side.SELL ? party : null,
                order.side,
                0,
                null);
    }

    private Trade.Party partyOf(int port, int identifier, ClientId id, long order) {
        return new Trade.Party(names.ports.get(port), names.identifiers.get(identifier), id.toString(), order);
    }

    private boolean passes(Trade trade) {
        String series = filters.names().get(NameKind.SERIES);
        return (series == null
                        || names.number(NameKind.SERIES, series)
                                == trade.series().number())
                && trade.parties().anyMatch(this::isWanted)
                && (filters.kinds().isEmpty()
                        || kindsOf(trade).anyMatch(kind -> filters.kinds().contains(kind.label())));
    }

    private boolean isWanted(Trade.Party party) {
        return filters.allows(NameKind.MEMBER, party.port().member().name())
                && filters.allows(NameKind.IDENTIFIER, party.identifier().name())
                && filters.allows(NameKind.PORT, party.port().name())
                && (filters.order().isEmpty() || ordersWanted.contains(party.order()));
    }

    private Stream<MessageType> kindsOf(Trade trade) {
        return Stream.concat(
                Stream.of(journal.input().type(), trade.isAway() ? EventType.FILLED_AWAY : EventType.TRADED),
                Stream.ofNullable(trade.ruling()).map(Ruled::type));
    }
}

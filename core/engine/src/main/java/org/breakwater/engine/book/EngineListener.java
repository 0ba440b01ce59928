package org.breakwater.engine.book;

import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/**
 * Hears each event together with what the engine knows of it. It is called in the middle of an input: it may read what
 * it is shown, and must keep none of it.
 */
@FunctionalInterface
public interface EngineListener extends EventSink {
    /** An event about one order or one side of a quote, which already shows the change. */
    default void onOrderEvent(Event event, Order order) {
        onEvent(event);
    }

    default void onRejected(Rejected rejected, Fault fault) {
        onEvent(rejected);
    }

    /** An add-liquidity-only order is about to rest, at the price that it now has. */
    default void onPriced(Order order) {}

    /** A complex order is going from its book to its strategy's line, or back, which no event tells of. */
    default void onLineChange(Order order) {}

    /** Neither order shows the trade yet. */
    default void onTraded(Traded trade, Order buy, Order sell) {
        onEvent(trade);
    }

    /** The request is the one that asked for it, which may have been an earlier input. A limit's kill has none. */
    default void onKilled(Killed event, @Nullable Input request) {
        onEvent(event);
    }

    /** The request may have been an earlier input. */
    default void onMassCancelled(Done event, MassCancel request, int cancelled) {
        onEvent(event);
    }

    default void onQuoted(Quoted event, PackedQuote quote) {
        onEvent(event);
    }

    /** In a tick: what follows is this member's leftover work, or with 0 the exchange's own. */
    default void onTurnOf(int member) {}

    /** A quote has come into each of a run of this venue's books, or left it. A purge has one event for many. */
    default void onQuotesChanged(int venue, int firstSeries, int lastSeries) {}

    /** A hint for the processor's cache: the first so many of these books are about to change. */
    default void onComing(int[] venues, int[] series, int count) {}

    /** In a large market, the day's directory is due for this series, unless it has had it. */
    default void announce(Series series) {}
}

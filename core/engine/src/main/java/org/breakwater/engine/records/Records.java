package org.breakwater.engine.records;

import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Hears the records of each input, in the order that things happen. */
public interface Records extends EventSink {
    /** An event that is not about one order, quote or trade. */
    @Override
    default void onEvent(Event event) {}

    /** Something has happened to an order. The trades of quotes and of legs come to {@link #onTrade} alone. */
    default void onOrder(OrderUpdate order) {}

    /** Follows the two sides' own updates, of which the taker's is the first. */
    default void onTrade(Traded trade, OrderUpdate buyer, OrderUpdate seller) {}

    /** Follows the update of an order that has been filled away, or of a complex order that has been filled. */
    default void onFill(OrderUpdate order) {}

    /**
     * Brings a member's own fields up to date with those that its port journaled with a replace. The engine keeps them
     * with the order, and only their protocol can read them.
     */
    default void restate(int port, ReusedBytes ofOrder, byte[] ofReplace) {}

    /** The request is the one that asked for it, which may have been an earlier input. A limit's kill has none. */
    default void onKilled(Killed killed, @Nullable Input request) {}

    /** The last of its orders has been cancelled, which may be in a later input. */
    default void onMassCancelled(MassCancel request, int cancelled) {}

    /** The request in hand is refused. */
    default void onRefused(Rejected rejected, Fault fault) {}

    /** Returns the market maker's own name for the quote, which the records of its sides will repeat. */
    default long onQuoted(Quoted quoted) {
        return 0;
    }

    default void onQuoteCancelled(QuoteCancelled cancel, int venue, long quoteId) {}

    default void onAuction(AuctionNotice auction) {}

    /** It reopens if its opening follows a halt. */
    default void onImbalance(Imbalance imbalance, boolean reopens) {}

    /** The codes are the same on every protocol: O first, S orders taken, Q opening, N close, E closed, C last. */
    default void onSystemEvent(Venue venue, char code) {}

    /** A series is listed, changed or withdrawn. Its state on each venue follows. */
    default void onSeries(Series series) {}

    /** With its directory entry it has no state before. A series that is no longer listed counts as halted. */
    default void onState(Venue venue, Series series, @Nullable TradingState before, TradingState now) {}

    /** It is new unless a member has asked for one that was in the day's directory already. */
    default void onStrategy(StrategyListing strategy, boolean isNew) {}
}

package org.breakwater.engine.reporting;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.ComplexQueue;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.records.SpreadRecords;
import org.breakwater.engine.records.SpreadRecords.Best;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Tells of one venue's strategies: their states, the top of each complex book, and their trades. */
final class Spreads {
    /** A strategy is in the first of these that any of its legs is in. */
    private static final List<Phase> SLOWEST_FIRST =
            List.of(Phase.CLOSED, Phase.HALTED, Phase.PRE_OPEN, Phase.OPENING, Phase.TRADING);

    private static final Best EMPTY = new Best(0, 0, 0, 0, 0);

    /** A subscriber may or may not have cleared a side when trading stopped. */
    private static final Best UNKNOWN = new Best(0, -1, 0, 0, 0);

    private record Said(TradingState state, Best bid, Best ask) {}

    private final Books books;
    private final TradingStates states;
    private final SpreadRecords records;
    private final Map<Strategy, Said> said = new HashMap<>();
    private final Set<Strategy> changed = new LinkedHashSet<>();

    Spreads(Books books, TradingStates states, SpreadRecords records) {
        this.books = books;
        this.states = states;
        this.records = records;
    }

    void takeAsSaid(Strategy strategy) {
        said.put(strategy, look(strategy, stateOf(strategy, null)));
    }

    void onListed(Strategy strategy) {
        TradingState state = stateOf(strategy, null);
        records.onState(strategy.number(), state);
        said.put(strategy, new Said(state, EMPTY, EMPTY));
        changed.add(strategy);
    }

    void onState(Venue venue, Series series) {
        Book book = said.isEmpty() ? null : books.find(venue, series.number());
        if (book != null) {
            Strategies.strategiesIn(book).forEach(changed::add);
        }
    }

    void onChange(Strategy strategy) {
        changed.add(strategy);
    }

    void onOrderEvent(Event event, ComplexOrder order) {
        changed.add(order.strategy);
        if (event instanceof ComplexFilled fill && fill.taker) {
            tellState(order.strategy);
            records.onTraded(
                    order.strategyNumber(), Crosses.of(fill), order.translate(fill.price), fill.qty, fill.leggedIn);
        }
    }

    void afterInput() {
        if (!changed.isEmpty()) {
            changed.forEach(this::tell);
            changed.clear();
        }
    }

    private void tell(Strategy strategy) {
        Said before = tellState(strategy);
        Said now = look(strategy, before.state);
        said.put(strategy, now);
        if (now.state == TradingState.TRADING && !now.equals(before)) {
            records.onTop(
                    strategy.number(),
                    now.bid.equals(before.bid) ? null : now.bid,
                    now.ask.equals(before.ask) ? null : now.ask);
        }
    }

    /** If it has changed. Returns all that has now been said. */
    private Said tellState(Strategy strategy) {
        TradingState before = requireNonNull(said.get(strategy)).state;
        TradingState now = stateOf(strategy, before);
        if (now != before) {
            records.onState(strategy.number(), now);
            said.put(strategy, new Said(now, UNKNOWN, UNKNOWN));
        }
        return requireNonNull(said.get(strategy));
    }

    private TradingState stateOf(Strategy strategy, @Nullable TradingState before) {
        Phase slowest = strategy.legs.stream()
                .map(leg -> states.phaseOf(strategy.venue(), leg.series()))
                .min(Comparator.comparingInt(SLOWEST_FIRST::indexOf))
                .orElseThrow();
        return TradingState.of(slowest, before);
    }

    private static Said look(Strategy strategy, TradingState state) {
        return new Said(state, bestOf(strategy.side(Side.BUY)), bestOf(strategy.side(Side.SELL)));
    }

    private static Best bestOf(ComplexQueue side) {
        return side.levels()
                .findFirst()
                .map(level -> new Best(
                        level.price(), level.size(), level.customerSize(), level.professionalSize(), level.dnttSize()))
                .orElse(EMPTY);
    }
}

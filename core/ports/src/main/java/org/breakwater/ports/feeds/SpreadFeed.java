package org.breakwater.ports.feeds;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.ComplexQueue;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;

/** One venue's Spread Feed: its strategies, their states, the top of each complex book, and their trades. */
final class SpreadFeed {
    /** A strategy is in the first of these that any of its legs is in. */
    private static final List<Phase> SLOWEST_FIRST =
            List.of(Phase.CLOSED, Phase.HALTED, Phase.PRE_OPEN, Phase.OPENING, Phase.TRADING);

    /** The best price of one side of a complex book. Zero is a price, so only the size shows that it is empty. */
    private record Best(long price, long size, long customerSize, long professionalSize, long dnttSize) {
        static final Best EMPTY = new Best(0, 0, 0, 0, 0);

        /** A subscriber may or may not have cleared a side when trading stopped. */
        static final Best UNKNOWN = new Best(0, -1, 0, 0, 0);

        static Best of(ComplexQueue side) {
            return side.levels()
                    .findFirst()
                    .map(level -> new Best(
                            level.price(),
                            level.size(),
                            level.customerSize(),
                            level.professionalSize(),
                            level.dnttSize()))
                    .orElse(EMPTY);
        }

        /** Market orders never rest while a strategy trades, so their sizes are 0. */
        Packet packet() {
            return FeedForms.SPREAD_SIDE
                    .create()
                    .set("Price", price)
                    .set("Size", size)
                    .set("CustomerSize", customerSize)
                    .set("ProfessionalSize", professionalSize)
                    .set("DnttSize", dnttSize);
        }
    }

    private record Shown(Phase phase, Best bid, Best ask) {}

    final MessageStream stream;

    private final Entry entry;
    private final Announcer announcer;
    private final Map<Strategy, Shown> said = new HashMap<>();
    private final Set<Strategy> changed = new LinkedHashSet<>();

    SpreadFeed(Entry entry, Announcer announcer, MessageStream stream) {
        this.entry = entry;
        this.announcer = announcer;
        this.stream = stream;
    }

    /** Between inputs the feed has said just what each strategy shows, so a checkpoint need not hold it. */
    void recall(Strategy strategy) {
        said.put(strategy, look(strategy));
    }

    void directory(Strategy strategy, long timestamp) {
        List<Packet> legs = strategy.legs.stream()
                .map(leg -> Wire.describeOption(leg.series(), FeedForms.STRATEGY_LEG.create())
                        .set("Strike", leg.series().strike())
                        .set("Side", Wire.of(leg.side()))
                        .set("Ratio", leg.ratio()))
                .toList();
        char type =
                switch (strategy.shape) {
                    case VERTICAL -> 'V';
                    case CALENDAR -> 'T';
                    case BUTTERFLY -> 'F';
                    case BOX -> 'B';
                    case OTHER -> 'U';
                };
        add(about(strategy, FeedForms.STRATEGY, timestamp)
                .set("StrategyType", type)
                .set("Underlying", strategy.underlying().name())
                .set("NumLegs", legs.size())
                .with(legs));
        Phase phase = phaseOf(strategy);
        state(strategy, null, phase, timestamp);
        said.put(strategy, new Shown(phase, Best.EMPTY, Best.EMPTY));
        changed.add(strategy);
    }

    void onTradingState(Venue venue, Series series) {
        Book book = said.isEmpty() ? null : entry.market().books.find(venue, series.number());
        if (book != null) {
            Strategies.strategiesIn(book).forEach(changed::add);
        }
    }

    void onOrderEvent(Event event, ComplexOrder order, long timestamp) {
        changed.add(order.strategy);
        if (event instanceof ComplexFilled fill && fill.taker) {
            sayState(order.strategy, timestamp);
            add(about(order.strategy, FeedForms.TRADE, timestamp)
                    .set("CrossId", Crosses.of(fill))
                    .set("Price", order.translate(fill.price))
                    .set("Volume", fill.qty)
                    .bytes());
        }
    }

    void afterInput(long timestamp) {
        if (!changed.isEmpty()) {
            changed.forEach(strategy -> quote(strategy, timestamp));
            changed.clear();
        }
    }

    /** Nothing is said of a strategy that is not trading. Its first quote afterwards gives both sides. */
    private void quote(Strategy strategy, long timestamp) {
        Shown before = sayState(strategy, timestamp);
        Shown now = look(strategy);
        said.put(strategy, now);
        boolean bidChanged = !now.bid.equals(before.bid);
        boolean askChanged = !now.ask.equals(before.ask);
        if (now.phase != Phase.TRADING) {
            return;
        }
        if (bidChanged && askChanged) {
            add(about(strategy, FeedForms.SPREAD_BOTH, timestamp).with(List.of(now.bid.packet(), now.ask.packet())));
        } else if (bidChanged || askChanged) {
            add(about(strategy, bidChanged ? FeedForms.SPREAD_BID : FeedForms.SPREAD_ASK, timestamp)
                    .with(List.of((bidChanged ? now.bid : now.ask).packet())));
        }
    }

    /** If it has changed. Returns all that has now been said. */
    private Shown sayState(Strategy strategy, long timestamp) {
        Shown before = requireNonNull(said.get(strategy));
        Phase phase = phaseOf(strategy);
        if (phase != before.phase) {
            state(strategy, before.phase, phase, timestamp);
            said.put(strategy, new Shown(phase, Best.UNKNOWN, Best.UNKNOWN));
        }
        return requireNonNull(said.get(strategy));
    }

    private void state(Strategy strategy, @Nullable Phase before, Phase now, long timestamp) {
        add(about(strategy, FeedForms.TRADING_ACTION, timestamp)
                .set("TradingState", FeedForms.tradingState(before, now))
                .bytes());
    }

    private Shown look(Strategy strategy) {
        return new Shown(phaseOf(strategy), Best.of(strategy.side(Side.BUY)), Best.of(strategy.side(Side.SELL)));
    }

    private Phase phaseOf(Strategy strategy) {
        return strategy.legs.stream()
                .map(leg -> announcer.phaseOf(strategy.venue(), leg.series()))
                .min(Comparator.comparingInt(SLOWEST_FIRST::indexOf))
                .orElseThrow();
    }

    private static Packet about(Strategy strategy, Form form, long timestamp) {
        return form.create().set("Timestamp", timestamp).set("InstrumentId", Wire.idOfStrategy(strategy.number()));
    }

    private void add(byte[] message) {
        stream.append(message, 0, message.length);
    }
}

package org.breakwater.ports.feeds;

import java.util.Objects;
import java.util.stream.Stream;
import org.breakwater.engine.records.SpreadRecords;
import org.breakwater.engine.records.StrategyListing;
import org.breakwater.engine.records.TradingState;
import org.breakwater.ports.schema.feeds.SpreadQuoteEncoder;
import org.breakwater.ports.schema.feeds.SpreadTopEncoder;
import org.breakwater.ports.schema.feeds.StrategyEncoder;
import org.breakwater.ports.schema.feeds.StrategyLegEncoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.WireValues;
import org.jspecify.annotations.Nullable;

/** One venue's Spread Feed: its strategies, their states, the top of each complex book, and their trades. */
final class SpreadFeed implements SpreadRecords {
    private final FeedWriter out;
    private final MessageSink sink;

    SpreadFeed(FeedWriter out, MessageSink sink) {
        this.out = out;
        this.sink = sink;
    }

    void onListed(StrategyListing strategy) {
        byte type =
                switch (strategy.shape()) {
                    case VERTICAL -> 'V';
                    case CALENDAR -> 'T';
                    case BUTTERFLY -> 'F';
                    case BOX -> 'B';
                    case OTHER -> 'U';
                };
        StrategyEncoder head = out.message
                .begin(new StrategyEncoder())
                .strategyType(type)
                .numLegs((short) strategy.legs().size());
        out.stamp(head.head(), WireValues.idOfStrategy(strategy.number()));
        Alpha.put(head.underlying(), strategy.underlying().name());
        for (StrategyListing.Part leg : strategy.legs()) {
            StrategyLegEncoder entry = out.message.add(new StrategyLegEncoder());
            entry.instrumentId(leg.series().number())
                    .side(WireValues.of(leg.side()))
                    .ratio(leg.ratio());
            FeedWriter.put(entry.option(), leg.series().osi());
        }
        sink.append(out.message);
    }

    @Override
    public void onState(int strategy, TradingState now) {
        sink.append(out.tradingAction(WireValues.idOfStrategy(strategy), now));
    }

    /** Market orders never rest while a strategy trades, so their sizes are 0. */
    @Override
    public void onTop(int strategy, @Nullable Best bid, @Nullable Best ask) {
        char type = ask == null ? 'c' : bid == null ? 'd' : 'E';
        out.stamp(
                out.message
                        .begin(new SpreadQuoteEncoder())
                        .messageType((byte) type)
                        .head(),
                WireValues.idOfStrategy(strategy));
        Stream.of(bid, ask)
                .filter(Objects::nonNull)
                .forEach(side -> out.message
                        .add(new SpreadTopEncoder())
                        .price((int) side.price())
                        .size(side.size())
                        .customerSize(side.customerSize())
                        .professionalSize(side.professionalSize())
                        .dnttSize(side.dnttSize()));
        sink.append(out.message);
    }

    @Override
    public void onTraded(int strategy, long cross, long price, int units, boolean leggedIn) {
        sink.append(out.trade(WireValues.idOfStrategy(strategy), cross, Conditions.ofComplex(leggedIn), price, units));
    }
}

package org.breakwater.ports.feeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.records.DepthRecords;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.Reporting;
import org.breakwater.engine.records.TopRecords;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Series;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.wire.Capacities;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.sequencer.output.OutputContext;
import org.jspecify.annotations.Nullable;

/** One venue's feeds. What is written to one that is off goes nowhere. */
final class VenueFeeds {
    final Glimpses topGlimpses = new Glimpses();
    final Glimpses depthGlimpses = new Glimpses();
    final DepthFeed depth;
    final SpreadFeed spread;
    final OrderFeed orders;

    /** The codes of those so far. */
    String systemEvents = "";

    private final FeedWriter out;
    private final MessageSink topSink;
    private final MessageSink depthSink;
    private final MessageSink tradeSink;
    private final MessageSink spreadSink;
    private final List<Reporting.Watch<?>> watches = new ArrayList<>();

    /** The streams are those of its feeds that are on, by kind. */
    VenueFeeds(String name, Map<String, MessageStream> streams, OutputContext context) {
        LongSupplier time = context::timeOfDay;
        Reporting engine = context.reporting();
        out = new FeedWriter(time);
        topSink = sinkOf(streams.get("top"));
        depthSink = sinkOf(streams.get("depth"));
        tradeSink = sinkOf(streams.get("trade"));
        spreadSink = sinkOf(streams.get("spread"));
        Capacities capacities = new Capacities(context.reference());
        depth = new DepthFeed(time, depthSink, depthGlimpses, capacities);
        spread = new SpreadFeed(out, spreadSink);
        orders = new OrderFeed(context, sinkOf(streams.get("order")));
        if (streams.containsKey("top")) {
            Reporting.Watch<TopRecords> top = engine.watchTop(name, new TopOfMarket(time, topSink, topGlimpses));
            watches.add(topGlimpses.of(top, (moment, snapshot) -> new TopOfMarket(moment, snapshot, topGlimpses)));
        }
        if (streams.containsKey("depth")) {
            Reporting.Watch<DepthRecords> books = engine.watchDepth(name, depth);
            watches.add(depthGlimpses.of(
                    books, (moment, snapshot) -> new DepthFeed(moment, snapshot, depthGlimpses, capacities)));
        }
        if (streams.containsKey("spread")) {
            engine.watchSpreads(name, spread);
        }
    }

    void save(Encoder saved) {
        saved.begin(0);
        saved.text("", systemEvents);
        saved.end();
        watches.forEach(watch -> watch.save(saved));
    }

    void restore(Decoder saved) {
        saved.begin();
        systemEvents = saved.text("", "");
        watches.forEach(watch -> watch.restore(saved));
    }

    void onSystemEvent(char code) {
        systemEvents += code;
        toEachOfSeries(out.systemEvent(code));
        spreadSink.append(out.message);
        orders.onSystemEvent(code);
    }

    void onSeries(Series series) {
        toEachOfSeries(out.directory(series));
        orders.onSeries(series);
    }

    void onState(int series, @Nullable TradingState before, TradingState now) {
        toEachOfSeries(out.tradingAction(series, now));
        orders.onState(series, before, now);
    }

    void onTrade(Traded trade, OrderUpdate taker) {
        tradeSink.append(out.trade(trade.series, taker.cross, Conditions.of(trade, taker), trade.price, trade.qty));
    }

    /** The feed has no correction, so an adjusted trade is broken and then made again. */
    void onRuled(Ruled ruled, Ruling.Trade trade) {
        tradeSink.append(out.brokenTrade(ruled.series, trade.cross, ruled.price, ruled.qty));
        if (ruled.newPrice != Price.NONE) {
            tradeSink.append(
                    out.trade(ruled.series, trade.cross, Conditions.ofAdjusted(trade), ruled.newPrice, ruled.qty));
        }
    }

    private void toEachOfSeries(MessageWriter message) {
        topSink.append(message);
        depthSink.append(message);
        tradeSink.append(message);
    }

    private static MessageSink sinkOf(@Nullable MessageStream stream) {
        return stream == null ? MessageSink.NONE : message -> stream.append(message.array(), 0, message.length());
    }
}

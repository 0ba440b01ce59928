package org.breakwater.engine.reporting;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.orders.UsedIds;
import org.breakwater.engine.records.DepthRecords;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.Records;
import org.breakwater.engine.records.Reporting;
import org.breakwater.engine.records.SpreadRecords;
import org.breakwater.engine.records.TopRecords;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Turns each event, with what the engine knows of it, into records. It runs only where something is published. */
public final class Reporter implements EngineListener, Reporting {
    private final Market market;
    private final UsedIds usedIds;
    private final Records records;
    private final OrderUpdates orders;
    private final AuctionNotices auctions;
    private final TradingStates states;
    private final Watches watches;

    public Reporter(Market market, Strategies strategies, UsedIds usedIds, Records records) {
        this.market = market;
        this.usedIds = usedIds;
        this.records = records;
        orders = new OrderUpdates(market, records);
        auctions = new AuctionNotices(records);
        watches = new Watches(market, strategies);
        states = new TradingStates(market, strategies, records, watches);
    }

    /**
     * Either this or {@link #restore} follows the making of the publishers. The engine holds what the day opened with.
     */
    public void beginDay() {
        orders.beginDay();
        watches.attach();
    }

    public void save(Encoder out) {
        states.save(out);
        auctions.save(out);
    }

    public void restore(Decoder saved) {
        states.restore(saved);
        auctions.restore(saved);
        watches.attach();
        watches.takeSpreadsAsSaid();
    }

    public void beforeInput(long timeNanos, Input input) {
        orders.beforeInput(input);
        if (!states.hasBegun()) {
            states.announceDay(timeNanos);
        }
    }

    public void afterInput(Input input) {
        orders.afterInput();
        if (input instanceof DefineVenue) {
            watches.attach();
        }
        states.afterInput(input);
        watches.afterInput();
    }

    @Override
    public void onEvent(Event event) {
        states.onEvent(event);
        records.onEvent(event);
        if (event instanceof Imbalance imbalance) {
            records.onImbalance(imbalance, states.awaitsReopening(imbalance.venue, imbalance.series));
        }
    }

    @Override
    public void onRejected(Rejected rejected, Fault fault) {
        onEvent(rejected);
        records.onRefused(rejected, fault);
    }

    @Override
    public void onKilled(Killed killed, @Nullable Input request) {
        onEvent(killed);
        records.onKilled(killed, request);
    }

    @Override
    public void onMassCancelled(Done done, MassCancel request, int cancelled) {
        onEvent(done);
        records.onMassCancelled(request, cancelled);
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        orders.onEvent(event, order);
        auctions.onEvent(event, order);
        watches.onOrderEvent(event, order);
    }

    @Override
    public void onComing(int[] venues, int[] series, int count) {
        watches.onComing(venues, series, count);
    }

    @Override
    public void announce(Series series) {
        states.catchUp(series);
    }

    @Override
    public void onLineChange(Order order) {
        watches.onLineChange(requireNonNull(ComplexOrder.of(order)).strategy);
    }

    @Override
    public void onPriced(Order order) {
        orders.settlePrice(order);
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        boolean reopens = trade.share == Share.OPENING && states.awaitsReopening(trade.venue, trade.series);
        OrderUpdate taker = orders.onTraded(trade, buy, sell, reopens);
        watches.onTraded(trade, taker, buy, sell);
    }

    @Override
    public void onQuoted(Quoted event, PackedQuote quote) {
        quote.tag(records.onQuoted(event));
    }

    @Override
    public void onQuotesChanged(int venue, int firstSeries, int lastSeries) {
        watches.onChanged(venue, firstSeries, lastSeries);
    }

    @Override
    public @Nullable OrderUpdate liveOrder(Port port, ClientId id) {
        Order order = market.live.find(port, id);
        return order == null ? null : orders.statusOf(order);
    }

    @Override
    public boolean hasUsed(Port port, ClientId id) {
        return usedIds.contains(port, id);
    }

    @Override
    public IntFunction<@Nullable TradingState> statesOn(Venue venue) {
        return states.copyOf(venue);
    }

    @Override
    public Watch<TopRecords> watchTop(String venue, TopRecords records) {
        return watches.add(venue, new BestPrices(market.books, states, records));
    }

    @Override
    public Watch<DepthRecords> watchDepth(String venue, DepthRecords records) {
        return watches.add(venue, new Depth(market.books, states, records));
    }

    @Override
    public void watchSpreads(String venue, SpreadRecords records) {
        watches.add(venue, new Spreads(market.books, states, records));
    }
}

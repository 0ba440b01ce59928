package org.breakwater.ports.feeds;

import java.util.function.LongSupplier;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.DepthRecords;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.Shown;
import org.breakwater.ports.schema.depth.HeadEncoder;
import org.breakwater.ports.schema.depth.ImbalanceEncoder;
import org.breakwater.ports.schema.depth.LongAddOrderEncoder;
import org.breakwater.ports.schema.depth.LongAddQuoteEncoder;
import org.breakwater.ports.schema.depth.LongQuoteReplaceEncoder;
import org.breakwater.ports.schema.depth.LongSideReplaceEncoder;
import org.breakwater.ports.schema.depth.LongTermsEncoder;
import org.breakwater.ports.schema.depth.OrderCancelEncoder;
import org.breakwater.ports.schema.depth.QuoteDeleteEncoder;
import org.breakwater.ports.schema.depth.ShortAddOrderEncoder;
import org.breakwater.ports.schema.depth.ShortAddQuoteEncoder;
import org.breakwater.ports.schema.depth.ShortQuoteReplaceEncoder;
import org.breakwater.ports.schema.depth.ShortSideReplaceEncoder;
import org.breakwater.ports.schema.depth.ShortTermsEncoder;
import org.breakwater.ports.schema.depth.SideDeleteEncoder;
import org.breakwater.ports.schema.depth.SideUpdateEncoder;
import org.breakwater.ports.wire.Capacities;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;

/**
 * Writes one venue's Depth of Market to its feed, or to a snapshot of that. Where there is a short form, it is used if
 * everything fits it.
 */
final class DepthFeed implements DepthRecords {
    private final MessageWriter out = new MessageWriter(Schema.DEPTH);
    private final LongSupplier timestamp;
    private final MessageSink sink;
    private final Glimpses glimpses;
    private final Capacities capacities;
    private final DepthPrints prints;
    private final ShortAddOrderEncoder shortOrder = new ShortAddOrderEncoder();
    private final LongAddOrderEncoder longOrder = new LongAddOrderEncoder();
    private final ShortAddQuoteEncoder shortQuote = new ShortAddQuoteEncoder();
    private final LongAddQuoteEncoder longQuote = new LongAddQuoteEncoder();
    private final ShortQuoteReplaceEncoder shortQuoteReplace = new ShortQuoteReplaceEncoder();
    private final LongQuoteReplaceEncoder longQuoteReplace = new LongQuoteReplaceEncoder();
    private final ShortSideReplaceEncoder shortReplace = new ShortSideReplaceEncoder();
    private final LongSideReplaceEncoder longReplace = new LongSideReplaceEncoder();
    private final SideUpdateEncoder update = new SideUpdateEncoder();
    private final OrderCancelEncoder cancel = new OrderCancelEncoder();
    private final SideDeleteEncoder delete = new SideDeleteEncoder();
    private final QuoteDeleteEncoder quoteDelete = new QuoteDeleteEncoder();

    DepthFeed(LongSupplier timestamp, MessageSink sink, Glimpses glimpses, Capacities capacities) {
        this.capacities = capacities;
        this.timestamp = timestamp;
        this.sink = sink;
        this.glimpses = glimpses;
        prints = new DepthPrints(out, this::send);
    }

    @Override
    public void beforeChange(int series) {
        glimpses.beforeChange(series);
    }

    @Override
    public void onOrderAdded(int series, Shown order, Side side, Capacity capacity, int port, ReusedBytes fields) {
        // Of the capacities that are finer than the engine's, this feed has only another exchange's market maker.
        byte letter =
                capacity == Capacity.MARKET_MAKER ? capacities.of(capacity, port, fields) : WireValues.of(capacity);
        if (isShort(order)) {
            put(
                    order,
                    out.begin(shortOrder)
                            .reference(order.reference)
                            .side(WireValues.of(side))
                            .capacity(letter)
                            .terms());
            send(shortOrder.head(), series);
        } else {
            put(
                    order,
                    out.begin(longOrder)
                            .reference(order.reference)
                            .side(WireValues.of(side))
                            .capacity(letter)
                            .terms());
            send(longOrder.head(), series);
        }
    }

    @Override
    public void onQuoteAdded(int series, Shown bid, Shown ask) {
        if (isShort(bid) && isShort(ask)) {
            put(bid, out.begin(shortQuote).bidReference(bid.reference).bid());
            put(ask, shortQuote.askReference(ask.reference).ask());
            send(shortQuote.head(), series);
        } else {
            put(bid, out.begin(longQuote).bidReference(bid.reference).bid());
            put(ask, longQuote.askReference(ask.reference).ask());
            send(longQuote.head(), series);
        }
    }

    @Override
    public void onQuoteReplaced(int series, Shown oldBid, Shown bid, Shown oldAsk, Shown ask) {
        if (isShort(bid) && isShort(ask)) {
            put(
                    bid,
                    out.begin(shortQuoteReplace)
                            .oldBidReference(oldBid.reference)
                            .bidReference(bid.reference)
                            .bid());
            put(
                    ask,
                    shortQuoteReplace
                            .oldAskReference(oldAsk.reference)
                            .askReference(ask.reference)
                            .ask());
            send(shortQuoteReplace.head(), series);
        } else {
            put(
                    bid,
                    out.begin(longQuoteReplace)
                            .oldBidReference(oldBid.reference)
                            .bidReference(bid.reference)
                            .bid());
            put(
                    ask,
                    longQuoteReplace
                            .oldAskReference(oldAsk.reference)
                            .askReference(ask.reference)
                            .ask());
            send(longQuoteReplace.head(), series);
        }
    }

    @Override
    public void onQuoteDeleted(int series, Shown bid, Shown ask) {
        send(
                out.begin(quoteDelete)
                        .bidReference(bid.reference)
                        .askReference(ask.reference)
                        .head(),
                series);
    }

    @Override
    public void onReplaced(int series, Shown old, Shown now) {
        if (isShort(now)) {
            put(
                    now,
                    out.begin(shortReplace)
                            .oldReference(old.reference)
                            .reference(now.reference)
                            .terms());
            send(shortReplace.head(), series);
        } else {
            put(
                    now,
                    out.begin(longReplace)
                            .oldReference(old.reference)
                            .reference(now.reference)
                            .terms());
            send(longReplace.head(), series);
        }
    }

    @Override
    public void onUpdated(int series, Shown now) {
        put(now, out.begin(update).reference(now.reference).reason((byte) 'U').terms());
        send(update.head(), series);
    }

    @Override
    public void onReduced(int series, Shown order, int qty) {
        send(out.begin(cancel).reference(order.reference).volume(qty).head(), series);
    }

    @Override
    public void onDeleted(int series, Shown old) {
        send(out.begin(delete).reference(old.reference).head(), series);
    }

    @Override
    public void onTraded(Traded trade, OrderUpdate taker, Shown maker) {
        prints.onTraded(trade, taker, maker);
    }

    @Override
    public void afterTrades() {
        prints.endBulk();
    }

    /** There is no code for neither side, so an imbalance of nothing is a buy's. */
    void onImbalance(Imbalance imbalance, boolean reopens) {
        ImbalanceEncoder message = out.begin(new ImbalanceEncoder())
                .auctionType(WireValues.either(reopens, 'R', 'O'))
                .paired(imbalance.paired)
                .side(WireValues.either(imbalance.side == Side.SELL, 'S', 'B'))
                .price(WireValues.priceOrZero(imbalance.price))
                .volume(imbalance.qty);
        send(message.head(), imbalance.series);
    }

    private void send(HeadEncoder head, int series) {
        head.timestamp(timestamp.getAsLong()).instrumentId(series);
        sink.append(out);
    }

    private static boolean isShort(Shown side) {
        return FeedWriter.isShort(side.price, side.size);
    }

    private static void put(Shown side, ShortTermsEncoder terms) {
        terms.price((int) side.price / (int) Price.CENT).size(side.size);
    }

    private static void put(Shown side, LongTermsEncoder terms) {
        terms.price(side.price).size(side.size);
    }
}

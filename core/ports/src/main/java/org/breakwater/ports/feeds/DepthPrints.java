package org.breakwater.ports.feeds;

import java.util.function.ObjIntConsumer;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.Shown;
import org.breakwater.ports.schema.depth.ExecutedEncoder;
import org.breakwater.ports.schema.depth.ExecutedWithPriceEncoder;
import org.breakwater.ports.schema.depth.HeadEncoder;
import org.breakwater.ports.schema.depth.TradeEncoder;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.WireValues;

/**
 * How the depth feed tells of trades. An auction's or an opening's volume at one price is printed once, after its
 * parts.
 */
final class DepthPrints {
    private static final byte CONTINUOUS = 'N';

    /** What each message about a trade has. */
    private static final class Print {
        int series;
        long cross;
        long match;
        int auction;
        long price;
        byte crossType;
        byte condition;

        void set(Traded trade, OrderUpdate taker, byte crossType) {
            series = trade.series;
            cross = taker.cross;
            match = WireValues.matchId(trade.trade, trade.taker.opposite());
            auction = trade.auction;
            price = trade.price;
            this.crossType = crossType;
            condition = Conditions.of(trade, taker);
        }
    }

    private final MessageWriter out;
    private final ObjIntConsumer<HeadEncoder> send;
    private final ExecutedEncoder executed = new ExecutedEncoder();
    private final ExecutedWithPriceEncoder withPrice = new ExecutedWithPriceEncoder();
    private final TradeEncoder whole = new TradeEncoder();
    private final Print print = new Print();
    private final Print bulk = new Print();
    private long bulkQty;

    /** The consumer is given a message's head, and its series. */
    DepthPrints(MessageWriter out, ObjIntConsumer<HeadEncoder> send) {
        this.out = out;
        this.send = send;
    }

    void onTraded(Traded trade, OrderUpdate taker, Shown maker) {
        byte type = trade.share == Share.OPENING
                ? WireValues.either(taker.reopens, 'R', 'O')
                : trade.auctionType == null ? CONTINUOUS : WireValues.of(trade.auctionType, 'N', 'C');
        if (type != bulk.crossType
                || trade.series != bulk.series
                || trade.price != bulk.price
                || trade.auction != bulk.auction) {
            endBulk();
        }
        print.set(trade, taker, type);
        int shown = Math.min(trade.qty, maker.size);
        if (shown > 0) {
            execute(maker, shown);
        }
        if (type != CONTINUOUS) {
            if (bulkQty == 0) {
                bulk.set(trade, taker, type);
            }
            bulkQty += trade.qty;
        } else if (shown < trade.qty) {
            trade(print, trade.qty - shown);
        }
    }

    void endBulk() {
        if (bulkQty > 0) {
            trade(bulk, bulkQty);
            bulkQty = 0;
        }
    }

    private void execute(Shown maker, int qty) {
        HeadEncoder head = print.crossType == CONTINUOUS && print.price == maker.price
                ? out.begin(executed)
                        .reference(maker.reference)
                        .volume(qty)
                        .condition(print.condition)
                        .auctionId(print.auction)
                        .crossId(print.cross)
                        .matchId(print.match)
                        .head()
                : out.begin(withPrice)
                        .reference(maker.reference)
                        .crossId(print.cross)
                        .matchId(print.match)
                        .printable(WireValues.either(print.crossType == CONTINUOUS, 'Y', 'N'))
                        .price(print.price)
                        .volume(qty)
                        .condition(print.condition)
                        .auctionId(print.auction)
                        .head();
        send.accept(head, print.series);
    }

    private void trade(Print terms, long qty) {
        out.begin(whole)
                .crossId(terms.cross)
                .matchId(terms.match)
                .crossType(terms.crossType)
                .price(terms.price)
                .volume(qty)
                .condition(terms.condition)
                .auctionId(terms.auction)
                .printable((byte) 'Y')
                .tradeType((byte) 'E');
        send.accept(whole.head(), terms.series);
    }
}

package org.breakwater.ports.feeds;

import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.ports.feeds.DepthMessages.Print;
import org.breakwater.ports.feeds.DepthMessages.Shown;
import org.breakwater.ports.wire.Wire;

/**
 * How the depth feed tells of trades. An auction's or an opening's volume at one price is printed once, after its
 * parts.
 */
final class DepthPrints {
    private final DepthMessages out;
    private final Print print = new Print();
    private final Print bulk = new Print();
    private int bulkSeries;
    private char bulkType;
    private long bulkQty;

    DepthPrints(DepthMessages out) {
        this.out = out;
    }

    /** It takes what has traded from what the resting side shows. */
    void onTraded(Traded trade, long cross, boolean sweeps, Shown resting) {
        char type = trade.share == Share.OPENING
                ? 'O'
                : trade.auctionType == null ? 'N' : Wire.of(trade.auctionType, 'N', 'C');
        if (bulkQty > 0
                && (type != bulkType
                        || trade.series != bulkSeries
                        || trade.price != bulk.price
                        || trade.auction != bulk.auction)) {
            end();
        }
        describe(print, trade, cross, sweeps);
        int shown = Math.min(trade.qty, resting.size);
        if (shown > 0 && type == 'N' && trade.price == resting.price) {
            out.executed(trade.series, resting, print, shown);
        } else if (shown > 0) {
            out.executedWithPrice(trade.series, resting, print, shown, type == 'N');
        }
        resting.set(resting.reference, resting.price, resting.size - shown);
        if (type != 'N') {
            if (bulkQty == 0) {
                describe(bulk, trade, cross, sweeps);
            }
            bulkSeries = trade.series;
            bulkType = type;
            bulkQty += trade.qty;
        } else if (shown < trade.qty) {
            out.trade(trade.series, print, type, trade.qty - shown);
        }
    }

    void end() {
        if (bulkQty > 0) {
            out.trade(bulkSeries, bulk, bulkType, bulkQty);
            bulkQty = 0;
        }
    }

    /** The conditions are OPRA's. */
    private static void describe(Print print, Traded trade, long cross, boolean sweeps) {
        boolean isExposedCross = trade.auctionType != null
                && trade.auctionType != AuctionType.FLASH
                && trade.auctionType != AuctionType.BLOCK;
        print.cross = cross;
        print.match = Wire.matchId(trade.trade, trade.taker.opposite());
        print.auction = trade.auction;
        print.price = trade.price;
        print.condition = isExposedCross ? (sweeps ? 'b' : 'a') : trade.share == Share.CROSS ? 'c' : sweeps ? 'S' : 'I';
    }
}

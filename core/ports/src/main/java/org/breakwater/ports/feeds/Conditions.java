package org.breakwater.ports.feeds;

import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.ports.wire.WireValues;
import org.jspecify.annotations.Nullable;

/** A trade's condition, which every feed gives in OPRA's letters. */
final class Conditions {
    private Conditions() {}

    static byte of(Traded trade, OrderUpdate taker) {
        if (trade.strategy != 0) {
            return ofComplex(trade.share != Share.COMPLEX);
        }
        return taker.reopens ? (byte) 'J' : of(trade.share, trade.auctionType, taker.iso);
    }

    /** A leg is never adjusted. */
    static byte ofAdjusted(Ruling.Trade trade) {
        return trade.reopens ? (byte) 'J' : of(trade.share, trade.auctionType, trade.iso);
    }

    static byte ofComplex(boolean leggedIn) {
        return WireValues.either(leggedIn, 'j', 'f');
    }

    private static byte of(Share share, @Nullable AuctionType auction, boolean sweeps) {
        if (auction != null && auction != AuctionType.FLASH && auction != AuctionType.BLOCK) {
            return WireValues.either(sweeps, 'b', 'a');
        }
        return share == Share.CROSS ? WireValues.either(sweeps, 'd', 'c') : WireValues.either(sweeps, 'S', 'I');
    }
}

package org.breakwater.ports.otto;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.ports.wire.Wire;
import org.jspecify.annotations.Nullable;

/** OTTO's codes for the engine's words. */
final class OttoCodes {
    private OttoCodes() {}

    static char of(@Nullable AuctionType type) {
        return type == null ? 'N' : Wire.of(type, 'F', 'H');
    }

    /** The auction that a trade came of. */
    static char of(Share share, @Nullable AuctionType type) {
        return share == Share.OPENING ? 'O' : of(type);
    }

    /** Two of the engine's reasons each cover two of OTTO's. */
    static char of(CancelReason reason, Order order) {
        if (reason == CancelReason.OPENING && order.tif() != TimeInForce.OPG) {
            return 'O';
        }
        boolean isBlock = order.auctionType() == AuctionType.BLOCK && !order.isResponse();
        return reason == CancelReason.AUCTION_ENDED && isBlock ? 'I' : of(reason);
    }

    static char of(CancelReason reason) {
        return switch (reason) {
            case USER -> 'U';
            case IOC, OPENING -> 'I';
            case SELF_TRADE -> 'Q';
            case WOULD_TAKE -> 'B';
            case TRADE_RANGE, PRICE_LEVEL -> 'P';
            case TRADE_THROUGH, CUSTOMER_PRIORITY, PRICE_PROTECTION, STOP_REACHED -> 'D';
            case KILL_SWITCH -> 'K';
            case DISCONNECT, LOGOUT -> 'C';
            case AUCTION_ENDED -> 'A';
            case BAD_REPLACE -> 'Z';
            case WITHDRAWN, EXPIRED, HALTED, QUOTE_LAPSED, QUOTE_LIMIT -> 'S';
        };
    }

    static char of(TimeInForce tif) {
        return tif == TimeInForce.IOC || tif == TimeInForce.OPG ? 'I' : tif == TimeInForce.FOK ? 'F' : 'D';
    }

    static @Nullable TimeInForce timeInForce(char code) {
        return switch (code) {
            case 'D' -> TimeInForce.DAY;
            case 'I' -> TimeInForce.IOC;
            case 'F' -> TimeInForce.FOK;
            default -> null;
        };
    }

    /** Several codes differ only in how they clear. */
    static @Nullable Capacity capacity(char code) {
        return switch (code) {
            case 'C' -> Capacity.CUSTOMER;
            case 'P' -> Capacity.PROFESSIONAL;
            case 'B', 'K' -> Capacity.BROKER_DEALER;
            case 'F', 'E', 'J' -> Capacity.FIRM;
            case 'M', 'O' -> Capacity.MARKET_MAKER;
            default -> null;
        };
    }
}

package org.breakwater.ports.otto;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.ports.wire.WireValues;
import org.jspecify.annotations.Nullable;

/** OTTO's codes for the engine's words, and the engine's words for those that a member sends. */
final class OttoCodes {
    /** OTTO's prices have six decimals, and ours four. */
    private static final long PRICE_SCALE = 100;

    private OttoCodes() {}

    /** A market order's is 0. */
    static long ofPrice(long price) {
        return WireValues.priceOrZero(price) * PRICE_SCALE;
    }

    static byte of(@Nullable AuctionType type) {
        return type == null ? (byte) 'N' : WireValues.of(type, 'F', 'H');
    }

    /** The auction that a trade came of. */
    static byte of(Share share, @Nullable AuctionType type) {
        return share == Share.OPENING ? (byte) 'O' : of(type);
    }

    static byte of(TimeInForce tif) {
        return tif == TimeInForce.IOC || tif == TimeInForce.OPG
                ? (byte) 'I'
                : WireValues.either(tif == TimeInForce.FOK, 'F', 'D');
    }

    static byte cancelReason(OrderUpdate order) {
        return switch (requireNonNull(order.cancelled)) {
            case USER -> 'U';
            case IOC -> 'I';
            case OPENING -> WireValues.either(order.tif == TimeInForce.OPG, 'I', 'O');
            case SELF_TRADE -> 'Q';
            case WOULD_TAKE -> 'B';
            case TRADE_RANGE, PRICE_LEVEL -> 'P';
            case TRADE_THROUGH, CUSTOMER_PRIORITY, PRICE_PROTECTION, STOP_REACHED -> 'D';
            case KILL_SWITCH -> 'K';
            case DISCONNECT, LOGOUT -> 'C';
            case AUCTION_ENDED -> WireValues.either(order.auctionType == AuctionType.BLOCK, 'I', 'A');
            case BAD_REPLACE -> 'Z';
            case WITHDRAWN, EXPIRED, HALTED, QUOTE_LAPSED, QUOTE_LIMIT -> 'S';
        };
    }

    static long price(byte orderType, long price) throws Invalid {
        boolean market = Invalid.letter(orderType, "OrderType", "LM", RejectCodes.ORDER_TYPE) == 'M';
        Invalid.require(market ? price == 0 : price % PRICE_SCALE == 0, RejectCodes.PRICE, RejectReason.BAD_PRICE, "");
        return market ? Price.NONE : price / PRICE_SCALE;
    }

    static Side side(byte code) throws Invalid {
        return Invalid.letter(code, "Side", "BS", RejectCodes.SIDE) == 'B' ? Side.BUY : Side.SELL;
    }

    static TimeInForce timeInForce(byte code) throws Invalid {
        return switch (code) {
            case 'D' -> TimeInForce.DAY;
            case 'I' -> TimeInForce.IOC;
            case 'F' -> TimeInForce.FOK;
            default -> throw Invalid.field(RejectCodes.TIF, "TIF");
        };
    }

    /** Several codes differ only in how they clear. Null if it is left blank. */
    static @Nullable Capacity capacity(byte code) throws Invalid {
        return switch (code) {
            case 'C' -> Capacity.CUSTOMER;
            case 'P' -> Capacity.PROFESSIONAL;
            case 'B', 'K' -> Capacity.BROKER_DEALER;
            case 'F', 'E', 'J' -> Capacity.FIRM;
            case 'M', 'O' -> Capacity.MARKET_MAKER;
            case ' ' -> null;
            default -> throw Invalid.field(RejectCodes.CAPACITY, "Capacity");
        };
    }
}

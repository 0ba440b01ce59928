package org.breakwater.ports.otto;

import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.ports.wire.Wire;
import org.jspecify.annotations.Nullable;

/** OTTO's codes for the engine's words. */
final class OttoCodes {
    // Reject codes. Below 100, each says that the thing named is invalid.
    static final int FIRM = 10;
    static final int INSTRUMENT = 11;
    static final int INSTRUMENT_TYPE = 12;
    static final int QUANTITY = 13;
    static final int PRICE = 14;
    static final int SIDE = 15;
    static final int TIF = 16;
    static final int ISO = 17;
    static final int AUCTION_TYPE = 18;
    static final int AUCTION_ID = 19;
    static final int ORDER_TYPE = 20;
    static final int ALO = 22;
    static final int CAPACITY = 23;
    static final int FLASH_INST = 24;
    static final int FORMAT = 26;
    static final int CROSS_TYPE = 27;
    static final int MIN_QUANTITY = 28;
    static final int RESERVE = 30;
    static final int PRODUCT = 33;
    static final int SCOPE = 34;
    static final int CLIENT_ORDER_ID = 39;
    static final int KILL_ACTION = 40;
    static final int MESSAGE_TYPE = 46;
    static final int DISCLOSURE = 47;

    static final int KILLED = 105;
    static final int NOT_FOUND = 108;
    static final int INSTRUMENT_STATE = 111;
    static final int NOT_ALLOWED = 112;

    private OttoCodes() {}

    static int rejectCode(RejectReason reason, Input request) {
        return switch (reason) {
            case UNKNOWN_SERIES ->
                request instanceof MassCancel mass && mass.series == Directory.NONE ? PRODUCT : INSTRUMENT;
            case BAD_QTY -> QUANTITY;
            case BAD_PRICE, PRICE_PROTECTION -> PRICE;
            case WRONG_PHASE -> INSTRUMENT_STATE;
            case BAD_ID, DUPLICATE_ID -> CLIENT_ORDER_ID;
            case UNKNOWN_ORDER -> NOT_FOUND;
            case UNKNOWN_AUCTION -> AUCTION_ID;
            case KILLED -> KILLED;
            case MISMATCH -> request instanceof Response ? AUCTION_ID : FIRM;
            case BAD_INSTRUCTIONS ->
                request instanceof NewOrder order ? muddled(order) : request instanceof Cross ? CROSS_TYPE : TIF;
            case NOT_ON_VENUE -> request instanceof NewOrder order && order.minQty != 0 ? MIN_QUANTITY : NOT_ALLOWED;
            case BAD_REQUEST -> FORMAT;
            default -> NOT_ALLOWED;
        };
    }

    /** The likeliest of an order's instructions to be the one that does not fit. */
    private static int muddled(NewOrder order) {
        if (order.addLiquidity != null || order.display != 0) {
            return order.display != 0 ? RESERVE : ALO;
        }
        return order.minQty != 0
                ? MIN_QUANTITY
                : !order.flash ? FLASH_INST : order.iso ? ISO : order.block ? AUCTION_TYPE : TIF;
    }

    static char of(@Nullable AuctionType type) {
        return type == null ? 'N' : Wire.of(type, 'F', 'H');
    }

    static char of(CancelReason reason) {
        return switch (reason) {
            case USER -> 'U';
            case IOC, OPENING -> 'I';
            case SELF_TRADE -> 'Q';
            case WOULD_TAKE -> 'B';
            case TRADE_RANGE -> 'P';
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

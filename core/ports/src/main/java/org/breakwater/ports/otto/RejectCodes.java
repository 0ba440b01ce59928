package org.breakwater.ports.otto;

import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.records.Fault;

/** OTTO's codes for a refusal. Below 100, each says that the thing named is invalid. */
final class RejectCodes {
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
    static final int PREFERRED_PARTY = 21;
    static final int ALO = 22;
    static final int CAPACITY = 23;
    static final int FLASH_INST = 24;
    static final int FORMAT = 26;
    static final int CROSS_TYPE = 27;
    static final int MIN_QUANTITY = 28;
    static final int PRICE_PROTECTION = 29;
    static final int RESERVE = 30;
    static final int PERSIST = 31;
    static final int SHORT_SALE = 32;
    static final int PRODUCT = 33;
    static final int SCOPE = 34;
    static final int CLIENT_ORDER_ID = 39;
    static final int KILL_ACTION = 40;
    static final int NUMBER_OF_LEGS = 41;
    static final int LEG_TYPE = 42;
    static final int LEG_RATIO = 43;
    static final int MESSAGE_TYPE = 46;
    static final int DISCLOSURE = 47;

    static final int NOT_FREE_TRADING = 101;
    static final int NO_PREFERENCE = 102;
    static final int STOCK_LEG = 103;
    static final int HALTED = 104;
    static final int KILLED = 105;
    static final int NOT_FOUND = 108;
    static final int TOO_LATE = 109;
    static final int CLOSED = 110;
    static final int INSTRUMENT_STATE = 111;
    static final int NOT_ALLOWED = 112;
    static final int LIMIT_STATE = 113;
    static final int TOO_MANY_STRATEGIES = 114;

    private RejectCodes() {}

    static int of(RejectReason reason, Fault fault) {
        return switch (fault) {
            case NONE -> of(reason);
            case CLASS -> PRODUCT;
            case SERIES -> INSTRUMENT;
            case SIDE -> SIDE;
            case QTY -> QUANTITY;
            case PRICE -> PRICE;
            case ORDER_TYPE -> ORDER_TYPE;
            case TIME_IN_FORCE -> TIF;
            case CAPACITY -> CAPACITY;
            case INTERMARKET_SWEEP -> ISO;
            case FLASH -> FLASH_INST;
            case MIN_QTY -> MIN_QUANTITY;
            case RESERVE -> RESERVE;
            case ADD_LIQUIDITY -> ALO;
            case PREFERENCE -> reason == RejectReason.NOT_ON_VENUE ? NO_PREFERENCE : PREFERRED_PARTY;
            case AUCTION_TYPE -> AUCTION_TYPE;
            case CROSS_TYPE -> CROSS_TYPE;
            case NOT_YET_OPEN -> NOT_FREE_TRADING;
            case OPEN -> INSTRUMENT_STATE;
            case HALTED -> HALTED;
            case CLOSED -> CLOSED;
            case LIMIT_STATE -> LIMIT_STATE;
            case AUCTION_ENDED -> TOO_LATE;
        };
    }

    private static int of(RejectReason reason) {
        return switch (reason) {
            case UNKNOWN_SERIES -> INSTRUMENT;
            case BAD_LEGS -> NUMBER_OF_LEGS;
            case BAD_RATIO -> LEG_RATIO;
            case TOO_MANY_STRATEGIES -> TOO_MANY_STRATEGIES;
            case BAD_QTY -> QUANTITY;
            case BAD_PRICE, PRICE_PROTECTION -> PRICE;
            case BAD_ID, DUPLICATE_ID -> CLIENT_ORDER_ID;
            case UNKNOWN_ORDER -> NOT_FOUND;
            case UNKNOWN_AUCTION -> AUCTION_ID;
            case KILLED -> KILLED;
            case MISMATCH -> FIRM;
            case BAD_INSTRUCTIONS -> TIF;
            case BAD_REQUEST -> FORMAT;
            default -> NOT_ALLOWED;
        };
    }
}

package org.breakwater.engine.messages;

/** Why an input was refused. */
public enum RejectReason implements Word {
    BAD_REQUEST(1, "the request is malformed"),
    NOT_LOGGED_IN(2, "the port is not logged in"),
    ALREADY_LOGGED_IN(3, "the port is already logged in"),
    NOT_PERMITTED(4, "the port or identifier may not do this"),
    UNKNOWN_PORT(5, "there is no such port"),
    UNKNOWN_SERIES(6, "the series is not listed"),
    UNKNOWN_ORDER(7, "the port has no live order with this id"),
    DUPLICATE_ID(8, "the port has already used this id today"),
    BAD_ID(9, "an id has 1 to 20 printable characters"),
    BAD_QTY(10, "the quantity is out of range"),
    BAD_PRICE(11, "the price is out of range or off the increment"),
    BAD_SPREAD(12, "the bid is not below the ask"),
    BAD_INSTRUCTIONS(13, "the order's instructions cannot be combined"),
    MISMATCH(14, "the side, series, capacity or identifier is not the original's"),
    UNSUPPORTED(15, "the exchange does not offer this"),
    BAD_DEFINITION(16, "the reference data is inconsistent"),
    KILLED(17, "the Kill Switch blocks this identifier until exchange staff enable re-entry"),
    BAD_TIMEOUT(18, "the timeout is out of range"),
    UNKNOWN_AUCTION(19, "no such auction is running on this venue"),
    UNKNOWN_MARKET(20, "there is no such away market"),
    UNKNOWN_ROUTE(21, "no such routed piece is out"),
    UNKNOWN_GROUP(22, "the member has no such group"),
    NOT_BLOCKED(23, "the identifier is not blocked"),
    SIZE_AWAY(24, "an order cannot be replaced while some of it is at an away market"),
    NOT_ON_VENUE(25, "this venue does not allow it"),
    NOT_ON_PORT(26, "this kind of port does not allow it"),
    WRONG_PHASE(27, "it is not allowed in this phase of the day"),
    PRICE_PROTECTION(28, "the price is too far through the market"),
    AUCTION_RUNNING(29, "an auction that is running does not allow it"),
    PURGED(30, "a quote limit was passed, and the badge must ask to re-enter the class"),
    DISK_LOW(31, "the exchange is short of disk, and takes only cancels, purges and kills"),
    TOO_MANY_ORDERS(32, "the member has as many live orders as it may"),
    TOO_MANY_IDS(33, "the port has used as many ids today as it may"),
    BAD_LEGS(34, "a strategy has 2 to 10 legs"),
    BAD_RATIO(35, "the ratios of the legs are not allowed"),
    TOO_MANY_STRATEGIES(36, "as many strategies have been listed today as may be"),
    UNKNOWN_TRADE(37, "there has been no such trade today"),
    BUSTED(38, "the trade has already been busted");

    public static final Words<RejectReason> WORDS = new Words<>(values());

    private final int code;
    private final String meaning;

    RejectReason(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    @Override
    public int code() {
        return code;
    }

    public String meaning() {
        return meaning;
    }
}

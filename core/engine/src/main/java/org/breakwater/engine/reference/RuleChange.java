package org.breakwater.engine.reference;

/**
 * All that differs between versions of the rules. A day replays under the version that recorded it, so the old
 * behaviour stays, and one place in the engine asks for each of these.
 */
public enum RuleChange {
    /** An opening trades no further than the opening range from the best quotes of any width and the away prices. */
    OPENING_HAS_A_COLLAR(2),
    /** A series that holds a market order does not open during a limit state. */
    OPENING_WAITS_OUT_A_LIMIT_STATE(2),
    /** A limit state cancels the market orders that are in a Flash, and its end lets waiting series open. */
    LIMIT_STATE_REACHES_WAITING_ORDERS(2),
    /** Only the side that takes comes in again after an opening, best price first. */
    LEFTOVERS_COME_IN_BY_PRICE(2),
    /** Replaced, returned and left-over size has the price checks too. */
    EVERY_ARRIVAL_IS_CHECKED(2),
    /** An intermarket sweep covers one arrival, and an opening-only order one opening. */
    INSTRUCTIONS_LAPSE(2),
    /** Risk limits are enforced between the turns of one input. */
    LIMITS_FOLLOW_EACH_TURN(2),
    /** A restart ends auctions with no trade, and begins openings again. */
    RESTART_ENDS_WHAT_WAS_TIMED(2),
    /** A close or a midnight that has passed comes before whichever input is next. */
    CLOSE_IS_NEVER_LATE(2),
    /** Dates that are past count before a venue's first close. */
    PAST_DATES_COUNT_AT_ONCE(2),
    /** A guaranteed auction is cancelled if the book has moved through its price. */
    GUARANTEE_RESPECTS_THE_BOOK(2),
    /** Auto-matched size counts when a Facilitation asks whether better prices fill it. */
    AUTO_MATCH_COUNTS_AS_BETTER(2),
    /** What betters a PIM's price ends it when it comes to rest, by whatever way, and not otherwise. */
    PIM_ENDS_FOR_WHAT_RESTS(2),
    /** A lost SQF port's responses and Opening Sweeps go with its quotes. */
    SQF_LOSS_TAKES_ORDERS(2),
    /** A fill-or-kill Block is not an All-or-None order. */
    FOK_BLOCK_HAS_A_RANGE(2),
    /** A cross that is an intermarket sweep is held to the trade range. */
    CROSS_HAS_A_RANGE(2),
    /** An opening does not widen the range of an order that has size away. */
    RANGE_STAYS_WITH_SIZE_AWAY(2),
    /** An order that meets a Flash is held to its own range. */
    FLASH_IS_MET_WITHIN_RANGE(2),
    /** A venue does not see the away market that has its own name. */
    VENUE_IS_NOT_AWAY_FROM_ITSELF(2),
    /** A stop that is reached during a limit state triggers when that ends. */
    REACHED_STOP_IS_HELD(2),
    /** A series' halt and its class's are lifted separately. */
    HALTS_ARE_SEPARATE(2),
    /** OTTO's time in force for an opening-only order is IOC, so a replace that repeats it changes nothing. */
    OPENING_ONLY_SURVIVES_A_REPLACE(2),
    /** Withdrawing a series looks at its own books alone, so that thousands can go while the market trades. */
    SERIES_IS_WITHDRAWN_ALONE(2),
    /** A port never runs out of ids. Once the exchange remembers all that it can, the oldest are forgotten. */
    OLDEST_IDS_ARE_FORGOTTEN(3),
    /** Members share a bounded room for live orders, responses among them, and for all else that they can pile up. */
    MEMORY_IS_SHARED(3),
    /** An input does a bounded amount of work, and the rest goes on at ticks. Complex orders have no pool of steps. */
    WORK_IS_BOUNDED(3),
    /** A series is forgotten at the end of the first day that began after it expired. */
    EXPIRED_SERIES_ARE_FORGOTTEN(3),
    /** A snapshot holds series and quotes in runs. */
    SNAPSHOTS_HAVE_RUNS(3),

    /** A trade between two complex orders is not a last sale. */
    COMPLEX_TRADE_IS_NO_SALE(3),

    /** A ruling corrects the last sale, and the stops that a limit state is holding. */
    RULING_CORRECTS_THE_LAST_SALE(3),

    /** Complex orders meet at the nearest price that has leg prices, and those start from the national market. */
    COMPLEX_ORDERS_MEET_AT_THE_NEAREST_PRICE(3),

    /** A resting complex order that cannot trade holds back nobody behind it. */
    BLOCKED_ORDER_HOLDS_NOBODY_BACK(3),

    /** Of a maker's complex order and its own interest, the older gives way. */
    OLDER_INTEREST_GIVES_WAY(3),

    /** Nothing is cancelled for self-trade unless a unit would have traded. */
    SELF_TRADE_NEEDS_A_TRADE(3),

    /** A complex market order is refused while a leg's market is wide. */
    COMPLEX_MARKET_ORDER_NEEDS_NARROW_LEGS(3),

    /** A complex market order trades only within a band around the derived price. */
    COMPLEX_MARKET_ORDER_HAS_A_BAND(3),

    /** An away quote that is far from this book's price does not lift Price Level Protection. */
    STUB_QUOTE_LIFTS_NOTHING(3),

    /** An away quote that was lost is unknown for a while. */
    LOST_AWAY_PRICE_IS_UNKNOWN(3),

    /** No complex order trades in the first input after midnight. */
    MIDNIGHT_STANDS_STILL(3);

    public static final int NEWEST_VERSION = 3;

    final int version;

    RuleChange(int version) {
        this.version = version;
    }
}

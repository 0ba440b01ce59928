package org.breakwater.ports.wire;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.sequencer.output.Entry;

/** How one side came to trade, in the numbers that OTTO, SQF and FIX share. */
public final class Liquidity {
    public static final int MAKER = 1;
    public static final int TAKER = 2;
    public static final int RESPONSE = 4;
    public static final int HIDDEN = 5;
    public static final int OPENING = 6;
    public static final int CROSS = 7;
    public static final int ROUTED = 10;
    public static final int SWEEP_ROUTED = 51;

    private static final int FLASH = 8;
    private static final int COMPLEX_MAKER = 12;
    private static final int COMPLEX_TAKER = 13;
    private static final int LEGGED_IN = 18;
    private static final int MET_BY_LEG = 19;
    private static final int BLOCK = 32;
    private static final int FACILITATION = 35;
    private static final int PIM = 37;
    private static final int SOLICITATION = 39;
    private static final int QCC = 41;
    private static final int CUSTOMER_CROSS = 42;

    private Liquidity() {}

    public static int of(ComplexFilled fill) {
        return ofLeg(fill.leggedIn, fill.taker);
    }

    public static int ofLeg(boolean leggedIn, boolean taker) {
        return leggedIn ? LEGGED_IN : taker ? COMPLEX_TAKER : COMPLEX_MAKER;
    }

    /** For a single-leg order, or a quote. */
    public static int of(Entry entry, Traded trade, Order order) {
        if (trade.strategy != 0) {
            return MET_BY_LEG;
        }
        if (trade.share == Share.OPENING) {
            return OPENING;
        }
        if (trade.auctionType == AuctionType.FLASH || entry.followsSpecifications()) {
            return byMechanism(entry, trade, order);
        }
        return order.isResponse() || order.isOpeningSweep()
                ? RESPONSE
                : isPaired(trade) ? CROSS : byArrival(trade, order);
    }

    /** The exposed order and its counter-side have their auction's code, and a response has the next. */
    private static int byMechanism(Entry entry, Traded trade, Order order) {
        if (trade.auctionType == null) {
            return !isPaired(trade)
                    ? byArrival(trade, order)
                    : entry.input().type() == InputType.QCC ? QCC : CUSTOMER_CROSS;
        }
        int code =
                switch (trade.auctionType) {
                    case FLASH -> FLASH;
                    case BLOCK -> BLOCK;
                    case FACILITATION -> FACILITATION;
                    case PIM -> PIM;
                    case SOLICITATION -> SOLICITATION;
                };
        if (order.isResponse()) {
            return code + 1;
        }
        if (order.side() == trade.taker || isPaired(trade)) {
            return code;
        }
        return trade.share == Share.MIDPOINT ? TAKER : byArrival(trade, order);
    }

    private static int byArrival(Traded trade, Order order) {
        return order.side() == trade.taker ? TAKER : trade.share == Share.RESERVE ? HIDDEN : MAKER;
    }

    /** Whether its two sides were sent together. */
    private static boolean isPaired(Traded trade) {
        return trade.share == Share.CROSS || trade.share == Share.GUARANTEE || trade.share == Share.AUTO_MATCH;
    }
}

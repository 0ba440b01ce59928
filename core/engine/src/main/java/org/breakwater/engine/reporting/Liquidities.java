package org.breakwater.engine.reporting;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.records.Liquidity;

/** Works out the {@link Liquidity} of each side of a trade. */
final class Liquidities {
    private Liquidities() {}

    static int of(Traded trade, Order order, Input input) {
        if (trade.strategy != 0) {
            return order.isLeg()
                    ? ofLeg(trade.share != Share.COMPLEX, order.side() == trade.taker)
                    : Liquidity.MET_BY_LEG;
        }
        if (trade.share == Share.OPENING) {
            return Liquidity.OPENING;
        }
        if (trade.auctionType != null) {
            return inAuction(trade, order, Liquidity.of(trade.auctionType));
        }
        if (isPaired(trade)) {
            return input.type() == InputType.QCC ? Liquidity.QCC : Liquidity.CUSTOMER_CROSS;
        }
        return byArrival(trade, order);
    }

    static int ofLeg(boolean leggedIn, boolean isTaker) {
        return leggedIn ? Liquidity.LEGGED_IN : isTaker ? Liquidity.COMPLEX_TAKER : Liquidity.COMPLEX_MAKER;
    }

    private static int inAuction(Traded trade, Order order, int ofAuction) {
        if (order.isResponse()) {
            return ofAuction + 1;
        }
        if (order.side() == trade.taker || isPaired(trade)) {
            return ofAuction;
        }
        return trade.share == Share.MIDPOINT ? Liquidity.TAKER : byArrival(trade, order);
    }

    private static int byArrival(Traded trade, Order order) {
        if (order.side() == trade.taker) {
            return Liquidity.TAKER;
        }
        return trade.share == Share.RESERVE ? Liquidity.HIDDEN : Liquidity.MAKER;
    }

    /** Whether its two sides were sent together. */
    private static boolean isPaired(Traded trade) {
        return trade.share == Share.CROSS || trade.share == Share.GUARANTEE || trade.share == Share.AUTO_MATCH;
    }
}

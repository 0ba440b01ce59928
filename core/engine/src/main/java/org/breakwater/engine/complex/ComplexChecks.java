package org.breakwater.engine.complex;

import java.util.Locale;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.orders.EntryChecks;
import org.breakwater.engine.orders.Objection;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.risk.PriceProtection;
import org.jspecify.annotations.Nullable;

/** The checks on a complex order's size and price. Each returns an objection, or null. */
final class ComplexChecks {
    private ComplexChecks() {}

    /** C5 and C28. An absent price passes: that is a market order. */
    static @Nullable Objection terms(Strategy strategy, int units, long price) {
        if (units < 1 || units > EntryChecks.MAX_QTY) {
            return Objection.of(RejectReason.BAD_QTY);
        }
        for (StrategyLeg leg : strategy.legs) {
            if ((long) units * leg.ratio() > EntryChecks.MAX_QTY) {
                return new Objection(
                        RejectReason.BAD_QTY,
                        "the leg in " + leg.series() + " would be more than " + EntryChecks.MAX_QTY + " contracts");
            }
        }
        return price == Price.NONE || (Math.abs(price) <= Price.MAX && price % Price.CENT == 0)
                ? null
                : new Objection(RejectReason.BAD_PRICE, "a net price is in cents, from -99999.99 to 99999.99");
    }

    /** C7, C26, C27 and C29, on the normal form. */
    static @Nullable Objection price(Strategy strategy, Side side, long price) {
        if (price == Price.NONE) {
            return strategy.slowestBook().isInLimitState()
                    ? protection("market orders are refused while the underlying is in a limit state")
                            .at(Fault.LIMIT_STATE)
                    : allowsMarketOrders(strategy) ? null : protection("a leg's market is too wide for a market order");
        }
        if (strategy.isAllBuys() && price < Price.CENT * strategy.contracts()) {
            return protection("the price is less than a cent for each contract of legs that are all on one side");
        }
        if (price < strategy.boundFor(Side.SELL) || price > strategy.boundFor(Side.BUY)) {
            return protection("a " + strategy.shape.name().toLowerCase(Locale.ROOT) + " spread is worth 0.00 "
                    + (strategy.shape == Shape.CALENDAR ? "or more" : "to " + Price.format(strategy.boundFor(Side.BUY)))
                    + " to its buyer");
        }
        boolean isBusy = strategy.legs.stream().anyMatch(leg -> leg.book().isBusy());
        return !strategy.isTrading() || isBusy || side.takes(price, band(strategy, side))
                ? null
                : protection("the price is too far through the net price of the legs' own books");
    }

    /** C7. */
    static boolean allowsMarketOrders(Strategy strategy) {
        return !strategy.slowestBook().isInLimitState()
                && (!strategy.venue().follows(RuleChange.COMPLEX_MARKET_ORDER_NEEDS_NARROW_LEGS)
                        || strategy.legs.stream()
                                .allMatch(leg -> PriceProtection.allows(leg.book(), leg.side(), Price.NONE)));
    }

    /** C26: the furthest net price through the derived one, in whole cents, or {@link Price#NONE}. */
    static long band(Strategy strategy, Side side) {
        long derived = strategy.derivedFor(side);
        return derived == Price.NONE
                ? Price.NONE
                : derived + side.rank(Math.max(Price.DOLLAR, Math.abs(derived) / Price.DOLLAR * Price.CENT));
    }

    private static Objection protection(String text) {
        return new Objection(RejectReason.PRICE_PROTECTION, text);
    }
}

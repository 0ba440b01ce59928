package org.breakwater.replay.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** What has traded in one class or series, or for one member. A busted trade counts only as busted. */
final class Volume {
    private long trades;
    private long contracts;
    private BigDecimal premium = BigDecimal.ZERO;
    private long filledAway;
    private long busted;
    private long bought;
    private long sold;

    void add(Trade trade) {
        if (trade.isAway()) {
            filledAway += trade.qty();
        } else if (trade.isBusted()) {
            busted += trade.qty();
        } else {
            trades++;
            contracts += trade.qty();
            // A contract is for a hundred shares.
            premium = premium.add(Price.dollars(trade.price()).multiply(BigDecimal.valueOf(100L * trade.qty())));
        }
    }

    /** A member that is on both sides has the trade twice. */
    void add(Trade trade, Side side) {
        add(trade);
        long qty = trade.isAway() || trade.isBusted() ? 0 : trade.qty();
        bought += side == Side.BUY ? qty : 0;
        sold += side == Side.SELL ? qty : 0;
    }

    long contracts() {
        return contracts;
    }

    Row describe(Row row, boolean withSides) {
        return row.with("trades", trades)
                .with("contracts", contracts)
                .with("premium", premium.setScale(2, RoundingMode.UNNECESSARY))
                .with("bought", withSides ? bought : null)
                .with("sold", withSides ? sold : null)
                .with("filledAway", filledAway)
                .with("busted", busted);
    }
}

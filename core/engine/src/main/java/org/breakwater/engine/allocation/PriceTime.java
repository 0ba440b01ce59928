package org.breakwater.engine.allocation;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Ranking;
import org.breakwater.engine.complex.Fills;
import org.breakwater.engine.messages.Share;

/** NOM: first come, first served, whoever they are. Hidden size follows all that is displayed. */
public final class PriceTime implements Allocation {
    @Override
    public void fillNext(Order incoming, Level level, Fills fills) {
        fill(incoming, requireNonNull(level.first(Ranking.TIME)), level, fills, Share.TIME);
    }

    static void fill(Order incoming, Order first, Level level, Fills fills, Share ifShown) {
        int qty = Math.min(incoming.incoming(), first.shareSize());
        fills.fill(incoming, first, level.price(), qty, first.shown() > 0 ? ifShown : Share.RESERVE, 0);
    }
}

package org.breakwater.engine.allocation;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Share;

/** NOM: first come, first served, whoever they are. */
public final class PriceTime implements Allocation {
    @Override
    public void allocate(Order incoming, Level level, Fills fills) {
        for (Order resting = level.oldest(); resting != null && incoming.incoming > 0; resting = level.oldest()) {
            fills.fill(incoming, resting, level.price(), Math.min(incoming.incoming, resting.resting), Share.TIME, 0);
        }
    }
}

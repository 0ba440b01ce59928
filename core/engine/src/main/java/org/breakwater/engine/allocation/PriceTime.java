package org.breakwater.engine.allocation;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Share;

/** NOM: first come, first served, whoever they are. Hidden size follows all that is displayed. */
public final class PriceTime implements Allocation {
    @Override
    public void allocate(Order incoming, Level level, Fills fills) {
        for (Order resting = level.oldest(); resting != null && incoming.incoming() > 0; ) {
            Order behind = resting.behind();
            if (resting.shown() > 0) {
                fills.fill(
                        incoming,
                        resting,
                        level.price(),
                        Math.min(incoming.incoming(), resting.shown()),
                        Share.TIME,
                        0);
            }
            resting = behind;
        }
        for (Order resting = level.oldest(); resting != null && incoming.incoming() > 0; resting = level.oldest()) {
            fills.fill(
                    incoming,
                    resting,
                    level.price(),
                    Math.min(incoming.incoming(), resting.resting()),
                    Share.RESERVE,
                    0);
        }
    }
}

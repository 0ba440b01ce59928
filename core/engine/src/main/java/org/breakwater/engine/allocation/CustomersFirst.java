package org.breakwater.engine.allocation;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Share;

/** ISE: Priority Customers, oldest first, and then everyone else by size. Then the same again for hidden size. */
public final class CustomersFirst implements Allocation {
    private final ProRata proRata = new ProRata();

    @Override
    public void allocate(Order incoming, Level level, Fills fills) {
        customers(incoming, level, fills);
        proRata.displayed(incoming, level, fills, null);
        if (incoming.incoming() > 0 && level.qty() > 0) {
            serve(incoming, level, fills, Share.RESERVE);
            proRata.allocate(incoming, level, fills);
        }
    }

    /** Only their displayed size. */
    public static void customers(Order incoming, Level level, Fills fills) {
        serve(incoming, level, fills, Share.CUSTOMER);
    }

    private static void serve(Order incoming, Level level, Fills fills, Share share) {
        for (Order resting = level.oldest(); resting != null && incoming.incoming() > 0; ) {
            Order behind = resting.behind();
            int size = share == Share.RESERVE ? resting.resting() : resting.shown();
            if (resting.capacity() == Capacity.CUSTOMER && size > 0) {
                fills.fill(incoming, resting, level.price(), Math.min(incoming.incoming(), size), share, 0);
            }
            resting = behind;
        }
    }
}

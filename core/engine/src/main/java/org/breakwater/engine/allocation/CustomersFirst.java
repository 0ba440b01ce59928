package org.breakwater.engine.allocation;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Share;

/** ISE: Priority Customers, oldest first, and then everyone else by size. */
public final class CustomersFirst implements Allocation {
    private final ProRata proRata = new ProRata();

    @Override
    public void allocate(Order incoming, Level level, Fills fills) {
        Order resting = level.oldest();
        while (resting != null && incoming.incoming > 0) {
            Order behind = resting.behind();
            if (resting.capacity == Capacity.CUSTOMER) {
                fills.fill(
                        incoming,
                        resting,
                        level.price(),
                        Math.min(incoming.incoming, resting.resting),
                        Share.CUSTOMER,
                        0);
            }
            resting = behind;
        }
        if (incoming.incoming > 0) {
            proRata.allocate(incoming, level, fills);
        }
    }
}

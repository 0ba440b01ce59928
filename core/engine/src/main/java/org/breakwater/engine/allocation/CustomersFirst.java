package org.breakwater.engine.allocation;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Ranking;
import org.breakwater.engine.complex.Fills;
import org.breakwater.engine.messages.Share;

/** ISE: Priority Customers, oldest first, and then everyone else by size. Then the same again for hidden size. */
public final class CustomersFirst implements Allocation {
    private final ProRata proRata = new ProRata();

    @Override
    public void fillNext(Order incoming, Level level, Fills fills) {
        Order customer = level.shownByCustomers() > 0 || level.shown() == 0 ? level.first(Ranking.TIME) : null;
        if (customer == null) {
            proRata.fillNext(incoming, level, fills);
        } else {
            PriceTime.fill(incoming, customer, level, fills, Share.CUSTOMER);
        }
    }
}

package org.breakwater.engine.book;

import java.util.Arrays;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.saved.SavedBook;

/** A book's last few sales that stand, from which its last sale is found again after a ruling (V3). */
final class Sales {
    private static final int KEPT = 8;

    /** The number of a sale that was made before sales were kept. */
    static final long UNNUMBERED = 0;

    /** Oldest first: a trade's number, and then its price. */
    private long[] sales = {};

    private int end;

    /** Once the day has closed: what the previous close was until then. */
    long earlierClose = Price.NONE;

    void add(long trade, long price) {
        if (end == 2 * KEPT) {
            remove(0);
        } else if (end == sales.length) {
            sales = Arrays.copyOf(sales, Math.max(2, 2 * end));
        }
        sales[end++] = trade;
        sales[end++] = price;
    }

    /** With no new price it is busted. */
    void rule(long trade, long price, long newPrice) {
        for (int at = end - 2; at >= 0; at -= 2) {
            if (sales[at] == trade || (sales[at] == UNNUMBERED && sales[at + 1] == price)) {
                sales[at + 1] = newPrice;
                if (newPrice == Price.NONE) {
                    remove(at);
                }
                return;
            }
        }
    }

    boolean isEmpty() {
        return end == 0;
    }

    /** Or {@link Price#NONE}. */
    long last() {
        return isEmpty() ? Price.NONE : sales[end - 1];
    }

    /** For a buy the highest, from this trade on, or {@link Price#NONE}. */
    long furthest(Side side, long firstTrade) {
        long furthest = Price.NONE;
        for (int at = end - 2; at >= 0 && sales[at] >= firstTrade; at -= 2) {
            furthest = side.opposite().better(furthest, sales[at + 1]);
        }
        return furthest;
    }

    void describe(SavedBook saved) {
        saved.earlierClose = earlierClose;
        for (int at = 0; at < end; at += 2) {
            SavedBook.Sale sale = saved.sales.add();
            sale.trade = sales[at];
            sale.price = sales[at + 1];
        }
    }

    private void remove(int at) {
        end -= 2;
        System.arraycopy(sales, at + 2, sales, at, end - at);
    }
}

package org.breakwater.engine.book;

import java.util.Comparator;
import org.breakwater.engine.messages.Capacity;

/** Each order in which the rules serve the interest at one price. */
public enum Ranking implements Comparator<Order> {
    /**
     * Those that are served first come, first served: on ISE its Priority Customers. Reserve follows all that shows.
     */
    TIME {
        @Override
        boolean includes(Order order) {
            return order.capacity == Capacity.CUSTOMER
                    || !order.book.venue.rules().proRata();
        }

        @Override
        int tierOf(Order order) {
            return order.shown() == 0 ? 1 : 0;
        }
    },
    /** The largest first, and the oldest among equals. One that has had its share follows those that have not. */
    SIZE {
        @Override
        boolean includes(Order order) {
            return order.book.venue.rules().proRata();
        }

        @Override
        int tierOf(Order order) {
            return ((order.shown() == 0 ? 2 : 0) + (order.served ? 1 : 0)) * SIZES - order.shareSize();
        }
    },
    /** Those that an opening may route, which are public customers' alone. */
    ROUTING {
        @Override
        boolean includes(Order order) {
            return order.mayRoute() && (order.capacity == Capacity.CUSTOMER || order.capacity == Capacity.PROFESSIONAL);
        }

        @Override
        int tierOf(Order order) {
            return 0;
        }
    };

    /** More than any order has. */
    private static final int SIZES = 1 << 28;

    abstract boolean includes(Order order);

    /** The lowest goes first, and within one the oldest. */
    abstract int tierOf(Order order);

    @Override
    public int compare(Order one, Order other) {
        int tier = Integer.compare(tierOf(one), tierOf(other));
        return tier != 0 ? tier : byAge(one, other);
    }

    /** Bids first, and each side best price first and then oldest first. */
    static int inBook(Order one, Order other) {
        int price = Long.compare(other.side.rank(other.bookPrice()), one.side.rank(one.bookPrice()));
        return one.side != other.side ? one.side.compareTo(other.side) : price != 0 ? price : byAge(one, other);
    }

    /** A state that was written by hand may give two orders one priority. */
    static int byAge(Order one, Order other) {
        return one.priority != other.priority ? Long.compare(one.priority, other.priority) : one.handle - other.handle;
    }
}

package org.breakwater.engine.book;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.records.Top;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/**
 * The price levels of every book, in flat arrays, each with its queue of orders. Levels and orders are named by numbers
 * here, so that resting an order stores no reference, and gives the collector nothing to track.
 */
final class Levels {
    // What is kept for each level: all of its size, and the parts of that which are shown for each kind of owner.
    private static final int QTY = 0;
    private static final int CUSTOMERS = 1;
    private static final int PROFESSIONALS = 2;
    private static final int OTHERS = 3;
    private static final int LONGS = 4;

    private final Lists queues = new Lists();

    /** The last one given back is still in the processor's cache. */
    private final IntArrayList spare = new IntArrayList();

    private final Level cursor = new Level(this);
    private long[] sizes = new long[64 * LONGS];
    private int made;
    private Order[] orders = new Order[64];
    private int enrolled;
    private long newestPriority;

    /** An order that can join a queue. It keeps its handle for good, and so is for its maker to use again. */
    Order newOrder(Port port, Identifier identifier, Book book, Order.Kind kind) {
        if (enrolled == orders.length) {
            orders = Arrays.copyOf(orders, 2 * enrolled);
        }
        queues.reserve(made, enrolled + 1);
        orders[enrolled] = new Order(enrolled, port, identifier, book, kind);
        return orders[enrolled++];
    }

    /** Null for a negative handle, which is how a list ends. */
    @Nullable
    Order order(int handle) {
        return handle < 0 ? null : orders[handle];
    }

    /** An empty level. */
    int take() {
        if (!spare.isEmpty()) {
            return spare.popInt();
        }
        if (made * LONGS == sizes.length) {
            sizes = Arrays.copyOf(sizes, 2 * sizes.length);
        }
        queues.reserve(made + 1, enrolled);
        return made++;
    }

    void giveBack(int level) {
        spare.pushInt(level);
    }

    /** The one cursor, moved to a level. */
    Level at(int level, long price) {
        return cursor.at(level, price);
    }

    long qty(int level) {
        return sizes[level * LONGS + QTY];
    }

    long shown(int level) {
        return sizes[level * LONGS + CUSTOMERS] + sizes[level * LONGS + PROFESSIONALS] + sizes[level * LONGS + OTHERS];
    }

    void addShown(int level, Top top) {
        top.size += shown(level);
        top.customerSize += sizes[level * LONGS + CUSTOMERS];
        top.professionalSize += sizes[level * LONGS + PROFESSIONALS];
    }

    @Nullable
    Order oldest(int level) {
        return order(queues.first(level));
    }

    @Nullable
    Order behind(Order order) {
        return order(queues.behind(order.handle));
    }

    /** Puts an order that has nothing on the book in the place that its priority gives it. */
    void join(int level, Order order, int qty) {
        if (order.priority >= newestPriority) {
            newestPriority = order.priority;
            queues.addLast(level, order.handle);
        } else {
            queues.addBehind(lastOlderThan(order, level), order.handle);
        }
        order.level = level;
        resize(order, qty, 0);
    }

    void leave(Order order) {
        resize(order, 0, 0);
        queues.remove(order.handle);
    }

    /** Changes what an order has in its level, and how much of that is reserve. */
    void resize(Order order, int resting, int reserve) {
        int at = order.level * LONGS;
        sizes[at + QTY] += resting - order.resting;
        sizes[
                        at
                                + (order.capacity == Capacity.CUSTOMER
                                        ? CUSTOMERS
                                        : order.capacity == Capacity.PROFESSIONAL ? PROFESSIONALS : OTHERS)] +=
                resting - reserve - order.shown();
        order.resting = resting;
        order.hidden = reserve;
    }

    /** From whichever end is nearer in time, since a quote may be older than a long queue of orders. */
    private int lastOlderThan(Order order, int level) {
        int first = queues.first(level);
        int last = queues.last(level);
        if (last >= 0 && order.priority - orders[first].priority < orders[last].priority - order.priority) {
            while (first >= 0 && orders[first].priority <= order.priority) {
                first = queues.behind(first);
            }
            return queues.ahead(first);
        }
        while (last >= 0 && orders[last].priority > order.priority) {
            last = queues.ahead(last);
        }
        return last;
    }
}

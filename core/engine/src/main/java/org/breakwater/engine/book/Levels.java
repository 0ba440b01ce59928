package org.breakwater.engine.book;

import java.util.Arrays;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.records.Top;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.snapshot.Slices;
import org.jspecify.annotations.Nullable;

/**
 * The price levels of every book, in flat arrays, each with its queue of orders. Levels and orders are named by numbers
 * here, so that resting an order stores no reference, and gives the collector nothing to track.
 */
final class Levels {
    // What is kept for each level: all of its size, the parts of that which are shown for each kind of owner, how many
    // orders it has, its price's rank, and the size of those that have been served.
    private static final int QTY = 0;
    private static final int CUSTOMERS = 1;
    private static final int PROFESSIONALS = 2;
    private static final int OTHERS = 3;
    private static final int ORDERS = 4;
    private static final int RANK = 5;
    private static final int SERVED = 6;
    private static final int LONGS = 8;

    /** A level has a {@link Crowd} from when it has this many orders until it has half as many. */
    private final int crowded = FastPaths.areOn() ? 128 : 1;

    private final Int2ObjectHashMap<Crowd> crowds = new Int2ObjectHashMap<>();
    /** For each level, the orders that a turn has traded with and left there, in the order that it first did. */
    private final Lists hits = new Lists();

    /** Each is an order, by its handle. */
    final Slices slices = new Slices(this::enrolled);

    private final Lists queues = new Lists();

    /** The last one given back is still in the processor's cache. */
    private final IntArrayList spare = new IntArrayList();

    private final Level cursor = new Level(this);
    private final Longs sizes = new Longs();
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
        hits.reserve(made, enrolled + 1);
        orders[enrolled] = new Order(enrolled, port, identifier, book, kind);
        return orders[enrolled++];
    }

    /** Null for a negative handle, which is how a list ends. */
    @Nullable
    Order order(int handle) {
        return handle < 0 ? null : orders[handle];
    }

    /** An empty level. */
    int take(long rank) {
        int level = spare.isEmpty() ? newLevel() : spare.popInt();
        sizes.set(level * LONGS + RANK, rank);
        return level;
    }

    void giveBack(int level) {
        spare.pushInt(level);
    }

    /** The one cursor, moved to a level. */
    Level at(int level, long price) {
        return cursor.at(level, price);
    }

    long qty(int level) {
        return sizes.get(level * LONGS + QTY);
    }

    long shown(int level) {
        return sizes.get(level * LONGS + CUSTOMERS)
                + sizes.get(level * LONGS + PROFESSIONALS)
                + sizes.get(level * LONGS + OTHERS);
    }

    long shownByCustomers(int level) {
        return sizes.get(level * LONGS + CUSTOMERS);
    }

    long orders(int level) {
        return sizes.get(level * LONGS + ORDERS);
    }

    long served(int level) {
        return sizes.get(level * LONGS + SERVED);
    }

    long rank(int level) {
        return sizes.get(level * LONGS + RANK);
    }

    @Nullable
    Crowd crowdOf(int level) {
        return sizes.get(level * LONGS + ORDERS) < crowded / 2 ? null : crowds.get(level);
    }

    /** It leaves the cursor where it is. */
    boolean hasRoutable(int level) {
        return new Level(this).at(level, Price.NONE).first(Ranking.ROUTING) != null;
    }

    void addShown(int level, Top top) {
        top.size += shown(level);
        top.customerSize += sizes.get(level * LONGS + CUSTOMERS);
        top.professionalSize += sizes.get(level * LONGS + PROFESSIONALS);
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
        if (sizes.add(level * LONGS + ORDERS, 1) == crowded && !crowds.containsKey(level)) {
            gather(level);
        }
        Crowd crowd = crowdOf(level);
        if (crowd != null) {
            Order ahead = crowd.join(order);
            queues.addBehind(ahead == null ? ~level : ahead.handle, order.handle);
        } else if (order.priority >= newestPriority) {
            queues.addLast(level, order.handle);
        } else {
            queues.addBehind(lastOlderThan(order, level), order.handle);
        }
        newestPriority = Math.max(newestPriority, order.priority);
        order.level = level;
        resize(order, qty, 0);
    }

    void leave(Order order) {
        resize(order, 0, 0);
        queues.remove(order.handle);
        order.served = false;
        forgetHit(order);
        Crowd crowd = crowdOf(order.level);
        if (sizes.add(order.level * LONGS + ORDERS, -1) < (crowded + 1) / 2 && crowd != null) {
            crowds.remove(order.level);
        } else if (crowd != null) {
            crowd.leave(order);
        }
    }

    void serve(Order order, boolean served) {
        order.beforeChange();
        Crowd crowd = crowdOf(order.level);
        if (crowd != null) {
            crowd.uncount(order);
        }
        sizes.add(
                order.level * LONGS + SERVED,
                (served ? order.shareSize() : 0) - (order.served ? order.shareSize() : 0));
        order.served = served;
        if (crowd != null) {
            crowd.count(order);
        }
    }

    void noteHit(Order order, long trade) {
        if (order.firstHit == 0) {
            order.beforeChange();
            order.firstHit = trade;
            hits.addLast(order.level, order.handle);
        }
    }

    void restoreHit(Order order) {
        hits.addLast(order.level, order.handle);
    }

    @Nullable
    Order findHit(int level, long number) {
        int handle = hits.last(level);
        while (handle >= 0 && orders[handle].number != number) {
            handle = hits.ahead(handle);
        }
        return order(handle);
    }

    @Nullable
    Order firstHit(int level) {
        return order(hits.first(level));
    }

    /** Changes what an order has in its level, and how much of that is reserve. */
    void resize(Order order, int resting, int reserve) {
        Crowd crowd = crowdOf(order.level);
        if (crowd != null) {
            crowd.uncount(order);
        }
        int at = order.level * LONGS;
        sizes.add(at + QTY, resting - order.resting);
        sizes.add(
                at
                        + (order.capacity == Capacity.CUSTOMER
                                ? CUSTOMERS
                                : order.capacity == Capacity.PROFESSIONAL ? PROFESSIONALS : OTHERS),
                resting - reserve - order.shown());
        int share = order.shareSize();
        order.resting = resting;
        order.hidden = reserve;
        if (order.served) {
            sizes.add(at + SERVED, order.shareSize() - share);
        }
        if (crowd != null) {
            crowd.count(order);
        }
    }

    private int enrolled() {
        return enrolled;
    }

    private int newLevel() {
        sizes.reserve((made + 1) * LONGS);
        queues.reserve(made + 1, enrolled);
        hits.reserve(made + 1, enrolled);
        return made++;
    }

    private void gather(int level) {
        Crowd crowd = new Crowd();
        for (Order order = oldest(level); order != null; order = behind(order)) {
            crowd.join(order);
            crowd.count(order);
        }
        crowds.put(level, crowd);
    }

    void forgetHit(Order order) {
        if (order.firstHit != 0) {
            order.firstHit = 0;
            hits.remove(order.handle);
        }
    }

    private int lastOlderThan(Order order, int level) {
        int last = queues.last(level);
        while (last >= 0 && orders[last].priority > order.priority) {
            last = queues.ahead(last);
        }
        return last;
    }
}

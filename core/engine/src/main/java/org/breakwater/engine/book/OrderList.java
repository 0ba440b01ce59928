package org.breakwater.engine.book;

import org.jspecify.annotations.Nullable;

/** Some of the {@link LiveOrders}, to be read oldest first. */
public final class OrderList {
    private final Levels levels;
    private final Lists lists;
    private final int list;

    OrderList(Levels levels, Lists lists, int list) {
        this.levels = levels;
        this.lists = lists;
        this.list = list;
        lists.reserve(list + 1, 0);
    }

    public @Nullable Order oldest() {
        return levels.order(lists.last(list));
    }

    public @Nullable Order after(Order order) {
        return levels.order(lists.ahead(order.handle));
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderList same && lists == same.lists && list == same.list;
    }

    @Override
    public int hashCode() {
        return list;
    }
}

package org.breakwater.console.board;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Stream;

/** The last few of something. The journal has the rest. */
final class Recent<T> {
    private final Deque<T> items = new ArrayDeque<>();
    private final int limit;

    Recent(int limit) {
        this.limit = limit;
    }

    void add(T item) {
        if (items.size() == limit) {
            items.removeLast();
        }
        items.addFirst(item);
    }

    Stream<T> newestFirst() {
        return items.stream();
    }
}

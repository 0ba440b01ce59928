package org.breakwater.engine.book;

import java.util.function.Consumer;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.Side;

/** Saves one side of a book in the order of its queues, and leaves its quotes packed. */
final class RestingInterest {
    private final Packing packing;

    /** The quotes that are still to come, with the first in line last. */
    private int[] slots = {};

    private long[] ranks = {};
    private long[] priorities = {};
    private int left;

    RestingInterest(Packing packing) {
        this.packing = packing;
    }

    /** Best price first, and then oldest first. */
    void save(Book book, Side side, boolean withOrders, Consumer<Order> saveOrder, Encoder out) {
        if (!FastPaths.areOn()) {
            book.forEachResting(side, order -> {
                if (withOrders || order.isQuote()) {
                    saveOrder.accept(order);
                }
            });
            packing.pack(book);
            return;
        }
        sortQuotes(book, side);
        if (withOrders && book.hasLevels(side)) {
            book.forEachInLevels(side, order -> {
                while (left > 0 && isAhead(left - 1, side.rank(order.bookPrice()), order.priority)) {
                    packing.at(book, slots[--left]).save(side, out);
                }
                saveOrder.accept(order);
            });
        }
        while (left > 0) {
            packing.at(book, slots[--left]).save(side, out);
        }
    }

    private void sortQuotes(Book book, Side side) {
        int count = book.strip.quoters.length;
        if (slots.length < count) {
            slots = new int[count];
            ranks = new long[count];
            priorities = new long[count];
        }
        for (int slot = 0; slot < count; slot++) {
            PackedQuote quote = packing.at(book, slot);
            if (quote.resting(side) > 0) {
                insert(slot, side.rank(quote.price(side)), quote.priority(side));
            }
        }
    }

    private void insert(int slot, long rank, long priority) {
        int at = left++;
        for (; at > 0 && isAhead(at - 1, rank, priority); at--) {
            slots[at] = slots[at - 1];
            ranks[at] = ranks[at - 1];
            priorities[at] = priorities[at - 1];
        }
        slots[at] = slot;
        ranks[at] = rank;
        priorities[at] = priority;
    }

    private boolean isAhead(int at, long rank, long priority) {
        return ranks[at] > rank || (ranks[at] == rank && priorities[at] < priority);
    }
}

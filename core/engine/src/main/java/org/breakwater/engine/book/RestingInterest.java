package org.breakwater.engine.book;

import java.util.function.Consumer;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.jspecify.annotations.Nullable;

/** Reads one side of a book in the order of its queues, and leaves its quotes packed. */
final class RestingInterest {
    private final ReferenceData reference;
    private final Packing packing;
    /** The slots of the quotes that are still to come, with the first in line last. */
    private int[] slots = {};

    private int left;
    private @Nullable Order quoteSide;

    RestingInterest(ReferenceData reference, Packing packing) {
        this.reference = reference;
        this.packing = packing;
    }

    /** Best price first, and then oldest first. A quote's side comes in an order that the next one overwrites. */
    void forEach(Book book, Side side, Consumer<Order> action) {
        sortQuotes(book, side);
        Ladder ladder = book.side(side);
        if (ladder.hasLevels()) {
            ladder.forEachInLevels(order -> {
                while (left > 0 && isAhead(book, side, slots[left - 1], side.rank(order.bookPrice()), order.priority)) {
                    action.accept(nextQuote(book, side));
                }
                action.accept(order);
            });
        }
        while (left > 0) {
            action.accept(nextQuote(book, side));
        }
    }

    private void sortQuotes(Book book, Side side) {
        int count = book.strip.sheets.length;
        slots = slots.length < count ? new int[count] : slots;
        for (int slot = 0; slot < count; slot++) {
            PackedQuote quote = packing.at(book, slot);
            if (quote.resting(side) > 0) {
                long rank = side.rank(quote.price(side));
                long priority = quote.priority(side);
                int at = left++;
                for (; at > 0 && isAhead(book, side, slots[at - 1], rank, priority); at--) {
                    slots[at] = slots[at - 1];
                }
                slots[at] = slot;
            }
        }
    }

    private boolean isAhead(Book book, Side side, int slot, long rank, long priority) {
        PackedQuote quote = packing.at(book, slot);
        long own = side.rank(quote.price(side));
        return own > rank || (own == rank && quote.priority(side) < priority);
    }

    private Order nextQuote(Book book, Side side) {
        PackedQuote quote = packing.at(book, slots[--left]);
        Port port = reference.ports.get(quote.port());
        if (quoteSide == null) {
            quoteSide = new Order(port, quote.sheet().badge, book);
        }
        quote.describe(side, port, quoteSide);
        quoteSide.resting = quote.resting(side);
        return quoteSide;
    }
}

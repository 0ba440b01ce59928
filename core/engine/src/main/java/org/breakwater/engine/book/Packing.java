package org.breakwater.engine.book;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.jspecify.annotations.Nullable;

/** Turns packed quotes into orders in their queues, and back. Neither is a change to a book. */
final class Packing {
    private final ReferenceData reference;
    /** The books that may have unpacked quotes. */
    private final List<Book> open = new ArrayList<>();

    /** Rules may be holding unpacked quotes. */
    boolean inInput;

    private final IntArrayList found = new IntArrayList();
    private @Nullable Quote spare;
    private @Nullable PackedQuote cursor;

    Packing(ReferenceData reference) {
        this.reference = reference;
    }

    void unpackAll(Book book) {
        for (int slot : book.strip.slotsByBadge) {
            if (at(book, slot).rests()) {
                unpack(book, slot);
            }
        }
    }

    /** An opening needs them all. */
    void unpackBest(Book book, Side side) {
        if (!FastPaths.areOn() || !book.isTrading()) {
            unpackAll(book);
            return;
        }
        book.strip.findBest(book.rowOf(side), found);
        for (int i = 0; i < found.size(); i++) {
            unpack(book, found.getInt(i));
        }
    }

    Quote unpack(Book book, int slot) {
        book.strip.beforeChange(slot);
        PackedQuote packed = at(book, slot);
        Port port = reference.ports.get(packed.port());
        Quote quote = spare != null ? spare : new Quote(port, packed.quoter().badge, book);
        spare = quote.next;
        if (book.unpacked == null) {
            open.add(book);
        }
        quote.slot = slot;
        quote.next = book.unpacked;
        book.unpacked = quote;
        unpack(packed, port, Side.BUY, quote.bid);
        unpack(packed, port, Side.SELL, quote.ask);
        return quote;
    }

    void packAll() {
        while (!open.isEmpty()) {
            pack(open.remove(open.size() - 1));
        }
    }

    /** Between inputs, whatever is unpacked was left by an earlier reader. */
    void packAfterReaders() {
        if (!inInput) {
            packAll();
        }
    }

    /** Packs all of a badge's size in these classes, even what is in hand. Its orders stay unpacked, with none. */
    void reclaim(Quoter quoter, Predicate<OptionClass> chosen) {
        for (int i = 0; i < open.size(); i++) {
            Book book = open.get(i);
            for (Quote quote = book.unpacked; quote != null; quote = quote.next) {
                if (book.strip.quoters[quote.slot].equals(quoter) && chosen.test(book.series.underlying())) {
                    reclaim(quote.bid, quote.slot);
                    reclaim(quote.ask, quote.slot);
                }
            }
        }
    }

    void pack(Book book) {
        // A reader that goes through every book must not leave them all in the list.
        if (book.unpacked != null
                && !open.isEmpty()
                && open.get(open.size() - 1).equals(book)) {
            open.remove(open.size() - 1);
        }
        for (Quote quote = book.unpacked; quote != null; quote = book.unpacked) {
            pack(quote.bid, quote.slot);
            pack(quote.ask, quote.slot);
            book.unpacked = quote.next;
            quote.next = spare;
            spare = quote;
        }
    }

    /** A cursor of this class's own, which leaves a caller's where it is. */
    PackedQuote at(Book book, int slot) {
        if (cursor == null) {
            cursor = new PackedQuote(book.strip);
        }
        return cursor.at(book.strip, book.place, slot);
    }

    private static void unpack(PackedQuote packed, Port port, Side side, Order order) {
        packed.describe(side, port, order);
        order.id.set(order.identifier.asId());
        if (packed.resting(side) > 0) {
            order.book.side(side).link(order, order.price, packed.resting(side));
            packed.withdraw(side);
            if (order.book.hasLine() && order.book.line().servedQuotes.contains(order.number)) {
                order.book.books().levels.serve(order, true);
                order.book.side(side).noteHit(order, 1);
            }
        }
    }

    private void pack(Order side, int slot) {
        Display display = side.book.status.display;
        if (display != null) {
            display.beforePacking(side);
        }
        if (side.resting > 0) {
            if (side.firstHit != 0) {
                side.book.line().servedQuotes.add(side.number);
            }
            at(side.book, slot).rest(side, side.resting);
            side.book.side(side.side).unlink(side);
        }
    }

    private void reclaim(Order side, int slot) {
        if (side.incoming > 0) {
            side.priority = 0;
            at(side.book, slot).rest(side, side.incoming);
            side.incoming = 0;
        }
        pack(side, slot);
    }
}

package org.breakwater.engine.book;

import org.agrona.collections.IntArrayList;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.Port;

/** A cursor on one badge's quote in one book, as it lies in its {@link Strip}. */
public final class PackedQuote {
    // A quote's details. A name that joins two is a pair of ints.
    private static final int TAG = 0;
    private static final int PORT_AND_ORDINAL = 1;
    private static final int BID = 2;
    private static final int ASK = 6;
    static final int LONGS = 10;

    // Those of each side.
    private static final int NUMBER = 0;
    private static final int PRIORITY = 1;
    private static final int QTY_AND_FILLED = 2;
    private static final int REFERENCE_AND_LIMIT = 3;

    private Book book;
    private int slot;

    PackedQuote(Book book) {
        this.book = book;
    }

    PackedQuote at(Book book, int slot) {
        this.book = book;
        this.slot = slot;
        return this;
    }

    public Book book() {
        return book;
    }

    public Sheet sheet() {
        return book.strip.sheets[slot];
    }

    public int port() {
        return (int) (detail(PORT_AND_ORDINAL) >> 32);
    }

    /** The market maker's own name for it, which its port sets and no rule reads. */
    public long tag() {
        return detail(TAG);
    }

    public void tag(long tag) {
        detail(TAG, tag);
    }

    public boolean rests() {
        return (resting(Side.BUY) | resting(Side.SELL)) != 0;
    }

    public int resting(Side side) {
        return book.strip.ladders[rankAt(side) + book.strip.sheets.length];
    }

    /** This and the number are a side's only while it rests. */
    public long price(Side side) {
        return side.rank(book.strip.ladders[rankAt(side)]);
    }

    public long number(Side side) {
        return detail(of(side) + NUMBER);
    }

    /** Notes who sent it, and puts it on its badge's sheet if it is not there. */
    public void sentBy(Port port) {
        int ordinal = ordinal();
        if (ordinal == 0) {
            IntArrayList series = sheet().seriesIn(book.series.underlying());
            series.addInt(book.series.number());
            ordinal = series.size();
        }
        detail(PORT_AND_ORDINAL, pair(port.number(), ordinal));
    }

    /** Puts a side that has nothing on the book there. */
    public void rest(Side side, long number, long priority, int qty, long price, long reference, long rangeLimit) {
        detail(of(side) + NUMBER, number);
        detail(of(side) + PRIORITY, priority);
        recall(side, qty, 0);
        detail(of(side) + REFERENCE_AND_LIMIT, pair(narrow(reference), narrow(rangeLimit)));
        sheet().resting += resting(side.opposite()) == 0 ? 1 : 0;
        book.strip.ladders[rankAt(side)] = (int) side.rank(price);
        reduceTo(side, qty);
        Ladder ladder = book.side(side);
        ladder.quoted = side.opposite().better(ladder.quoted, price);
    }

    /** To a size above 0. It keeps its place in the queue. */
    public void reduceTo(Side side, int qty) {
        book.strip.ladders[rankAt(side) + book.strip.sheets.length] = qty;
    }

    public void withdraw(Side side) {
        if (resting(side) > 0) {
            boolean wasBest = price(side) == book.side(side).quoted;
            remove(side);
            if (wasBest) {
                book.side(side).quoted = book.strip.bestPrice(book, side);
            }
        }
    }

    /** Its sheet's list is about to be cleared. */
    public void leaveSheet() {
        ordinal(0);
    }

    /** Until the books are next packed. */
    public Quote unpack() {
        return book.unpack(slot);
    }

    long priority(Side side) {
        return detail(of(side) + PRIORITY);
    }

    /** Its place in its sheet's list, from 1, or 0 if it is not there. */
    int ordinal() {
        return (int) detail(PORT_AND_ORDINAL);
    }

    void ordinal(int ordinal) {
        detail(PORT_AND_ORDINAL, pair(port(), ordinal));
    }

    /** Fills in an order with all that a side has. */
    void describe(Side side, Port port, Order order) {
        order.port = port;
        order.identifier = sheet().badge;
        order.book = book;
        long sizes = detail(of(side) + QTY_AND_FILLED);
        long range = detail(of(side) + REFERENCE_AND_LIMIT);
        order.begin(number(side), side, (int) (sizes >> 32), price(side), TimeInForce.DAY, Capacity.MARKET_MAKER);
        order.incoming = 0;
        order.filled = (int) sizes;
        order.priority = priority(side);
        order.setRange(widen((int) (range >> 32)), widen((int) range));
        order.quoteTag = tag();
    }

    /** The reverse, for a side with this much on the book. */
    void rest(Order order, int resting) {
        rest(order.side, order.number, order.priority, resting, order.price, order.reference, order.rangeLimit);
        recall(order.side, order.qty, order.filled);
    }

    /** Sets what a side was entered for, and has filled. */
    void recall(Side side, int qty, int filled) {
        detail(of(side) + QTY_AND_FILLED, pair(qty, filled));
    }

    /** Leaves the ladder's best price to the caller. */
    void remove(Side side) {
        book.strip.ladders[rankAt(side)] = Strip.EMPTY;
        reduceTo(side, 0);
        sheet().resting -= resting(side.opposite()) == 0 ? 1 : 0;
    }

    private int rankAt(Side side) {
        return book.strip.ranksAt(book, side) + slot;
    }

    private long detail(int field) {
        return book.strip.details[slot][book.place * LONGS + field];
    }

    private void detail(int field, long value) {
        book.strip.details[slot][book.place * LONGS + field] = value;
    }

    private static int of(Side side) {
        return side == Side.BUY ? BID : ASK;
    }

    private static long pair(int high, int low) {
        return (long) high << 32 | Integer.toUnsignedLong(low);
    }

    /** A price fits an int, and so does a price with a trade range added. */
    private static int narrow(long price) {
        return price == Price.NONE ? Integer.MIN_VALUE : Math.toIntExact(price);
    }

    private static long widen(int price) {
        return price == Integer.MIN_VALUE ? Price.NONE : price;
    }
}

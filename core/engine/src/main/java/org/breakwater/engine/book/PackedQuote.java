package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import org.agrona.collections.IntArrayList;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;

/**
 * A cursor on one badge's quote in one book, as it lies in one of the {@link Slots}, which has a picture of the array.
 */
public final class PackedQuote implements QuoteView {
    // A quote's details. A name that joins two is a pair of ints.
    private static final int TAG = 0;
    private static final int PORT_AND_ORDINAL = 1;
    private static final int BID = 2;
    private static final int ASK = 6;

    // Those of each side.
    private static final int NUMBER = 0;
    private static final int PRIORITY = 1;
    private static final int QTY_AND_FILLED = 2;
    private static final int REFERENCE_AND_LIMIT = 3;

    private Strip strip;
    private int place;
    private int slot;
    /** Where its details begin, if its slot has room for it. */
    private int details;

    PackedQuote(Strip strip) {
        this.strip = strip;
    }

    @SuppressWarnings("ReferenceEquality")
    PackedQuote at(Strip strip, int place, int slot) {
        // Storing a reference costs a garbage collector's barrier, and it is nearly always the same strip.
        if (this.strip != strip) {
            this.strip = strip;
        }
        this.place = place;
        this.slot = slot;
        details = Slots.detailsAt(strip.quotes[slot], place);
        return this;
    }

    public Book book() {
        return requireNonNull(strip.book(place));
    }

    public int series() {
        return strip.number * Strip.SERIES + place;
    }

    public Quoter quoter() {
        return strip.quoters[slot];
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

    /** Whether it has been purged, and has yet to be taken off its book. */
    boolean isPurged() {
        return rests()
                && number(resting(Side.BUY) > 0 ? Side.BUY : Side.SELL)
                        <= quoter().in(strip.classOf(place)).purgedThrough;
    }

    @Override
    public int resting(Side side) {
        return strip.size(rowOf(side), slot);
    }

    /** This and the number are a side's only while it rests. */
    public long price(Side side) {
        return side.rank(strip.rank(rowOf(side), slot));
    }

    public long number(Side side) {
        return detail(of(side) + NUMBER);
    }

    /** Notes who sent it, and puts it on its quoter's list if it is not there. */
    public void sentBy(Port port) {
        int ordinal = ordinal();
        if (ordinal == 0) {
            IntArrayList series = quoter().seriesIn(book().series.underlying());
            series.addInt(book().series.number());
            ordinal = series.size();
            joinList();
        }
        detail(PORT_AND_ORDINAL, Slots.pair(port.number(), ordinal));
    }

    /** Puts a side that has nothing on the book there. */
    public void rest(Side side, long number, long priority, int qty, long price, long reference, long rangeLimit) {
        detail(of(side) + NUMBER, number);
        detail(of(side) + PRIORITY, priority);
        setSizes(side, qty, 0);
        detail(of(side) + REFERENCE_AND_LIMIT, Slots.pair(narrow(reference), narrow(rangeLimit)));
        if (resting(side.opposite()) == 0) {
            quoter().count(strip.classOf(place), 1);
        }
        strip.put(rowOf(side), slot, (int) side.rank(price), qty);
    }

    /** To a smaller size above 0. It keeps its place in the queue. */
    public void reduceTo(Side side, int qty) {
        strip.reduce(rowOf(side), slot, qty);
    }

    public void withdraw(Side side) {
        if (resting(side) > 0) {
            strip.reduce(rowOf(side), slot, 0);
            if (resting(side.opposite()) == 0) {
                quoter().count(strip.classOf(place), -1);
            }
        }
    }

    @Override
    public Identifier badge() {
        return quoter().badge;
    }

    @Override
    public long restingPrice(Side side) {
        return resting(side) > 0 ? price(side) : Price.NONE;
    }

    /** Until the turn is settled. */
    public Quote unpack() {
        return book().unpack(slot);
    }

    public long priority(Side side) {
        return detail(of(side) + PRIORITY);
    }

    /** Its place in its quoter's list, from 1, or 0 if it is not there. */
    int ordinal() {
        return (strip.quotes[slot][Slots.LISTED] >>> place & 1) == 0 ? 0 : (int) detail(PORT_AND_ORDINAL);
    }

    void ordinal(int ordinal) {
        joinList();
        detail(PORT_AND_ORDINAL, Slots.pair(port(), ordinal));
    }

    /** Fills in an order with all that a side has. */
    void describe(Side side, Port port, Order order) {
        order.belongTo(port, badge(), book());

        order.begin(number(side), side, qty(side), price(side), TimeInForce.DAY, Capacity.MARKET_MAKER);
        order.incoming = 0;
        order.filled = filled(side);
        order.priority = priority(side);
        order.setRange(reference(side), rangeLimit(side));
        order.quoteTag = tag();
    }

    int qty(Side side) {
        return (int) (detail(of(side) + QTY_AND_FILLED) >> 32);
    }

    int filled(Side side) {
        return (int) detail(of(side) + QTY_AND_FILLED);
    }

    long reference(Side side) {
        return widen((int) (detail(of(side) + REFERENCE_AND_LIMIT) >> 32));
    }

    long rangeLimit(Side side) {
        return widen((int) detail(of(side) + REFERENCE_AND_LIMIT));
    }

    /** Makes room in one go, if it has none, for itself and for the places whose bits are given. */
    void reserve(long places) {
        if (!Slots.hasRoom(strip.quotes[slot], place)) {
            strip.quotes[slot] = Slots.withRoomForAll(strip.quotes[slot], places);
            at(strip, place, slot);
        }
    }

    /** Checks a side that a snapshot holds, which is then to {@link #rest}. */
    void restore(Port port, Side side, int size, long price) {
        if (resting(side) > 0) {
            throw new IllegalArgumentException("the state holds one side of a quote twice");
        }
        if (size <= 0 || price <= 0 || price > Price.MAX || price % Price.CENT != 0) {
            throw new IllegalArgumentException("the state holds a side of a quote with a bad price or no size");
        }
        sentBy(port);
    }

    /** The reverse of {@link #describe}, for a side with this much on the book. */
    void rest(Order order, int resting) {
        rest(order.side, order.number, order.priority, resting, order.price, order.reference, order.rangeLimit);
        setSizes(order.side, order.qty, order.filled);
    }

    /** Sets what a side was entered for, and has filled. */
    void setSizes(Side side, int qty, int filled) {
        detail(of(side) + QTY_AND_FILLED, Slots.pair(qty, filled));
    }

    private void joinList() {
        if (!Slots.hasRoom(strip.quotes[slot], place)) {
            strip.quotes[slot] = Slots.withRoomFor(strip.quotes[slot], place);
            at(strip, place, slot);
        }
        strip.quotes[slot][Slots.LISTED] |= 1L << place;
    }

    private int rowOf(Side side) {
        return Strip.rowOf(place, side);
    }

    private long detail(int field) {
        return strip.quotes[slot][details + field];
    }

    private void detail(int field, long value) {
        strip.quotes[slot][details + field] = value;
    }

    private static int of(Side side) {
        return side == Side.BUY ? BID : ASK;
    }

    /** A price fits an int, and so does a price with a trade range added. */
    private static int narrow(long price) {
        return price == Price.NONE ? Integer.MIN_VALUE : Math.toIntExact(price);
    }

    private static long widen(int price) {
        return price == Integer.MIN_VALUE ? Price.NONE : price;
    }
}

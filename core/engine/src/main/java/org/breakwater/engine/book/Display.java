package org.breakwater.engine.book;

/**
 * Hears of every change to what rests on the books, so that a feed can tell of each order and keep no book of its own.
 * It is called in the middle of an input, and changes nothing.
 */
public interface Display {
    /** An order, or a side of an unpacked quote, is about to join, leave or change in its queue. */
    void beforeChange(Order order);

    /** This side is about to be packed, and its {@link Order} used for another. */
    void beforePacking(Order side);

    /** {@link #afterChange} follows. A side whose priority is 0 was never on the book. */
    void beforeChange(PackedQuote quote);

    void afterChange(PackedQuote quote);

    /** Both of its sides are about to go. */
    void beforeWithdrawal(PackedQuote quote);

    /** The book is about to start trading, or to stop. */
    void beforeTrading(Book book, boolean starts);
}

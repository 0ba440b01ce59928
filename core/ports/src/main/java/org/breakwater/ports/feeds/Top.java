package org.breakwater.ports.feeds;

/** The best price on one side of a book, with all of its size and the part of that which is each kind of customer's. */
public record Top(long price, long size, long customerSize, long professionalSize) {
    /** How the feed shows a side with nothing on it. */
    public static final Top EMPTY = new Top(0, 0, 0, 0);

    Top plus(Top other) {
        return new Top(
                price, size + other.size, customerSize + other.customerSize, professionalSize + other.professionalSize);
    }
}

package org.breakwater.engine.orders;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.jspecify.annotations.Nullable;

/** The fixed limits on what may be entered. Each returns why something is refused, or null. */
public final class EntryChecks {
    public static final int MAX_QTY = 999_999;

    private EntryChecks() {}

    /** An absent price passes: that is a market order. */
    public static @Nullable RejectReason terms(Book book, int qty, long price) {
        if (qty < 1 || qty > MAX_QTY) {
            return RejectReason.BAD_QTY;
        }
        return price == Price.NONE || book.accepts(price) ? null : RejectReason.BAD_PRICE;
    }

    public static @Nullable RejectReason limitTerms(Book book, int qty, long price) {
        return price == Price.NONE ? RejectReason.BAD_PRICE : terms(book, qty, price);
    }
}

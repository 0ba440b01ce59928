package org.breakwater.ports.feeds;

import java.util.function.Function;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Display;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Hands each change of a book to its own venue's depth feed, if that has one. */
record DepthFeeds(Function<Venue, @Nullable DepthFeed> feeds) implements Display {
    @Override
    public void beforeChange(Order order) {
        DepthFeed feed = feeds.apply(order.book().venue);
        if (feed != null) {
            feed.beforeChange(order);
        }
    }

    @Override
    public void beforeChange(PackedQuote quote) {
        DepthFeed feed = feeds.apply(quote.sheet().venue);
        if (feed != null) {
            feed.beforeChange(quote);
        }
    }

    @Override
    public void beforePacking(Order side) {
        DepthFeed feed = feeds.apply(side.book().venue);
        if (feed != null) {
            feed.beforePacking(side);
        }
    }

    @Override
    public void afterChange(PackedQuote quote) {
        DepthFeed feed = feeds.apply(quote.sheet().venue);
        if (feed != null) {
            feed.afterChange(quote);
        }
    }

    @Override
    public void beforeWithdrawal(PackedQuote quote) {
        DepthFeed feed = feeds.apply(quote.sheet().venue);
        if (feed != null) {
            feed.beforeWithdrawal(quote);
        }
    }

    @Override
    public void beforeTrading(Book book, boolean starts) {
        DepthFeed feed = feeds.apply(book.venue);
        if (feed != null) {
            feed.beforeTrading(book, starts);
        }
    }
}

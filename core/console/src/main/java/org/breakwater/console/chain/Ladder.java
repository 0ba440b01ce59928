package org.breakwater.console.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.console.board.Overview;
import org.breakwater.engine.Engine;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** One book, price by price, with the away markets' quotes. It is read on the engine's thread. */
record Ladder(Engine engine, Venue venue, Series series, boolean forStaff) {
    private static final int MAX_LEVELS = 20;
    private static final int MAX_ORDERS_IN_A_LEVEL = 25;

    Map<String, Object> read() {
        Books books = engine.market().books;
        Book book = books.find(venue, series.number());
        Overview overview = new Overview(engine);
        Row ladder = new Row()
                .with("series", series.name())
                .with("venue", venue.name())
                .with("phase", books.shownPhase(venue, series))
                .with(
                        "away",
                        overview.awayQuotes(IntStream.of(series.number()))
                                .filter(quote -> !venue.name().equals(quote.get("market")))
                                .toList())
                .with(
                        "auctions",
                        overview.auctions(forStaff)
                                .filter(auction -> series.name().equals(auction.get("series"))
                                        && venue.name().equals(auction.get("venue")))
                                .toList())
                .with("bids", levels(book, Side.BUY))
                .with("asks", levels(book, Side.SELL));
        if (book != null) {
            ladder.price("nationalBid", book.nationalBest(Side.SELL)).price("nationalAsk", book.nationalBest(Side.BUY));
        }
        return ladder.map();
    }

    private List<Map<String, Object>> levels(@Nullable Book book, Side side) {
        if (book == null || !(forStaff || book.isTrading())) {
            return List.of();
        }
        return forStaff
                ? queues(book, side)
                : book.depth(side, MAX_LEVELS).entrySet().stream()
                        .map(level -> new Row()
                                .price("price", level.getKey())
                                .with("qty", level.getValue())
                                .map())
                        .toList();
    }

    /** At their own prices, which may be better than those displayed, and with what they hide. */
    private static List<Map<String, Object>> queues(Book book, Side side) {
        List<Map<String, Object>> queues = new ArrayList<>();
        for (Level level = book.side(side).best();
                level != null && queues.size() < MAX_LEVELS;
                level = book.side(side).behind(level.price())) {
            List<Order> orders = Stream.iterate(level.oldest(), Objects::nonNull, Order::behind)
                    .limit(MAX_ORDERS_IN_A_LEVEL + 1L)
                    .toList();
            queues.add(new Row()
                    .price("price", level.price() == Order.atMarket(side) ? Price.NONE : level.price())
                    .with("qty", level.shown())
                    .with(
                            "orders",
                            orders.stream()
                                    .limit(MAX_ORDERS_IN_A_LEVEL)
                                    .map(Ladder::describe)
                                    .toList())
                    .with("ordersCut", orders.size() > MAX_ORDERS_IN_A_LEVEL ? true : null)
                    .map());
        }
        return queues;
    }

    private static Map<String, Object> describe(Order order) {
        return new Row()
                .with("identifier", order.identifier().name())
                .with("port", order.port().name())
                .with("id", order.isQuote() ? null : order.id().toString())
                .with("qty", order.shown())
                .with("hidden", order.hidden() > 0 ? order.hidden() : null)
                .with("capacity", order.capacity())
                .map();
    }
}

package org.breakwater.console.chain;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.records.Top;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/**
 * The calls and puts of one expiry of one class, on one venue.
 *
 * @param series in order of strike
 * @param chosen the series whose ladder is wanted
 */
public record Chain(
        ReferenceData reference,
        Venue venue,
        OptionClass underlying,
        List<LocalDate> expiries,
        List<Series> series,
        @Nullable Series chosen) {
    private static final int MAX_SERIES = 2_000;
    private static final int MAX_CLASSES = 500;

    /** One series' prices. Absent ones are 0. */
    private record Prices(
            Series series, Phase phase, long bid, long bidQty, long ask, long askQty, long last, long volume) {}

    /**
     * Copies the numbers, on the engine's thread. The page is made from them afterwards, on the caller's.
     *
     * @param forStaff whether to say whose each order is, and to show a book that is not trading, as no feed does
     */
    public Supplier<Map<String, Object>> read(Engine engine, Volumes volumes, boolean forStaff) {
        Books books = engine.market().books;
        Top bid = new Top();
        Top ask = new Top();
        List<Prices> prices = new ArrayList<>();
        for (Series each : series.subList(0, Math.min(series.size(), MAX_SERIES))) {
            Phase phase = books.shownPhase(venue, each);
            Book book = books.find(venue, each.number());
            books.top(venue.number(), each.number(), bid, ask);
            if (!forStaff && phase != Phase.TRADING) {
                bid.clear();
                ask.clear();
            }
            prices.add(new Prices(
                    each,
                    phase,
                    bid.price,
                    bid.size,
                    ask.price,
                    ask.size,
                    book == null ? 0 : Math.max(0, book.lastPrice),
                    volumes.of(Volumes.bookOf(venue.number(), each.number()))));
        }
        Map<String, Object> ladder = chosen == null ? null : new Ladder(engine, venue, chosen, forStaff).read();
        return () -> menus().with("strikes", strikesOf(prices))
                .with("strikesCut", series.size() > MAX_SERIES ? true : null)
                .with("ladder", ladder)
                .map();
    }

    /** Beyond so many classes, a search finds the rest. */
    private Row menus() {
        return new Row()
                .with("venue", venue.name())
                .with(
                        "venues",
                        reference.venues.listed().stream().map(Venue::name).toList())
                .with("class", underlying.name())
                .with(
                        "classes",
                        Stream.concat(
                                        Stream.of(underlying),
                                        reference.classes.listed().stream()
                                                .filter(OptionClass::hasSeries)
                                                .limit(MAX_CLASSES))
                                .map(OptionClass::name)
                                .distinct()
                                .sorted()
                                .toList())
                .with("expiry", LocalDate.ofEpochDay(series.get(0).expiryDay()).toString())
                .with("expiries", expiries.stream().map(LocalDate::toString).toList());
    }

    /** A class may have several roots, as after a split, and each has rows of its own. */
    private static List<Map<String, Object>> strikesOf(List<Prices> all) {
        Map<String, Row> rows = new LinkedHashMap<>();
        for (Prices prices : all) {
            Osi option = prices.series.osi();
            rows.computeIfAbsent(
                            option.root() + " " + option.strike(),
                            key -> new Row().with("root", option.root()).price("strike", option.strike()))
                    .with(option.call() ? "call" : "put", cellsOf(prices));
        }
        return rows.values().stream().map(Row::map).toList();
    }

    private static Map<String, Object> cellsOf(Prices prices) {
        Row row = new Row()
                .with("series", prices.series.name())
                .with("phase", prices.phase == Phase.TRADING ? null : prices.phase);
        if (prices.bidQty > 0) {
            row.price("bid", prices.bid).with("bidQty", prices.bidQty);
        }
        if (prices.askQty > 0) {
            row.price("ask", prices.ask).with("askQty", prices.askQty);
        }
        return row.price("last", prices.last > 0 ? prices.last : Price.NONE)
                .with("volume", prices.volume == Volumes.UNKNOWN ? null : prices.volume)
                .map();
    }
}

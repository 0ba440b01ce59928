package org.breakwater.console.board;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Legs;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.book.Status;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.complex.ComplexQueue;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.sessions.Session;

/**
 * An engine's state, as rows for people. It is for the engine's own thread, between inputs. What may be long is a lazy
 * stream or is taken by a range of series, so that a live engine can be asked for a little at a time.
 */
public final class Overview {
    private final Engine engine;
    private final Market market;
    private final ReferenceData reference;

    public Overview(Engine engine) {
        this.engine = engine;
        this.market = engine.market();
        this.reference = market.reference;
    }

    /** Every port that can have a session, with it or without. */
    public Stream<Map<String, Object>> sessions(Predicate<Member> whose) {
        return reference.ports.listed().stream()
                .filter(port -> port.protocol() != Protocol.TICKET && whose.test(port.member()))
                .map(this::session);
    }

    public Stream<Map<String, Object>> blocks(Predicate<Member> whose) {
        return placesOf(whose)
                .filter(place -> market.blocks.ordersBlocked(place.identifier, place.venue)
                        || market.blocks.quotesBlocked(place.identifier, place.venue))
                .map(place -> blockAt(place).map());
    }

    /** Each of a member's identifiers on each of its venues, with what a Kill Switch request would find there. */
    public Stream<Map<String, Object>> exposure(Member member) {
        return placesOf(member::equals)
                .map(place -> blockAt(place)
                        .with("badge", place.identifier.isBadge())
                        .with("orders", (long) market.live.countOf(place.identifier, place.venue))
                        .with("quotes", (long) market.books
                                .quoter(place.identifier, place.venue)
                                .resting())
                        .map());
    }

    /** Newest first, and at most this many. */
    public Stream<Map<String, Object>> orders(Predicate<Member> whose, long most) {
        return reference
                .identifiers
                .all()
                .filter(identifier -> whose.test(identifier.member()))
                .flatMap(identifier -> market.live.of(identifier).limit(most))
                .sorted(Comparator.comparingLong(order -> -order.number()))
                .limit(most)
                .map(this::order);
    }

    public Stream<Map<String, Object>> quotes(Predicate<Member> whose, int most) {
        return placesOf(whose)
                .map(place -> market.books.quoter(place.identifier, place.venue))
                .flatMap(quoter -> market.books.quotedBy(quoter, most).stream()
                        .map(book -> quote(market.books.quote(quoter, book))))
                .limit(most);
    }

    /** The books that have anything in them, each with its best levels and the national best prices. */
    public Stream<Map<String, Object>> books(Venue venue, IntStream series, int levels) {
        return booksIn(venue, series)
                .filter(book -> !book.isEmpty())
                .map(book -> place(book)
                        .with("phase", book.shownPhase())
                        .price("nationalBid", book.nationalBest(Side.SELL))
                        .price("nationalAsk", book.nationalBest(Side.BUY))
                        .with("bids", depth(book, Side.BUY, levels))
                        .with("asks", depth(book, Side.SELL, levels))
                        .map());
    }

    /**
     * The strategies that have an order, and a leg in one of these series. The derived prices are those of the legs'
     * own books.
     */
    public Stream<Map<String, Object>> strategies(Venue venue, IntStream series, int levels) {
        return booksIn(venue, series)
                .flatMap(Strategies::strategiesIn)
                .filter(strategy -> !strategy.isEmpty())
                .distinct()
                .map(strategy -> new Row()
                        .with("venue", venue.name())
                        .with("strategy", strategy.number())
                        .with("legs", Leg.describe(strategy.describe(new Items<>(Leg::new)), reference))
                        .with("phase", strategy.slowestBook().shownPhase())
                        .price("derivedBid", strategy.derivedFor(Side.SELL))
                        .price("derivedAsk", strategy.derivedFor(Side.BUY))
                        .with("bids", depth(strategy.side(Side.BUY), levels))
                        .with("asks", depth(strategy.side(Side.SELL), levels))
                        .map());
    }

    public Stream<Map<String, Object>> awayQuotes(IntStream series) {
        return series.boxed().flatMap(this::awayQuotesIn);
    }

    private Stream<Map<String, Object>> awayQuotesIn(int series) {
        return Stream.ofNullable(market.books.findAway(series))
                .flatMap(quotes -> reference
                        .markets
                        .all()
                        .filter(away -> quotes.sizeAt(away, Side.BUY) + (long) quotes.sizeAt(away, Side.SELL) > 0)
                        .map(away -> new Row()
                                .with("market", away.name())
                                .with("series", reference.name(NameKind.SERIES, series))
                                .price("bid", quotes.priceAt(away, Side.SELL))
                                .with("bidQty", quotes.sizeAt(away, Side.SELL))
                                .price("ask", quotes.priceAt(away, Side.BUY))
                                .with("askQty", quotes.sizeAt(away, Side.BUY))
                                .map()));
    }

    /** Whose order it is, is said only if asked for. */
    public Stream<Map<String, Object>> auctions(boolean named) {
        return engine.auctions().stream().map(auction -> {
            Order order = auction.order();
            Row row = place(order.book())
                    .with("auction", order.auction())
                    .with("type", auction.type())
                    .time("ends", auction.ends());
            // A Block order's sender may have hidden any of these.
            if (named || auction.type() != AuctionType.BLOCK) {
                row.with("side", order.side()).with("qty", order.incoming()).price("price", auction.price());
            }
            return (named
                            ? row.with("port", order.port().name())
                                    .with("id", order.id().toString())
                            : row)
                    .map();
        });
    }

    /** A venue's phase, with the classes that are held up, and after them these series. */
    public Map<String, Object> phase(Venue venue, List<String> haltedSeries) {
        Status status = market.books.status(venue);
        return new Row()
                .with("venue", venue.name())
                .with("phase", status.phase)
                .with(
                        "halted",
                        Stream.concat(classesIn(status.halted).stream(), haltedSeries.stream())
                                .toList())
                .with("limitState", classesIn(status.inLimitState))
                .map();
    }

    /** Those that have a halt of their own. */
    public Stream<String> haltedSeries(Venue venue, IntStream series) {
        return booksIn(venue, series)
                .filter(book -> book.haltedTwice || (book.halted && !book.status.isHalted(book.series)))
                .map(book -> book.series.name());
    }

    private Stream<Book> booksIn(Venue venue, IntStream series) {
        return series.mapToObj(number -> market.books.find(venue, number)).filter(Objects::nonNull);
    }

    private List<String> classesIn(BitSet numbers) {
        return numbers.stream()
                .mapToObj(number -> reference.classes.get(number).name())
                .toList();
    }

    public Stream<Map<String, Object>> routes() {
        return engine.piecesOut().stream()
                .map(piece -> new Row()
                        .with("route", piece.number)
                        .with("market", piece.market.name())
                        .with("port", piece.order.port().name())
                        .with("id", piece.order.id().toString())
                        .with("series", piece.order.book().series.name())
                        .with("side", piece.order.side())
                        .with("qty", piece.qty)
                        .price("price", piece.price)
                        .map());
    }

    /** An identifier on one of its venues. */
    private record Place(Identifier identifier, Venue venue) {}

    private Stream<Place> placesOf(Predicate<Member> whose) {
        List<Venue> venues = reference.venues.listed();
        return reference.identifiers.listed().stream()
                .filter(identifier -> whose.test(identifier.member()))
                .flatMap(identifier ->
                        venues.stream().filter(identifier::isSetUpOn).map(venue -> new Place(identifier, venue)));
    }

    private Row blockAt(Place place) {
        return new Row()
                .with("member", place.identifier.member().name())
                .with("identifier", place.identifier.name())
                .with("venue", place.venue.name())
                .with("ordersBlocked", market.blocks.ordersBlocked(place.identifier, place.venue))
                .with("quotesBlocked", market.blocks.quotesBlocked(place.identifier, place.venue));
    }

    private Map<String, Object> session(Port port) {
        Session session = engine.session(port);
        boolean live = engine.isLoggedIn(port);
        return new Row()
                .with("port", port.name())
                .with("member", port.member().name())
                .with("protocol", port.protocol())
                .with("venue", port.venue().name())
                .with(
                        "identifiers",
                        port.identifiers().stream().map(Identifier::name).toList())
                .with("cancelOnDisconnect", port.cancelOnDisconnect())
                .with("loggedIn", live)
                .duration("timeout", live ? session.timeout() : Times.NONE)
                .time("lastHeard", live ? session.lastHeard() : Times.NONE)
                .duration("nextTimeout", session.standingTimeout())
                .map();
    }

    private Map<String, Object> order(Order order) {
        return place(order)
                .with("port", order.port().name())
                .with("id", order.id().toString())
                .with("identifier", order.identifier().name())
                .with("side", order.side())
                .price("price", order.price())
                .with("qty", order.qty())
                .with("filled", order.filled())
                .with("open", order.open())
                .with("away", order.away() > 0 ? order.away() : null)
                .with("tif", order.tif())
                .price("stop", order.stop())
                .with("hidden", order.hidden() > 0 ? order.hidden() : null)
                .with("auction", order.auction() > 0 ? order.auction() : null)
                .map();
    }

    private static Map<String, Object> quote(PackedQuote quote) {
        return place(quote.book())
                .with("identifier", quote.badge().name())
                .price("bid", quote.restingPrice(Side.BUY))
                .with("bidQty", quote.resting(Side.BUY))
                .price("ask", quote.restingPrice(Side.SELL))
                .with("askQty", quote.resting(Side.SELL))
                .map();
    }

    private static List<List<Number>> depth(Book book, Side side, int levels) {
        return book.depth(side, levels).entrySet().stream()
                .map(level -> List.<Number>of(Price.dollars(level.getKey()), level.getValue()))
                .toList();
    }

    private static List<List<Number>> depth(ComplexQueue side, int levels) {
        return side.levels()
                .limit(levels)
                .map(level -> List.<Number>of(Price.dollars(level.price()), level.size()))
                .toList();
    }

    private Row place(Order order) {
        Legs legs = order.legs();
        return legs == null
                ? place(order.book())
                : new Row()
                        .with("venue", order.book().venue.name())
                        .with("strategy", legs.strategyNumber())
                        .with("legs", Leg.describe(legs.asSent(), reference));
    }

    private static Row place(Book book) {
        return new Row().with("venue", book.venue.name()).with("series", book.series.name());
    }
}

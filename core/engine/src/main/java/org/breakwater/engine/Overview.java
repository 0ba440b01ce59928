package org.breakwater.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.breakwater.engine.book.AwayQuotes;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.quotes.Quote;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.sessions.Session;

/** An engine's state, as rows for people. Only for an engine that the caller's own thread is replaying. */
public final class Overview {
    private final Engine engine;
    private final State state;
    private final ReferenceData reference;

    public Overview(Engine engine) {
        this.engine = engine;
        this.state = engine.state();
        this.reference = state.reference;
    }

    /** Every port that can have a session, with it or without. */
    public Stream<Map<String, Object>> sessions(Predicate<Member> whose) {
        return reference.ports.listed().stream()
                .filter(port -> port.protocol() != Protocol.TICKET && whose.test(port.member()))
                .map(this::session);
    }

    public Stream<Map<String, Object>> blocks(Predicate<Member> whose) {
        return placesOf(whose)
                .filter(place -> state.blocks.ordersBlocked(place.identifier, place.venue)
                        || state.blocks.quotesBlocked(place.identifier, place.venue))
                .map(place -> blockAt(place).map());
    }

    /** Each of a member's identifiers on each of its venues, with what a Kill Switch request would find there. */
    public Stream<Map<String, Object>> exposure(Member member) {
        return placesOf(member::equals)
                .map(place -> blockAt(place)
                        .with("badge", place.identifier.isBadge())
                        .with(
                                "orders",
                                ordersOf(place.identifier)
                                        .filter(order -> order.book.venue.equals(place.venue))
                                        .count())
                        .with(
                                "quotes",
                                engine.parts
                                        .quotes
                                        .restingOf(place.identifier, place.venue)
                                        .count())
                        .map());
    }

    /** Newest first. */
    public Stream<Map<String, Object>> orders(Predicate<Member> whose) {
        return reference
                .identifiers
                .all()
                .filter(identifier -> whose.test(identifier.member()))
                .flatMap(this::ordersOf)
                .sorted(Comparator.comparingLong(order -> -order.number))
                .map(Overview::order);
    }

    public Stream<Map<String, Object>> quotes(Predicate<Member> whose) {
        return placesOf(whose)
                .flatMap(place -> engine.parts.quotes.restingOf(place.identifier, place.venue))
                .map(Overview::quote);
    }

    /** The books that have anything in them, each with its best levels and the national best prices. */
    public Stream<Map<String, Object>> books(Predicate<Series> which, int levels) {
        Stream.Builder<Book> books = Stream.builder();
        state.books.forEach(book -> {
            if (book.side(Side.BUY).depth() + book.side(Side.SELL).depth() > 0 && which.test(book.series)) {
                books.add(book);
            }
        });
        return books.build()
                .map(book -> place(book)
                        .with("phase", book.shownPhase())
                        .price("nationalBid", book.nationalBest(Side.SELL))
                        .price("nationalAsk", book.nationalBest(Side.BUY))
                        .with("bids", depth(book, Side.BUY, levels))
                        .with("asks", depth(book, Side.SELL, levels))
                        .map());
    }

    public Stream<Map<String, Object>> awayQuotes(Predicate<Series> which) {
        Stream.Builder<AwayQuotes> all = Stream.builder();
        state.books.forEachAway(all);
        return all.build()
                .filter(quotes -> which.test(quotes.series()))
                .flatMap(quotes -> reference
                        .markets
                        .all()
                        .filter(market -> quotes.sizeAt(market, Side.BUY) + (long) quotes.sizeAt(market, Side.SELL) > 0)
                        .map(market -> new Row()
                                .with("market", market.name())
                                .with("series", quotes.series().name())
                                .price("bid", quotes.priceAt(market, Side.SELL))
                                .with("bidQty", quotes.sizeAt(market, Side.SELL))
                                .price("ask", quotes.priceAt(market, Side.BUY))
                                .with("askQty", quotes.sizeAt(market, Side.BUY))
                                .map()));
    }

    /** Whose order it is, is said only if asked for. */
    public Stream<Map<String, Object>> auctions(boolean named) {
        return engine.parts.auctions.all().stream().map(auction -> {
            Order order = auction.order();
            Row row = place(order.book)
                    .with("auction", order.auction)
                    .with("type", auction.type())
                    .time("ends", auction.ends());
            // A Block order's sender may have hidden any of these.
            if (named || auction.type() != AuctionType.BLOCK) {
                row.with("side", order.side).with("qty", order.incoming).price("price", auction.price());
            }
            return (named ? row.with("port", order.port.name()).with("id", order.id.toString()) : row).map();
        });
    }

    /** Each venue's phase, with the classes and series that are held up. */
    public Stream<Map<String, Object>> phases() {
        return reference.venues.listed().stream().map(state.books::status).map(status -> {
            List<String> halted = new ArrayList<>(classesIn(status.halted));
            state.books.forEach(book -> {
                if (book.status.equals(status) && book.halted && !status.isHalted(book.series)) {
                    halted.add(book.series.name());
                }
            });
            return new Row()
                    .with("venue", status.venue.name())
                    .with("phase", status.phase)
                    .with("halted", halted)
                    .with("limitState", classesIn(status.inLimitState))
                    .map();
        });
    }

    private List<String> classesIn(BitSet numbers) {
        return numbers.stream()
                .mapToObj(number -> reference.classes.get(number).name())
                .toList();
    }

    public Stream<Map<String, Object>> routes() {
        return engine.parts.router.piecesOut().stream()
                .map(piece -> new Row()
                        .with("route", piece.number)
                        .with("market", piece.market.name())
                        .with("port", piece.order.port.name())
                        .with("id", piece.order.id.toString())
                        .with("series", piece.order.book.series.name())
                        .with("side", piece.order.side)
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
                .with("ordersBlocked", state.blocks.ordersBlocked(place.identifier, place.venue))
                .with("quotesBlocked", state.blocks.quotesBlocked(place.identifier, place.venue));
    }

    private Stream<Order> ordersOf(Identifier identifier) {
        Stream.Builder<Order> orders = Stream.builder();
        state.live.forEachOf(identifier, orders);
        return orders.build();
    }

    private Map<String, Object> session(Port port) {
        Session session = engine.parts.sessions.of(port);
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

    private static Map<String, Object> order(Order order) {
        return place(order.book)
                .with("port", order.port.name())
                .with("id", order.id.toString())
                .with("identifier", order.identifier.name())
                .with("side", order.side)
                .price("price", order.price)
                .with("qty", order.qty)
                .with("filled", order.filled)
                .with("open", order.open())
                .with("away", order.away > 0 ? order.away : null)
                .with("tif", order.tif)
                .price("stop", order.stop())
                .with("hidden", order.hidden > 0 ? order.hidden : null)
                .with("auction", order.auction > 0 ? order.auction : null)
                .map();
    }

    private static Map<String, Object> quote(Quote quote) {
        Order bid = quote.side(Side.BUY);
        Order ask = quote.side(Side.SELL);
        return place(bid.book)
                .with("identifier", bid.identifier.name())
                .price("bid", bid.resting > 0 ? bid.price : Price.NONE)
                .with("bidQty", bid.resting)
                .price("ask", ask.resting > 0 ? ask.price : Price.NONE)
                .with("askQty", ask.resting)
                .map();
    }

    private static List<List<Number>> depth(Book book, Side side, int levels) {
        return book.depth(side, levels).entrySet().stream()
                .map(level -> List.<Number>of(Price.dollars(level.getKey()), level.getValue()))
                .toList();
    }

    private static Row place(Book book) {
        return new Row().with("venue", book.venue.name()).with("series", book.series.name());
    }
}

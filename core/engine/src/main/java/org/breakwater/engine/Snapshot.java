package org.breakwater.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.book.Stops;
import org.breakwater.engine.book.Terms;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedAuction;
import org.breakwater.engine.messages.saved.SavedAwayQuote;
import org.breakwater.engine.messages.saved.SavedBlock;
import org.breakwater.engine.messages.saved.SavedBook;
import org.breakwater.engine.messages.saved.SavedClock;
import org.breakwater.engine.messages.saved.SavedCount;
import org.breakwater.engine.messages.saved.SavedDefinitions;
import org.breakwater.engine.messages.saved.SavedExecution;
import org.breakwater.engine.messages.saved.SavedHalt;
import org.breakwater.engine.messages.saved.SavedHours;
import org.breakwater.engine.messages.saved.SavedIds;
import org.breakwater.engine.messages.saved.SavedNumbers;
import org.breakwater.engine.messages.saved.SavedOpening;
import org.breakwater.engine.messages.saved.SavedOrder;
import org.breakwater.engine.messages.saved.SavedQuoteRisk;
import org.breakwater.engine.messages.saved.SavedResponse;
import org.breakwater.engine.messages.saved.SavedRoute;
import org.breakwater.engine.messages.saved.SavedSession;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;

/** The engine's state as a run of {@link Saved} pieces. */
final class Snapshot {
    private static final Terms NO_TERMS = new Terms();

    private final Engine engine;
    private final Wiring parts;
    private final State state;
    private final SavedOrder saved = new SavedOrder();

    Snapshot(Engine engine) {
        this.engine = engine;
        this.parts = engine.parts;
        this.state = parts.state;
    }

    void save(Consumer<Saved> out) {
        SavedClock clock = new SavedClock();
        clock.rules = state.reference.rulesVersion();
        clock.now = parts.clock.now();
        clock.diskLow = engine.diskLow;
        out.accept(clock);
        state.reference.save(out);
        state.numbers.save(out);
        state.usedIds.save(out);
        parts.sessions.save(out);
        state.blocks.save(out, state.reference);
        parts.hours.save(out);
        state.books.save(out);
        state.books.forEachAway(quotes -> quotes.save(out));
        state.books.forEachResting(order -> out.accept(describe(order)));
        offTheBook().forEach(order -> out.accept(describe(order)));
        parts.auctions.save(out);
        parts.router.save(out);
        parts.openings.save(out);
        parts.limits.save(out);
        parts.quoteLimits.save(out);
    }

    void restore(Saved piece) {
        switch (piece.type()) {
            case CLOCK -> {
                state.reference.useRules(((SavedClock) piece).rules);
                engine.diskLow = ((SavedClock) piece).diskLow;
                parts.clock.advanceTo(((SavedClock) piece).now);
            }
            case DEFINITIONS -> state.reference.restore((SavedDefinitions) piece);
            case NUMBERS -> state.numbers.restore((SavedNumbers) piece);
            case USED_IDS -> state.usedIds.restore((SavedIds) piece, state.reference);
            case SESSION -> parts.sessions.restore((SavedSession) piece);
            case ORDER -> restoreOrder((SavedOrder) piece);
            case BLOCK -> state.blocks.restore((SavedBlock) piece, state.reference);
            case AWAY_QUOTE -> restoreAway((SavedAwayQuote) piece);
            case AUCTION -> parts.auctions.restore((SavedAuction) piece);
            case RESPONSE -> parts.auctions.restore((SavedResponse) piece);
            case ROUTE -> parts.router.restore((SavedRoute) piece);
            case HOURS -> parts.hours.restore((SavedHours) piece);
            case HALT -> parts.hours.restore((SavedHalt) piece);
            case BOOK -> state.books.restore((SavedBook) piece, state.reference);
            case OPENING -> parts.openings.restore((SavedOpening) piece);
            case COUNT -> parts.limits.restore((SavedCount) piece, state.reference);
            case QUOTE_RISK -> parts.quoteLimits.restore((SavedQuoteRisk) piece);
            case EXECUTION -> parts.quoteLimits.restore((SavedExecution) piece);
        }
        // Putting an order back is no change to its book.
        while (state.books.nextToReview() != null) {}
    }

    /** Stops, and those in an auction or wholly at away markets. */
    private List<Order> offTheBook() {
        List<Order> orders = new ArrayList<>();
        state.live.forEach(order -> {
            if (order.resting == 0) {
                orders.add(order);
            }
        });
        orders.sort(Comparator.comparingLong(order -> order.number));
        return orders;
    }

    private SavedOrder describe(Order order) {
        saved.port = order.port.number();
        if (order.isQuote) {
            saved.id.clear();
        } else {
            saved.id.set(order.id);
        }
        saved.identifier = order.identifier.number();
        saved.series = order.book.series.number();
        saved.side = order.side;
        saved.qty = order.qty;
        saved.price = order.price;
        saved.tif = order.tif;
        saved.capacity = order.capacity;
        saved.order = order.number;
        saved.priority = order.priority;
        saved.resting = order.resting;
        saved.filled = order.filled;
        saved.exposed = order.incoming;
        saved.flash = order.mayFlash;
        saved.route = order.mayRoute;
        saved.reference = order.reference;
        saved.rangeLimit = order.rangeLimit;
        saved.sweep = order.isSweep;
        saved.iso = order.isIso;
        saved.cancelOnReturn = order.cancelOnReturn;
        saved.hidden = order.hidden;
        saved.allOrNone = order.allOrNone;
        saved.openingSweep = order.isOpeningSweep;
        describe(order.terms != null ? order.terms : NO_TERMS);
        saved.turnover = order.terms == null ? Price.NONE : order.terms.turnover;
        return saved;
    }

    private void describe(Terms terms) {
        saved.stop = terms.stop;
        saved.expires = terms.expires == null ? "" : terms.expires.toString();
        saved.display = terms.display;
        saved.displayLow = terms.displayLow;
        saved.displayHigh = terms.displayHigh;
        saved.refillAlways = terms.refillAlways;
        saved.preferred = terms.preferred == null ? Directory.NONE : terms.preferred.number();
        saved.addLiquidity = terms.addLiquidity;
        saved.memo = terms.memo;
        saved.replaceMemo = terms.replaceMemo;
    }

    private Terms termsOf(SavedOrder piece) {
        Terms terms = new Terms();
        terms.stop = piece.stop;
        terms.expires = Times.dateOrNull(piece.expires);
        terms.display = piece.display;
        terms.displayLow = piece.displayLow;
        terms.displayHigh = piece.displayHigh;
        terms.refillAlways = piece.refillAlways;
        terms.preferred = state.reference.identifiers.find(piece.preferred);
        terms.addLiquidity = piece.addLiquidity;
        terms.memo = piece.memo;
        terms.replaceMemo = piece.replaceMemo;
        terms.turnover = piece.turnover;
        return terms;
    }

    private void restoreOrder(SavedOrder piece) {
        Port port = state.reference.ports.get(piece.port);
        Identifier identifier = state.reference.identifiers.get(piece.identifier);
        Book book = state.books.of(port.venue(), state.reference.series.get(piece.series));
        Order order = piece.id.isEmpty()
                ? parts.quotes.of(port, identifier, book).side(piece.side)
                : state.live.add(port, identifier, book, piece.id);
        if (order.resting > 0) {
            throw new IllegalArgumentException("the state holds one side of a quote twice");
        }
        order.port = port;
        order.begin(piece.order, piece.side, piece.qty, piece.price);
        order.tif = piece.tif;
        order.capacity = piece.capacity;
        order.priority = piece.priority;
        order.filled = piece.filled;
        order.incoming = piece.exposed;
        order.mayFlash = piece.flash;
        order.mayRoute = piece.route;
        order.reference = piece.reference;
        order.rangeLimit = piece.rangeLimit;
        order.isSweep = piece.sweep;
        order.isIso = piece.iso;
        order.cancelOnReturn = piece.cancelOnReturn;
        order.allOrNone = piece.allOrNone;
        order.isOpeningSweep = piece.openingSweep;
        book.mayHaveSweeps |= piece.openingSweep;
        order.terms = piece.turnover == Price.NONE ? null : termsOf(piece);
        if (piece.resting > 0) {
            book.side(order.side).add(order, order.bookPrice(), piece.resting);
            book.side(order.side).show(order, piece.resting - piece.hidden);
        } else if (order.stop() != Price.NONE) {
            Stops.add(order);
        }
    }

    private void restoreAway(SavedAwayQuote quote) {
        state.books
                .away(state.reference.series.get(quote.series))
                .set(state.reference.markets.get(quote.market), quote.bid, quote.bidQty, quote.ask, quote.askQty);
    }
}

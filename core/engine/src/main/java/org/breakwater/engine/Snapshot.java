package org.breakwater.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedAuction;
import org.breakwater.engine.messages.saved.SavedAwayQuote;
import org.breakwater.engine.messages.saved.SavedBlock;
import org.breakwater.engine.messages.saved.SavedClock;
import org.breakwater.engine.messages.saved.SavedDefinitions;
import org.breakwater.engine.messages.saved.SavedIds;
import org.breakwater.engine.messages.saved.SavedNumbers;
import org.breakwater.engine.messages.saved.SavedOrder;
import org.breakwater.engine.messages.saved.SavedResponse;
import org.breakwater.engine.messages.saved.SavedRoute;
import org.breakwater.engine.messages.saved.SavedSession;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;

/** The engine's state as a run of {@link Saved} pieces. */
final class Snapshot {
    private final Engine engine;
    private final State state;
    private final SavedOrder saved = new SavedOrder();

    Snapshot(Engine engine) {
        this.engine = engine;
        this.state = engine.state;
    }

    void save(Consumer<Saved> out) {
        SavedClock clock = new SavedClock();
        clock.rules = engine.rulesVersion;
        clock.now = engine.clock.now();
        out.accept(clock);
        state.reference.save(out);
        state.numbers.save(out);
        state.usedIds.save(out);
        engine.sessions.save(out);
        state.blocks.save(out, state.reference);
        state.books.forEachAway(quotes -> quotes.save(out));
        state.books.forEachResting(order -> out.accept(describe(order)));
        offTheBook().forEach(order -> out.accept(describe(order)));
        engine.flashes.save(out);
        engine.router.save(out);
    }

    void restore(Saved piece) {
        switch (piece.type()) {
            case CLOCK -> {
                engine.useRules(((SavedClock) piece).rules);
                engine.clock.advanceTo(((SavedClock) piece).now);
            }
            case DEFINITIONS -> state.reference.restore((SavedDefinitions) piece);
            case NUMBERS -> state.numbers.restore((SavedNumbers) piece);
            case USED_IDS -> state.usedIds.restore((SavedIds) piece, state.reference);
            case SESSION -> engine.sessions.restore((SavedSession) piece);
            case ORDER -> restoreOrder((SavedOrder) piece);
            case BLOCK -> state.blocks.restore((SavedBlock) piece, state.reference);
            case AWAY_QUOTE -> restoreAway((SavedAwayQuote) piece);
            case AUCTION -> engine.flashes.restore((SavedAuction) piece);
            case RESPONSE -> engine.flashes.restore((SavedResponse) piece);
            case ROUTE -> engine.router.restore((SavedRoute) piece);
        }
    }

    /** Those in an auction, or wholly at away markets. */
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
        return saved;
    }

    private void restoreOrder(SavedOrder piece) {
        Port port = state.reference.ports.get(piece.port);
        Identifier identifier = state.reference.identifiers.get(piece.identifier);
        Book book = state.books.of(port.venue(), state.reference.series.get(piece.series));
        Order order = piece.id.isEmpty()
                ? engine.quotes.of(port, identifier, book).side(piece.side)
                : state.live.add(port, identifier, book, piece.id);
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
        if (piece.resting > 0) {
            book.side(order.side).add(order, order.price, piece.resting);
        }
    }

    private void restoreAway(SavedAwayQuote quote) {
        state.books
                .away(state.reference.series.get(quote.series))
                .set(state.reference.markets.get(quote.market), quote.bid, quote.bidQty, quote.ask, quote.askQty);
    }
}

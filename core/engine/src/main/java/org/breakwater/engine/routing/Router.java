package org.breakwater.engine.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.book.AwayQuotes;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedRoute;
import org.breakwater.engine.reference.AwayMarket;
import org.breakwater.engine.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/** Sends size to away markets, and keeps count of what is out. */
public final class Router {
    private final Market market;
    private final Matching matching;
    private final EngineListener events;
    private final Turn turn;

    private final Int2ObjectHashMap<Piece> out = new Int2ObjectHashMap<>();
    private final Deque<Piece> spare = new ArrayDeque<>();
    private final Routed routed = new Routed();

    public Router(Market market, Matching matching, EngineListener events, Turn turn) {
        this.market = market;
        this.matching = matching;
        this.events = events;
        this.turn = turn;
    }

    /**
     * Step 4: from the best price to the cap, this book first at each price, and then each away market for its size.
     */
    void walk(Order order) {
        matching.trade(order, order.capHere());
        while (order.incoming() > 0 && !order.book().isBusy() && Balance.facesAwayMarket(order)) {
            sendToBest(order);
            matching.trade(order, order.capHere());
        }
    }

    /** For an opening: to each away quote within a price, and not to this book. */
    public void sweep(Order order, long limit) {
        while (order.incoming() > 0 && order.side().takes(order.book().away().facing(order.side()), limit)) {
            sendToBest(order);
        }
    }

    @Nullable
    Piece find(int number) {
        return out.get(number);
    }

    void close(Piece piece) {
        out.remove(piece.number);
        spare.push(piece);
    }

    /** Oldest first. */
    public List<Piece> piecesOut() {
        List<Piece> pieces = new ArrayList<>();
        out.values().forEach(pieces::add);
        pieces.sort(Comparator.comparingInt(piece -> piece.number));
        return pieces;
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(this::save);
        snapshot.restores(SavedRoute.class, this::restore);
    }

    private void save(Consumer<Saved> out) {
        SavedRoute saved = new SavedRoute();
        for (Piece piece : piecesOut()) {
            saved.route = piece.number;
            saved.port = piece.order.port().number();
            saved.id.set(piece.order.id());
            saved.market = piece.market.number();
            saved.price = piece.price;
            saved.qty = piece.qty;
            out.accept(saved);
        }
    }

    private void restore(SavedRoute saved) {
        Order order = market.savedOrder(saved.port, saved.id);
        order.holdOnly(order.incoming() + saved.qty);
        open(order, market.reference.markets.get(saved.market), saved.route, saved.price, saved.qty);
    }

    private void sendToBest(Order order) {
        AwayQuotes quotes = order.book().away();
        AwayMarket away = quotes.bestMarket(order.side());
        long price = quotes.facing(order.side());
        int qty = order.book().takeAwayQuote(away, order.side(), order.incoming());
        turn.onAwayQuoteTaken(order.book().series);
        market.budget.step();
        routed.route = market.numbers.nextRoute();
        open(order, away, routed.route, price, qty);
        routed.port = order.port().number();
        routed.id.set(order.id());
        routed.order = order.number();
        routed.market = away.number();
        routed.series = order.book().series.number();
        routed.side = order.side();
        routed.price = price;
        routed.qty = qty;
        routed.capacity = order.capacity();
        routed.reference = order.reference();
        routed.rangeLimit = order.rangeLimit();
        events.onOrderEvent(routed, order);
    }

    private void open(Order order, AwayMarket away, int number, long price, int qty) {
        Piece piece = spare.isEmpty() ? new Piece(order, away) : spare.pop();
        piece.number = number;
        piece.order = order;
        piece.market = away;
        piece.price = price;
        piece.qty = qty;
        order.sendAway(qty);
        out.put(number, piece);
    }
}

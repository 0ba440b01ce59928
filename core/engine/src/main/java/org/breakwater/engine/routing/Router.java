package org.breakwater.engine.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.book.AwayQuotes;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedRoute;
import org.breakwater.engine.reference.AwayMarket;
import org.jspecify.annotations.Nullable;

/** Sends size to away markets, and keeps count of what is out. */
public final class Router {
    private final State state;
    private final Matching matching;
    private final EventSink events;
    private final Int2ObjectHashMap<Piece> out = new Int2ObjectHashMap<>();
    private final Deque<Piece> spare = new ArrayDeque<>();
    private final Routed routed = new Routed();

    public Router(State state, Matching matching, EventSink events) {
        this.state = state;
        this.matching = matching;
        this.events = events;
    }

    /**
     * Step 4: from the best price to the cap, this book first at each price, and then each away market for its size.
     */
    void walk(Order order) {
        matching.trade(order, order.capHere());
        while (order.incoming > 0 && Balance.facesAwayMarket(order)) {
            sendToBest(order);
            matching.trade(order, order.capHere());
        }
    }

    /** For an opening: to each away quote within a price, and not to this book. */
    public void sweep(Order order, long limit) {
        while (order.incoming > 0 && order.side.takes(order.book.away.facing(order.side), limit)) {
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

    public void save(Consumer<Saved> snapshot) {
        SavedRoute saved = new SavedRoute();
        for (Piece piece : piecesOut()) {
            saved.route = piece.number;
            saved.port = piece.order.port.number();
            saved.id.set(piece.order.id);
            saved.market = piece.market.number();
            saved.price = piece.price;
            saved.qty = piece.qty;
            snapshot.accept(saved);
        }
    }

    public void restore(SavedRoute saved) {
        open(
                state.savedOrder(saved.port, saved.id),
                state.reference.markets.get(saved.market),
                saved.route,
                saved.price,
                saved.qty);
    }

    private void sendToBest(Order order) {
        AwayQuotes away = order.book.away;
        AwayMarket market = away.bestMarket(order.side);
        long price = away.facing(order.side);
        int qty = away.take(market, order.side, order.incoming);
        order.incoming -= qty;
        routed.route = state.numbers.nextRoute();
        open(order, market, routed.route, price, qty);
        routed.port = order.port.number();
        routed.id.set(order.id);
        routed.order = order.number;
        routed.market = market.number();
        routed.series = order.book.series.number();
        routed.side = order.side;
        routed.price = price;
        routed.qty = qty;
        routed.capacity = order.capacity;
        routed.reference = order.reference;
        routed.rangeLimit = order.rangeLimit;
        events.onEvent(routed);
    }

    private void open(Order order, AwayMarket market, int number, long price, int qty) {
        Piece piece = spare.isEmpty() ? new Piece(order, market) : spare.pop();
        piece.number = number;
        piece.order = order;
        piece.market = market;
        piece.price = price;
        piece.qty = qty;
        order.away += qty;
        out.put(number, piece);
    }
}

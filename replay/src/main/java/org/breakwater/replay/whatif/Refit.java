package org.breakwater.replay.whatif;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.RouteResult;

/**
 * Fits recorded answers, which name routed pieces, auctions and strategies by number, to a run in which those are
 * numbered otherwise.
 */
final class Refit {
    /** An order by its port and id, which are the same in both runs. The market is 0 for an auction. */
    private record Key(int port, String id, int market) {}

    private final Map<Integer, Key> recordedPieces = new HashMap<>();
    private final Map<Integer, Key> recordedAuctions = new HashMap<>();
    private final Map<Key, Integer> auctions = new HashMap<>();
    private final Map<Key, Deque<Routed>> pieces = new HashMap<>();
    private final Map<Integer, Key> ownPieces = new HashMap<>();

    long resultsDropped;
    long resultsChanged;

    void onRecorded(Event event) {
        if (event instanceof Routed piece) {
            recordedPieces.put(piece.route, keyOf(piece));
        } else if (event instanceof AuctionStarted started) {
            recordedAuctions.put(started.auction, new Key(started.port, started.id.toString(), 0));
        }
    }

    void onOwn(Event event) {
        if (event instanceof Routed piece) {
            pieces.computeIfAbsent(keyOf(piece), key -> new ArrayDeque<>()).add(Decoder.copyOf(piece));
            ownPieces.put(piece.route, keyOf(piece));
        } else if (event instanceof AuctionStarted started) {
            auctions.put(new Key(started.port, started.id.toString(), 0), started.auction);
        }
    }

    long unanswered() {
        return ownPieces.size();
    }

    /** False if there is no piece for it to answer. Before the runs diverge it is left as it is. */
    boolean fit(RouteResult result, boolean diverged) {
        Key key = diverged ? recordedPieces.get(result.route) : ownPieces.get(result.route);
        Deque<Routed> out = pieces.get(key);
        if (key == null || out == null) {
            resultsDropped += key == null ? 0 : 1;
            return key == null;
        }
        Routed piece = out.stream()
                .filter(each -> each.route == result.route)
                .findFirst()
                .orElse(out.element());
        boolean priceFits = result.price == Price.NONE || piece.side.takes(result.price, piece.price);
        if (diverged && (result.filled > piece.qty || !priceFits)) {
            resultsChanged++;
            result.filled = priceFits ? piece.qty : 0;
            result.price = priceFits ? result.price : Price.NONE;
        }
        result.route = piece.route;
        piece.qty -= result.filled;
        if (!result.partial || piece.qty == 0) {
            out.remove(piece);
            ownPieces.remove(piece.route);
            if (out.isEmpty()) {
                pieces.remove(key);
            }
        }
        return true;
    }

    void fit(Response response) {
        Key key = recordedAuctions.get(response.auction);
        if (key != null) {
            response.auction = auctions.getOrDefault(key, 0);
        }
    }

    static void fit(NewComplexOrder order, Strategies recorded) {
        if (order.legs.size() == 0
                && order.strategy > 0
                && order.strategy <= recorded.all().size()) {
            recorded.get(order.strategy).describe(order.legs);
            order.strategy = 0;
        }
    }

    static void fit(MassCancel cancel, Strategies recorded, Strategies own) {
        if (cancel.strategy > 0 && cancel.strategy <= recorded.all().size()) {
            List<String> wanted = formOf(recorded.get(cancel.strategy));
            cancel.strategy = own.all().stream()
                    .filter(each -> formOf(each).equals(wanted))
                    .mapToInt(Strategy::number)
                    .findFirst()
                    .orElse(Integer.MAX_VALUE);
        }
    }

    private static List<String> formOf(Strategy strategy) {
        return strategy.legs.stream()
                .map(leg -> strategy.venue() + " " + leg.side() + " " + leg.ratio() + " " + leg.series())
                .toList();
    }

    private static Key keyOf(Routed piece) {
        return new Key(piece.port, piece.id.toString(), piece.market);
    }
}

package org.breakwater.cli.demo;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Returned;
import org.breakwater.engine.messages.event.Routed;

/** The routed pieces that are still out, each with the size that it has left. */
final class PiecesOut implements EventSink {
    private final Map<Integer, Routed> pieces = new TreeMap<>();

    @Override
    public void onEvent(Event event) {
        if (event instanceof Routed piece) {
            pieces.put(piece.route, Decoder.copyOf(piece));
        } else if (event instanceof FilledAway fill) {
            pieces.computeIfPresent(fill.route, (route, piece) -> {
                piece.qty -= fill.qty;
                return piece.qty > 0 ? piece : null;
            });
        } else if (event instanceof Returned returned) {
            pieces.remove(returned.route);
        }
    }

    List<Routed> all() {
        return List.copyOf(pieces.values());
    }
}

package org.breakwater.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.Saved;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;

/** The engine's state as a run of frames, which a field added at the end of one leaves readable. */
final class Snapshot {
    private final Engine engine;
    private final State state;
    private final ClientId id = new ClientId();

    Snapshot(Engine engine) {
        this.engine = engine;
        this.state = engine.state;
    }

    void write(Encoder out) {
        out.begin(Saved.CLOCK.code());
        out.put(engine.rulesVersion).put(engine.clock.now()).end();
        state.reference.save(out);
        state.numbers.save(out);
        state.usedIds.save(out);
        engine.sessions.save(out);
        state.blocks.save(out);
        state.books.forEachAway(quotes -> quotes.save(out));
        state.books.forEachResting(order -> writeOrder(out, order));
        offTheBook().forEach(order -> writeOrder(out, order));
        engine.flashes.save(out);
        engine.router.save(out);
    }

    void read(Decoder in) {
        while (in.hasNext()) {
            switch (Saved.WORDS.ofCode(in.begin())) {
                case CLOCK -> {
                    engine.useRules(in.takeInt());
                    engine.clock.advanceTo(in.take());
                }
                case DEFINITIONS -> state.reference.restore(in);
                case NUMBERS -> state.numbers.restore(in);
                case USED_IDS -> state.usedIds.restore(in);
                case SESSION -> engine.sessions.restore(in);
                case ORDER -> readOrder(in);
                case BLOCK -> state.blocks.restore(in, state.reference);
                case AWAY_QUOTE ->
                    state.books
                            .away(state.reference.series.get(in.takeInt()))
                            .set(
                                    state.reference.markets.get(in.takeInt()),
                                    in.takeOptional(),
                                    in.takeInt(),
                                    in.takeOptional(),
                                    in.takeInt());
                case FLASH -> engine.flashes.restoreFlash(in);
                case RESPONSE -> engine.flashes.restoreResponse(in);
                case ROUTE -> engine.router.restore(in);
            }
            in.requireEnd();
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

    private static void writeOrder(Encoder out, Order order) {
        out.begin(Saved.ORDER.code());
        out.put(order.port.number()).put(order.identifier.number()).put(order.book.series.number());
        out.put(order.side.code()).put(order.isQuote).put(order.id);
        out.put(order.number).put(order.qty).putOptional(order.price);
        out.put(order.tif.code()).put(order.capacity.code());
        out.put(order.priority).put(order.resting).put(order.filled).put(order.incoming);
        out.put(order.mayFlash).put(order.mayRoute).putOptional(order.reference).putOptional(order.rangeLimit);
        out.put(order.isSweep).put(order.isIso).put(order.cancelOnReturn == null ? 0 : order.cancelOnReturn.code());
        out.end();
    }

    private void readOrder(Decoder in) {
        Port port = state.reference.ports.get(in.takeInt());
        Identifier identifier = state.reference.identifiers.get(in.takeInt());
        Book book = state.books.of(port.venue(), state.reference.series.get(in.takeInt()));
        Side side = Side.WORDS.ofCode(in.takeInt());
        boolean isQuote = in.takeBoolean();
        in.take(id);
        Order order = isQuote
                ? engine.quotes.of(port, identifier, book).side(side)
                : state.live.add(port, identifier, book, id);
        order.port = port;
        order.begin(in.take(), side, in.takeInt(), in.takeOptional());
        order.tif = TimeInForce.WORDS.ofCode(in.takeInt());
        order.capacity = Capacity.WORDS.ofCode(in.takeInt());
        order.priority = in.take();
        int resting = in.takeInt();
        order.filled = in.takeInt();
        order.incoming = in.takeInt();
        order.mayFlash = in.takeBoolean();
        order.mayRoute = in.takeBoolean();
        order.reference = in.takeOptional();
        order.rangeLimit = in.takeOptional();
        order.isSweep = in.takeBoolean();
        order.isIso = in.takeBoolean();
        order.cancelOnReturn = in.optionalWord("cancelOnReturn", null, CancelReason.WORDS);
        if (resting > 0) {
            book.side(side).add(order, order.price, resting);
        }
    }
}

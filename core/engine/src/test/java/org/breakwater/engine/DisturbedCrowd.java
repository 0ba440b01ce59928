package org.breakwater.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.ReferenceData;

/** A crowded series in which orders are also cancelled, replaced, flashed and routed, amid everything else. */
final class DisturbedCrowd extends RandomMarket {
    private final RandomMarket crowd;
    private final RandomMarket others;
    private final List<Accepted> accepted = new ArrayList<>();
    private final Deque<Integer> routes = new ArrayDeque<>();
    private boolean hasSwept;

    DisturbedCrowd(long seed, ReferenceData reference) {
        super(seed, reference);
        crowd = new CrowdedMarket(seed, reference);
        others = new RandomSideDoors(seed + 1, reference);
    }

    @Override
    public long now() {
        return others.now() + now - Fixture.START;
    }

    @Override
    public Input next() {
        if (hasSwept && chance(2)) {
            return routes.isEmpty() || chance(2) ? tick() : result();
        }
        hasSwept = false;
        int roll = random.nextInt(100);
        if (roll < 12 && !accepted.isEmpty()) {
            return amendmentOf(accepted.get(Math.max(0, accepted.size() - 1 - random.nextInt(15))));
        }
        Input input = roll < 45 ? others.next() : roll < 50 ? awayQuote() : roll < 54 ? cross() : crowd.next();
        if (roll >= 54 && input instanceof NewOrder order) {
            order.id.set("c" + order.id);
            hasSwept = order.qty > 20;
            order.flash = order.capacity == Capacity.CUSTOMER;
            order.block = order.qty >= 50 && chance(3);
            order.minQty = order.tif == TimeInForce.IOC && chance(2) ? (order.qty + 1) / 2 : 0;
        }
        return input;
    }

    @Override
    public void onEvent(Event event) {
        others.onEvent(event);
        if (event instanceof Accepted order && order.series == 2) {
            accepted.add(Decoder.copyOf(order));
        } else if (event instanceof Routed piece) {
            routes.push(piece.route);
        }
    }

    private Input tick() {
        now += random.nextInt(100) * Times.MILLISECOND;
        Tick tick = new Tick();
        tick.due = now();
        return tick;
    }

    private Input result() {
        RouteResult result = new RouteResult();
        result.route = routes.pop();
        return result;
    }

    private Input amendmentOf(Accepted order) {
        CancelOrder cancel = new CancelOrder();
        ReplaceOrder replace = new ReplaceOrder();
        cancel.port = order.port;
        cancel.id.set(order.id);
        replace.port = order.port;
        replace.id.set(order.id);
        replace.newId.set("r" + random.nextInt());
        replace.qty = 1 + random.nextInt(20);
        replace.price = order.price;
        return chance(3) ? replace : cancel;
    }

    private Input awayQuote() {
        AwayQuote quote = new AwayQuote();
        quote.market = 1 + random.nextInt(2);
        quote.series = 2;
        quote.bid = (197 + random.nextInt(4)) * Price.CENT;
        quote.ask = quote.bid + (1 + random.nextInt(4)) * Price.CENT;
        quote.bidQty = random.nextInt(2) * random.nextInt(10);
        quote.askQty = random.nextInt(2) * random.nextInt(10);
        return quote;
    }

    private Input cross() {
        Cross cross = from(reference.ports.find("BOTTO"), chance(2) ? Cross.pim() : Cross.facilitation());
        cross.id.set("x" + random.nextInt());
        cross.counterId.set("y" + random.nextInt());
        cross.series = 2;
        cross.side = pick(List.of(Side.values()));
        cross.qty = 50 + random.nextInt(50);
        cross.price = (199 + random.nextInt(3)) * Price.CENT;
        return cross;
    }
}

package org.breakwater.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.DefinePrimary;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/** One series with many orders at few prices, large orders that sweep them, stops, and halts that end in an opening. */
final class CrowdedMarket extends RandomMarket {
    private final Deque<Input> queued = new ArrayDeque<>();
    private boolean isHalted;

    CrowdedMarket(long seed, ReferenceData reference) {
        super(seed, reference);
        DefinePrimary primary = new DefinePrimary();
        primary.name = "QQQ/ISE";
        primary.badge = "123A";
        queued.add(primary);
        for (Port port : reference.ports.listed()) {
            Login login = new Login();
            login.port = port.number();
            queued.add(login);
        }
    }

    @Override
    public Input next() {
        if (!queued.isEmpty()) {
            return queued.remove();
        }
        if (chance(isHalted ? 30 : 100)) {
            isHalted = !isHalted;
            Halt halt = isHalted ? Halt.begin() : Halt.end();
            halt.series = 2;
            halt.venue = reference.number(NameKind.VENUE, "ISE");
            halt.operator = "ops";
            return halt;
        }
        Port port = reference.ports.find(
                pick(List.of("AFIX", "AFIX", "BFIX", "BOTTO", "MOTTO", "MSQF", "AFIXN", "MOTTON")));
        return port.protocol() == Protocol.SQF ? quoteOn(port) : orderOn(port);
    }

    private Input quoteOn(Port port) {
        NewQuote quote = from(port, new NewQuote());
        quote.identifier = pick(port.identifiers()).number();
        quote.series = 2;
        quote.bid = (198 + random.nextInt(3)) * Price.CENT;
        quote.ask = quote.bid + (1 + random.nextInt(3)) * Price.CENT;
        quote.bidQty = 1 + random.nextInt(60);
        quote.askQty = 1 + random.nextInt(60);
        return quote;
    }

    private Input orderOn(Port port) {
        NewOrder order = from(port, new NewOrder());
        boolean sweeps = chance(10);
        order.id.set(newId(port));
        order.series = 2;
        order.side = pick(List.of(Side.values()));
        order.qty = 1 + random.nextInt(sweeps ? 150 : 20);
        order.price =
                200 * Price.CENT + order.side.rank((sweeps ? random.nextInt(4) : -random.nextInt(3)) * Price.CENT);
        order.capacity = pick(List.of(Capacity.CUSTOMER, Capacity.FIRM, Capacity.FIRM));
        order.tif = sweeps ? pick(List.of(TimeInForce.DAY, TimeInForce.IOC, TimeInForce.FOK)) : TimeInForce.DAY;
        if (chance(5)) {
            order.display = 1 + random.nextInt(3);
            order.refillAlways = chance(2);
        } else if (chance(8)) {
            order.stop = 200 * Price.CENT + order.side.rank((1 + random.nextInt(2)) * Price.CENT);
            order.price = order.stop;
        }
        return order;
    }
}

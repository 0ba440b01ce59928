package org.breakwater.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/** Seeded orders, cancels, replaces and quotes, close enough in price to meet, and now and then wrong. */
public class RandomTrading {
    protected final Random random;
    protected final ReferenceData reference;
    private final Map<Port, Integer> lastId = new HashMap<>();

    public RandomTrading(long seed, ReferenceData reference) {
        this.random = new Random(seed);
        this.reference = reference;
    }

    public List<Input> logins() {
        return reference.ports.listed().stream()
                .<Input>map(port -> from(port, new Login()))
                .toList();
    }

    public Input next() {
        Port port = pick(reference.ports.listed());
        if (port.protocol() == Protocol.SQF) {
            return quote(port);
        }
        int roll = random.nextInt(10);
        return roll < 6 ? order(port) : roll < 7 ? cancel(port) : replace(port);
    }

    protected NewOrder order(Port port) {
        NewOrder order = from(port, new NewOrder());
        order.id.set(chance(40) ? recentId(port) : newId(port));
        order.identifier = identifierOf(port);
        order.series = series();
        order.side = pick(List.of(Side.values()));
        order.qty = qty();
        order.price = chance(15) ? Price.NONE : price(order.side);
        order.tif = chance(4) ? timeInForce(port) : TimeInForce.DAY;
        order.capacity = pick(List.of(Capacity.values()));
        return order;
    }

    private CancelOrder cancel(Port port) {
        CancelOrder cancel = from(port, new CancelOrder());
        cancel.id.set(recentId(port));
        return cancel;
    }

    private ReplaceOrder replace(Port port) {
        ReplaceOrder replace = from(port, new ReplaceOrder());
        replace.id.set(recentId(port));
        replace.newId.set(newId(port));
        replace.qty = qty();
        replace.price = chance(30) ? Price.NONE : price(pick(List.of(Side.values())));
        replace.tif = chance(6) ? timeInForce(port) : null;
        return replace;
    }

    private NewQuote quote(Port port) {
        NewQuote quote = from(port, new NewQuote());
        quote.identifier = pick(port.identifiers()).number();
        quote.series = series();
        quote.bid = price(Side.BUY);
        quote.bidQty = chance(8) ? 0 : qty();
        quote.ask = price(Side.SELL);
        quote.askQty = chance(8) ? 0 : qty();
        return quote;
    }

    protected TimeInForce timeInForce(Port port) {
        return pick(List.of(
                TimeInForce.DAY,
                TimeInForce.IOC,
                TimeInForce.FOK,
                port.protocol() == Protocol.OTTO ? TimeInForce.DAY : TimeInForce.GTC));
    }

    /** A drop copy may name none. */
    protected int identifierOf(Port port) {
        return port.identifiers().isEmpty()
                ? Directory.NONE
                : pick(port.identifiers()).number();
    }

    protected int series() {
        return chance(4) ? 2 : 1;
    }

    protected int qty() {
        return chance(100) ? -random.nextInt(2) : 1 + random.nextInt(chance(3) ? 60 : 10);
    }

    /** Mostly near the touch, and sometimes far enough away to leave holes in the ladder. */
    protected long price(Side side) {
        int ticksAway = chance(8) ? random.nextInt(60) - 6 : random.nextInt(6) - 2;
        return 2 * Price.DOLLAR - side.rank(ticksAway * 5L * Price.CENT) + (chance(30) ? Price.CENT : 0);
    }

    protected String newId(Port port) {
        return id(lastId.merge(port, 1, Integer::sum));
    }

    private String recentId(Port port) {
        return id(lastId.getOrDefault(port, 0) - random.nextInt(6));
    }

    private static String id(int number) {
        return "order-number-ab".substring(0, Math.floorMod(number * 7, 16)) + number;
    }

    protected boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    protected <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    protected static <I extends PortInput> I from(Port port, I input) {
        input.port = port.number();
        return input;
    }
}

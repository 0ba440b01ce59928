package org.breakwater.engine;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.AddStrategy;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.DefineClass;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/** The wide day, with complex orders in its busy series, and rulings on its trades. */
public class ComplexDay extends WideDay {
    /**
     * Series, each with its signed ratio: a diagonal, two verticals, a ratio, a strangle, two that never leg in, and
     * three and four legs.
     */
    private static final int[][] STRATEGIES = {
        {1, 1, 71, -1},
        {1, 1, 71, -1},
        {71, 1, 201, -1},
        {140, 1, 70, -1},
        {1, 2, 70, -3},
        {1, 1, 70, 1},
        {2, 1, 3, -1},
        {1, 1, 71, 1},
        {1, 1, 70, 1, 71, 1},
        {1, 1, 71, -2, 70, 1},
        {1, 1, 71, -1, 70, -1, 140, 1}
    };

    private final List<NewComplexOrder> sent = new ArrayList<>();
    private boolean begun;
    private Traded lastTrade;

    public ComplexDay(long seed, ReferenceData reference, boolean rolls) {
        super(seed, reference, rolls);
    }

    @Override
    public Input next() {
        if (!begun) {
            begun = true;
            DefineClass fewLevels = new DefineClass();
            fewLevels.name = "XYZ";
            fewLevels.priceLevels = 1 + random.nextInt(2);
            return fewLevels;
        }
        if (lastTrade != null && chance(60)) {
            return ruling();
        }
        Input usual = super.next();
        if (usual instanceof NewOrder order && chance(3)) {
            return withMemo(complexOrder(reference.ports.get(order.port)));
        }
        if (usual instanceof AwayQuote quote && chance(2)) {
            quote.bidQty = 0;
            quote.askQty = 0;
        }
        return usual instanceof ReplaceOrder && !sent.isEmpty() && chance(3) ? withMemo(change()) : usual;
    }

    @Override
    public void onEvent(Event event) {
        super.onEvent(event);
        if (event instanceof Traded trade) {
            lastTrade = Decoder.copyOf(trade);
        }
    }

    private Input ruling() {
        Ruling ruling = chance(2) ? Ruling.bust() : Ruling.adjust();
        ruling.trade = lastTrade.trade;
        ruling.price = price(Side.BUY);
        ruling.reason = "a test";
        ruling.operator = "ops";
        Ruling.Trade trade = ruling.trades.add();
        trade.trade = lastTrade.trade;
        trade.venue = lastTrade.venue;
        trade.series = lastTrade.series;
        trade.price = lastTrade.price;
        trade.qty = lastTrade.qty;
        for (Side side : Side.values()) {
            Ruling.Party party = trade.parties.add();
            party.side = side;
            party.port = side == Side.BUY ? lastTrade.buyPort : lastTrade.sellPort;
            party.identifier = side == Side.BUY ? lastTrade.buyIdentifier : lastTrade.sellIdentifier;
            party.id.set(side == Side.BUY ? lastTrade.buyer : lastTrade.seller);
            party.executed = lastTrade.qty;
        }
        return ruling;
    }

    private Input complexOrder(Port port) {
        int[] strategy = STRATEGIES[random.nextInt(chance(2) ? 1 : STRATEGIES.length)];
        NewComplexOrder order = from(port, new NewComplexOrder());
        order.id.set(newId(port));
        order.identifier = identifierOf(port);
        Side written = pick(List.of(Side.values()));
        int first = random.nextInt(strategy.length / 2);
        for (int i = 0; i < strategy.length; i += 2) {
            int at = (i + 2 * first) % strategy.length;
            order.legs
                    .add()
                    .set(strategy[at], strategy[at + 1] > 0 ? written : written.opposite(), Math.abs(strategy[at + 1]));
        }
        if (chance(30)) {
            AddStrategy add = from(port, new AddStrategy());
            add.id.set(order.id);
            order.legs.stream().forEach(leg -> add.legs.add().set(leg.series, leg.side, leg.ratio));
            return add;
        }
        order.side = pick(List.of(Side.values()));
        order.qty = qty();
        order.price = chance(12) ? Price.NONE : netPrice(order);
        order.tif = chance(3) ? timeInForce(port) : TimeInForce.DAY;
        order.expires = order.tif == TimeInForce.GTD ? "2030-01-08" : "";
        order.capacity = pick(List.of(Capacity.values()));
        order.allOrNone = order.tif == TimeInForce.IOC && chance(2);
        order.dntt = chance(6);
        sent.add(Decoder.copyOf(order));
        return order;
    }

    private Input change() {
        NewComplexOrder order = sent.get(Math.max(0, sent.size() - 1 - random.nextInt(8)));
        Port port = reference.ports.get(order.port);
        if (chance(3)) {
            CancelOrder cancel = from(port, new CancelOrder());
            cancel.id.set(order.id);
            return cancel;
        }
        ReplaceOrder replace = from(port, new ReplaceOrder());
        replace.id.set(order.id);
        replace.newId.set(newId(port));
        replace.qty = qty();
        replace.price = chance(3) ? order.price : netPrice(order);
        replace.tif = chance(5) ? timeInForce(port) : null;
        replace.dntt = pick(List.of(Election.values()));
        order.id.set(replace.newId);
        return replace;
    }

    private long netPrice(NewComplexOrder order) {
        long middle = order.legs.stream()
                .mapToLong(leg -> leg.side.rank(2 * Price.DOLLAR * leg.ratio))
                .sum();
        return middle + order.side.rank((random.nextInt(chance(3) ? 70 : 25) - 12) * Price.CENT);
    }
}

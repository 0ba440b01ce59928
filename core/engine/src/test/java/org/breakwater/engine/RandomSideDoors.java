package org.breakwater.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.DefineLimit;
import org.breakwater.engine.messages.input.DefineMarket;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/**
 * The random day, with more of what reaches the market by another way than a new order: and time that passes unticked.
 */
public final class RandomSideDoors extends RandomDay {
    /** A series that only the scripts trade in, since they need several steps to go undisturbed. */
    private static final int QUIET = 4;

    private final Deque<Input> script = new ArrayDeque<>();

    public RandomSideDoors(long seed, ReferenceData reference) {
        super(seed, reference, false);

        DefineMarket sister = new DefineMarket();
        sister.name = "GEMX";
        DefineSeries expired = new DefineSeries();
        expired.name = "XYZ300104C00100000";
        expired.underlying = "XYZ";
        DefineSeries quiet = new DefineSeries();
        quiet.name = "QQQ300118P00400000";
        quiet.underlying = "QQQ";
        DefineLimit limit = new DefineLimit();
        limit.name = "ALPHA/volume";
        limit.counts = Measure.CONTRACTS;
        limit.max = 60;
        limit.window = Times.SECOND / 4;
        limit.cancel = true;
        script.addAll(List.of(sister, expired, quiet, limit));
    }

    @Override
    public Input next() {
        if (!script.isEmpty()) {
            Input next = script.remove();
            if (next instanceof Tick tick) {
                now += Times.SECOND;
                tick.due = now;
            }
            return next;
        }
        int roll = random.nextInt(1_000);
        if (roll < 3) {
            now += chance(20) ? 10 * 3_600 * Times.SECOND : random.nextInt(12) * Times.SECOND;
            return chance(3) ? super.next() : new Restart();
        }
        if (roll < 15) {
            return haltOrLimitState(roll < 6);
        }
        if (roll < 22) {
            scriptReopening();
        } else if (roll < 24) {
            scriptPim();
        }
        Input input = super.next();
        if (input instanceof AwayQuote quote && chance(3)) {
            quote.market = 3;
        }
        return input;
    }

    @Override
    protected int series() {
        return chance(60) ? 3 : super.series();
    }

    @Override
    protected NewOrder order(Port port) {
        NewOrder order = super.order(port);
        order.iso |= chance(10) && order.price != Price.NONE;
        order.price = order.block && chance(2) ? order.price + order.side.rank(40 * Price.CENT) : order.price;
        order.tif = order.block && chance(2) ? TimeInForce.FOK : order.tif;
        return order;
    }

    /** A halt in which a sweep rests, or orders gather on and beyond a quote of any width, and then the reopening. */
    private void scriptReopening() {
        Side side = pick(List.of(Side.values()));
        long touch = 2 * Price.DOLLAR + side.rank(10 * Price.CENT);
        NewOrder first = quietOrder("BFIX", side, touch);
        first.iso = chance(2);
        first.tif = first.iso ? TimeInForce.DAY : TimeInForce.OPG;
        NewQuote quote = from(reference.ports.find("MSQF"), new NewQuote());
        long width = (chance(3) ? 20 : 60) * Price.CENT;
        quote.series = QUIET;
        quote.bid = side == Side.BUY ? touch - width : touch;
        quote.ask = quote.bid + width;
        quote.bidQty = pick(List.of(10, 300));
        quote.askQty = quote.bidQty;
        AwayQuote away = new AwayQuote();
        away.market = 1;
        away.series = QUIET;
        away.bid = 199 * Price.CENT;
        away.ask = 201 * Price.CENT;
        away.bidQty = 10 * random.nextInt(2);
        away.askQty = away.bidQty;
        List<Input> meanwhile = new ArrayList<>(List.of(quote, away));
        for (int more = random.nextInt(6); more > 0; more--) {
            meanwhile.add(quietOrder(
                    pick(List.of("AFIX", "BFIX")),
                    chance(4) ? side.opposite() : side,
                    touch + side.rank(random.nextInt(60) * Price.CENT)));
        }
        Collections.shuffle(meanwhile, random);
        Halt halt = Halt.begin();
        Halt reopen = Halt.end();
        for (Halt each : List.of(halt, reopen)) {
            each.series = QUIET;
            each.operator = "ops";
        }
        script.addAll(first.iso ? List.of(first, halt) : List.of(halt, first));
        script.addAll(meanwhile);
        script.add(reopen);
        for (int seconds = 8 * random.nextInt(2); seconds > 0; seconds--) {
            script.addAll(List.of(from(reference.ports.get(quote.port), new Heartbeat()), new Tick()));
        }
    }

    private NewOrder quietOrder(String port, Side side, long price) {
        NewOrder order = from(reference.ports.find(port), new NewOrder());
        order.id.set(newId(reference.ports.get(order.port)));
        order.series = QUIET;
        order.side = side;
        order.qty = 1 + random.nextInt(chance(2) ? 10 : 90);
        order.price = price;
        return order;
    }

    /** A PIM, and an order that may only add liquidity. */
    private void scriptPim() {
        Cross pim = from(reference.ports.find("BFIX"), Cross.pim());
        Port port = reference.ports.get(pim.port);
        pim.id.set(newId(port));
        pim.counterId.set(newId(port));
        pim.series = QUIET;
        pim.side = pick(List.of(Side.values()));
        pim.qty = 10;
        pim.price = 2 * Price.DOLLAR;
        NewOrder adds = quietOrder("BFIX", pick(List.of(Side.values())), price(pim.side));
        adds.addLiquidity = pick(List.of(AddLiquidity.values()));
        script.addAll(List.of(pim, adds));
    }

    /** Halts of a class and of its series overlap, and end in either order. */
    private Halt haltOrLimitState(boolean begins) {
        Halt halt = begins ? Halt.begin() : Halt.end();
        boolean whole = !chance(3);
        halt.underlying = whole ? 1 : 0;
        halt.series = whole ? 0 : 1;
        halt.limitState = whole && chance(2);
        halt.operator = "ops";
        return halt;
    }
}

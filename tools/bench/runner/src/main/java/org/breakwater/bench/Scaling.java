package org.breakwater.bench;

import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.Logout;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.sequencer.SimpleListing;

/**
 * Shows that a protection's cost does not grow with what it leaves alone. Each figure is the large case over the small.
 */
final class Scaling {
    private static final int ROUNDS = 7;
    private static final int SAMPLES = 300;
    private static final int KILLED_ORDERS = 100;

    private final Encoder events = new Encoder();
    private final Engine engine = new Engine(events);
    private final NewOrder order = new NewOrder();
    private final Random random = new Random(1);
    private final int ports;
    private long now;
    private int ids;

    /** Port 1 is the one that is killed or falls silent. */
    private Scaling(int ports) {
        this.ports = ports;
        SimpleListing listing = new SimpleListing()
                .venue("ISE", Rulebook.ISE, Price.NONE)
                .series(Ticks.ALL_PENNY, Osi.parse("XYZ400120C00100000"))
                .trader("ONE", Protocol.OTTO, "ISE");
        IntStream.rangeClosed(2, ports).forEach(port -> listing.trader("T" + port, Protocol.FIX, "ISE"));
        listing.definitions().forEach(this::apply);
        Login login = new Login();
        for (login.port = 1; login.port <= ports; login.port++) {
            apply(login);
        }
    }

    static void addTo(Figures figures) {
        figures.add("killCostRatio", killCost(), "killing 100 orders among 1,000,000, over among 10,000");
        figures.add("tickCostRatio", tickCost(), "a tick among 10,000 idle sessions, over among 100");
    }

    private static Spread killCost() {
        Scaling small = new Scaling(2).withOtherOrders(10_000);
        Scaling large = new Scaling(2).withOtherOrders(1_000_000);
        return ratio(large::timeKill, small::timeKill);
    }

    private static Spread tickCost() {
        return ratio(new Scaling(10_000)::timeTick, new Scaling(100)::timeTick);
    }

    private static Spread ratio(LongSupplier large, LongSupplier small) {
        System.gc();
        // The first rounds are the compiler's.
        return Spread.of(IntStream.range(0, 3 * ROUNDS)
                .mapToDouble(round -> median(large) / median(small))
                .skip(2 * ROUNDS));
    }

    private static double median(LongSupplier sample) {
        return Spread.of(LongStream.generate(sample).limit(SAMPLES).asDoubleStream())
                .median();
    }

    private Scaling withOtherOrders(int count) {
        enter(2, count);
        return this;
    }

    private long timeKill() {
        enter(1, KILLED_ORDERS);
        Kill kill = new Kill();
        kill.port = 1;
        int before = engine.market().live.size();
        long nanos = time(kill);
        if (before - engine.market().live.size() != KILLED_ORDERS) {
            throw new IllegalStateException("the kill did not take its orders");
        }
        Reentry reentry = new Reentry();
        reentry.venue = 1;
        reentry.identifier = 1;
        reentry.operator = "ops";
        reentry.caller = "desk";
        apply(reentry);
        return nanos;
    }

    /** A tick that logs one port off, while all the others are logged in and idle. */
    private long timeTick() {
        if (now % (10 * Times.SECOND) == 0) {
            Heartbeat heartbeat = new Heartbeat();
            for (heartbeat.port = 2; heartbeat.port <= ports; heartbeat.port++) {
                apply(heartbeat);
            }
        }
        Logout logout = new Logout();
        logout.port = 1;
        apply(logout);
        Login login = new Login();
        login.port = 1;
        login.timeout = 100 * Times.MILLISECOND;
        apply(login);
        now += login.timeout;
        Tick tick = new Tick();
        tick.due = now;
        long nanos = time(tick);
        if (events.length() == 0) {
            throw new IllegalStateException("the tick did not log the port off");
        }
        return nanos;
    }

    private void enter(int port, int count) {
        order.port = port;
        order.series = 1;
        order.qty = 1;
        for (int i = 0; i < count; i++) {
            order.id.set(Integer.toString(++ids));
            order.price = (1 + random.nextInt(1_000)) * Price.CENT;
            apply(order);
        }
    }

    private long time(Input input) {
        long start = System.nanoTime();
        apply(input);
        return System.nanoTime() - start;
    }

    private void apply(Input input) {
        events.clear();
        engine.apply(now, input);
    }
}

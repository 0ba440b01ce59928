package org.breakwater.bench.options;

import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.Input;

/** The engine alone under a {@link Market}, with every event encoded. The second argument is the number of series. */
public final class OptionsTrial {
    private static final int ROUNDS = 40_000;

    private final Encoder events = new Encoder();
    private final int[] counts = new int[256];
    private final Engine engine = new Engine(event -> {
        events.onEvent(event);
        counts[event.type().code()]++;
    });
    private long now;

    OptionsTrial() {}

    public static void main(String[] arguments) throws Exception {
        Readings.print(() -> new OptionsTrial().run(Integer.parseInt(arguments[1]), ROUNDS));
    }

    Readings run(int series, int rounds) {
        Market market = new Market(series, this::apply);
        long empty = bytesInUse();
        Market.listing(series).forEach(this::apply);
        market.logIn();
        market.quoteAway();
        engine.reference()
                .series
                .all()
                .forEach(each ->
                        engine.market().books.of(engine.reference().venues.get(1), each));
        long listed = bytesInUse();
        market.fill();
        timeRounds(market, rounds);
        double nanos = timeRounds(market, rounds);
        long filled = bytesInUse();
        long[] resting = {0};
        engine.market().books.forEach(book -> {
            resting[0] += book.resting().size();
            engine.market().books.packQuotes();
        });
        if (count(EventType.REJECTED) + count(EventType.QUOTE_REJECTED) + count(EventType.QUOTE_CANCELLED) > 0
                || count(EventType.TRADED) < rounds) {
            throw new IllegalStateException("the load did not run as it is meant to");
        }
        return new Readings()
                .put("nanos", nanos / rounds / Market.MESSAGES_IN_A_ROUND)
                .put("resting", (double) resting[0])
                .put("bytesPerSeries", (double) (listed - empty) / series)
                .put("bytesPerResting", (double) (filled - listed) / resting[0]);
    }

    private double timeRounds(Market market, int rounds) {
        long start = System.nanoTime();
        for (int i = 0; i < rounds; i++) {
            market.round();
        }
        return (double) (System.nanoTime() - start);
    }

    private int count(EventType type) {
        return counts[type.code()];
    }

    private void apply(Input input) {
        events.clear();
        now += 10_000;
        engine.apply(now, input);
    }

    /** On the heap and off it. */
    private static long bytesInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()
                + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                        .mapToLong(pool -> pool.getMemoryUsed())
                        .sum();
    }
}

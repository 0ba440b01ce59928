package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.orders.UsedIds;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;

class MatchingPropertiesTest {
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void theFastBookAgreesWithTheNaiveOne(@ForAll long seed) {
        List<String> events = new ArrayList<>();
        Engine engine = Fixture.engine(Price.NONE, event -> events.add(describe(event)));
        NaiveExchange naive = new NaiveExchange(engine.reference());
        RandomTrading trading = new RandomTrading(seed, engine.reference());
        trading.logins().forEach(login -> engine.apply(Fixture.START, login));
        long trades = 0;

        for (int step = 0; step < 2_000; step++) {
            Input input = trading.next();
            events.clear();
            engine.apply(Fixture.START, input);
            assertThat(events).as("seed %d, step %d", seed, step).isEqualTo(naive.apply((PortInput) input));
            trades +=
                    events.stream().filter(event -> event.startsWith("traded")).count();
        }

        assertThat(trades).isGreaterThan(200);
        for (Venue venue : engine.reference().venues.listed()) {
            for (Series series : engine.reference().series.listed()) {
                for (Side side : Side.values()) {
                    List<String> book = new ArrayList<>();
                    engine.market()
                            .books
                            .of(venue, series)
                            .forEachResting(
                                    side, order -> book.add(order.id() + " " + order.resting() + "@" + order.price()));
                    assertThat(book).isEqualTo(naive.book(venue, series.number(), side == Side.BUY));
                }
            }
        }
    }

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void aRejectedInputChangesNothing(@ForAll long seed) {
        List<EventType> events = new ArrayList<>();
        Engine engine = Fixture.engine(Price.NONE, event -> events.add(event.type()));
        RandomTrading trading = new RandomTrading(seed, engine.reference());
        trading.logins().forEach(login -> engine.apply(Fixture.START, login));
        int rejects = 0;

        for (int step = 0; step < 500; step++) {
            byte[] before = Fixture.snapshot(engine);
            events.clear();
            engine.apply(Fixture.START, trading.next());
            if (events.equals(List.of(EventType.REJECTED)) || events.contains(EventType.QUOTE_REJECTED)) {
                assertThat(Fixture.snapshot(engine))
                        .as("seed %d, step %d", seed, step)
                        .isEqualTo(before);
                rejects++;
            }
        }

        assertThat(rejects).isPositive();
    }

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void anIdIsRefusedExactlyWhenItsPortHasUsedIt(@ForAll long seed) {
        Random random = new Random(seed);
        Engine engine = Fixture.engine(Price.NONE, event -> {});
        List<Port> ports = engine.reference().ports.listed();
        UsedIds usedIds = new UsedIds(engine.market());
        Set<String> plainSet = new HashSet<>();

        for (int i = 0; i < 20_000; i++) {
            engine.reference().useRules(2 + i / 3_000 % 2);
            Port port = ports.get(random.nextInt(2));
            String id = "x".repeat(random.nextInt(3) * 8)
                    + Integer.toString(random.nextInt(3_000), random.nextBoolean() ? 10 : 16);
            assertThat(usedIds.claim(port, ClientId.of(id)) == null).as(id).isEqualTo(plainSet.add(port + " " + id));
        }
    }

    private static String describe(Event event) {
        if (event instanceof Traded trade) {
            return "traded " + trade.qty + "@" + trade.price + " " + trade.buyer + " " + trade.seller;
        }
        return event instanceof Cancelled cancel
                ? "cancelled " + cancel.id + " " + cancel.qty
                : event.type().label();
    }
}

package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.reference.ReferenceData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProtectionPropertiesTest {
    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void theMarketsInvariantsHoldAfterEveryInput(@ForAll long seed) {
        run(seed, 2_000, RandomMarket::new);
    }

    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void theyHoldThroughAuctionsLimitsHaltsAndOpenings(@ForAll long seed) {
        run(seed, 2_000, (each, reference) -> new RandomDay(each, reference, true));
    }

    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void theyHoldOnEveryWayIntoTheMarket(@ForAll long seed) {
        run(seed, 2_000, RandomSideDoors::new);
    }

    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void theyHoldWithComplexOrdersMixedIn(@ForAll long seed) {
        run(seed, 2_000, WideDay::engine, (each, reference) -> new ComplexDay(each, reference, true));
    }

    @Test
    @Tag("long")
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void theyHoldOverMillionsOfInputs() {
        LongStream.rangeClosed(1, Long.getLong("days", 300)).parallel().forEach(seed -> {
            run(seed, 4_000, RandomSideDoors::new);
            run(seed, 4_000, WideDay::engine, (each, reference) -> new ComplexDay(each, reference, true));
        });
    }

    @Test
    void version1BreaksEachInvariantThatVersion2Brought() {
        Set<SideDoors.Fault> breaches = new HashSet<>();
        for (long seed = 1; seed <= 12; seed++) {
            List<EventSink> sinks = new ArrayList<>();
            SideDoors doors = new SideDoors(event -> sinks.forEach(sink -> sink.onEvent(event)));
            Engine engine = new Engine(doors);
            Restart restart = new Restart();
            restart.rules = 1;
            engine.apply(Fixture.START, restart);
            Fixture.definitions(Auditor.RANGE).forEach(definition -> engine.apply(Fixture.START, definition));
            RandomMarket market = new RandomSideDoors(seed, engine.reference());
            sinks.add(market);
            for (int step = 0; step < 10_000; step++) {
                Input input = market.next();
                doors.before(engine, input);
                engine.apply(market.now(), input);
                doors.after();
            }
            breaches.addAll(doors.breaches);
        }
        assertThat(breaches).containsExactlyInAnyOrder(SideDoors.Fault.values());
    }

    @Test
    void theRandomDayReachesEveryRule() {
        Set<String> seen = new TreeSet<>();
        LongStream.rangeClosed(1, 25)
                .forEach(seed ->
                        seen.addAll(reached(seed, 2_000, (each, reference) -> new RandomDay(each, reference, true))));
        LongStream.rangeClosed(1, 25)
                .forEach(seed -> seen.addAll(reached(
                        seed, 2_000, WideDay::engine, (each, reference) -> new ComplexDay(each, reference, true))));
        assertThat(seen)
                .containsAll(Share.WORDS.labels())
                .contains(
                        "price-level",
                        "complexFilled",
                        "displayed",
                        "triggered",
                        "repriced",
                        "limitPassed",
                        "phaseChanged",
                        "imbalance",
                        "expired",
                        "halted",
                        "quote-lapsed",
                        "self-trade",
                        "would-take",
                        "stop-reached",
                        "customer-priority");
    }

    @Test
    void theRandomMixReachesEveryProtection() {
        assertThat(reached(1, 10_000, RandomMarket::new))
                .contains(
                        "trade-range",
                        "trade-through",
                        "kill-switch",
                        "disconnect",
                        "auction-ended",
                        "timer",
                        "executable",
                        "met",
                        "withdrawn",
                        "routed",
                        "filledAway",
                        "returned",
                        "cancelPending",
                        "quotesPurged",
                        "quoteCancelled",
                        "reentryEnabled",
                        "loginRejected");
    }

    /** The kinds of event that a mix causes, with the reasons of its cancels, auctions and trades. */
    private static Set<String> reached(long seed, int inputs, BiFunction<Long, ReferenceData, RandomMarket> mix) {
        return reached(seed, inputs, ProtectionPropertiesTest::small, mix);
    }

    private static Set<String> reached(
            long seed,
            int inputs,
            Function<EventSink, Engine> listing,
            BiFunction<Long, ReferenceData, RandomMarket> mix) {
        Set<String> seen = new TreeSet<>();
        List<EventSink> sinks = new ArrayList<>();
        sinks.add(event -> seen.add(
                event instanceof Cancelled cancel
                        ? cancel.reason.label()
                        : event instanceof AuctionEnded end
                                ? end.cause.label()
                                : event instanceof Traded trade
                                        ? trade.share.label()
                                        : event.type().label()));
        Engine engine = listing.apply(event -> sinks.forEach(sink -> sink.onEvent(event)));
        RandomMarket market = mix.apply(seed, engine.reference());
        sinks.add(market);
        for (int step = 0; step < inputs; step++) {
            Input input = market.next();
            engine.apply(market.now(), input);
        }
        return seen;
    }

    private static Engine small(EventSink events) {
        return Fixture.engine(Auditor.RANGE, events);
    }

    private static void run(long seed, int inputs, BiFunction<Long, ReferenceData, RandomMarket> mix) {
        run(seed, inputs, ProtectionPropertiesTest::small, mix);
    }

    /** A twin is restored from a snapshot before each input, and must do the very same. */
    private static void run(
            long seed,
            int inputs,
            Function<EventSink, Engine> listing,
            BiFunction<Long, ReferenceData, RandomMarket> mix) {
        ComplexAuditor complex = new ComplexAuditor();
        Auditor auditor = new Auditor();
        Encoder events = new Encoder();
        List<EventSink> sinks = new ArrayList<>(List.of(events, auditor, complex));
        SideDoors doors = new SideDoors(event -> sinks.forEach(sink -> sink.onEvent(event)));
        Engine engine = listing.apply(doors);
        RandomMarket market = mix.apply(seed, engine.reference());
        sinks.add(market);
        Encoder twinEvents = new Encoder();
        Engine twin = listing.apply(twinEvents);

        for (int step = 0; step < inputs; step++) {
            Input input = market.next();
            try {
                events.clear();
                twinEvents.clear();
                auditor.before(engine, input);
                complex.before(engine, input);
                doors.before(engine, input);
                engine.apply(market.now(), input);
                auditor.after();
                complex.after();
                doors.after();
                assertThat(doors.breaches).as("breaches").isEmpty();

                twin.apply(market.now(), input);
                byte[] snapshot = Fixture.snapshot(engine);
                assertThat(twinEvents.toByteArray())
                        .as("events after a restore")
                        .isEqualTo(events.toByteArray());
                assertThat(Fixture.snapshot(twin)).as("state after a restore").isEqualTo(snapshot);
                twin = Engine.restore(snapshot, twinEvents);
                assertThat(Fixture.snapshot(twin)).as("a restored snapshot").isEqualTo(snapshot);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        "seed " + seed + ", step " + step + ": " + new TextForm().yaml(input, engine.reference()), e);
            }
        }
    }
}

package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.ReferenceData;
import org.junit.jupiter.api.Test;

class ProtectionPropertiesTest {
    @Property(tries = 25, shrinking = ShrinkingMode.OFF)
    void theMarketsInvariantsHoldAfterEveryInput(@ForAll long seed) {
        run(seed, 2_000, RandomMarket::new);
    }

    @Property(tries = 25, shrinking = ShrinkingMode.OFF)
    void theyHoldThroughAuctionsLimitsHaltsAndOpenings(@ForAll long seed) {
        run(seed, 2_000, (each, reference) -> new RandomDay(each, reference, true));
    }

    @Test
    void theRandomDayReachesEveryRule() {
        Set<String> seen = new TreeSet<>();
        LongStream.rangeClosed(1, 8)
                .forEach(seed -> seen.addAll(run(seed, 4_000, (each, reference) -> new RandomDay(each, reference, true))
                        .keySet()));
        assertThat(seen)
                .containsAll(Share.WORDS.labels())
                .contains(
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
        assertThat(run(1, 10_000, RandomMarket::new))
                .containsKeys(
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

    /** A twin is restored from a snapshot before each input, and must do the very same. */
    private static Map<String, Integer> run(long seed, int inputs, BiFunction<Long, ReferenceData, RandomMarket> mix) {
        Auditor auditor = new Auditor();
        Encoder events = new Encoder();
        List<EventSink> sinks = new ArrayList<>(List.of(events, auditor));
        Engine engine = Fixture.engine(Auditor.RANGE, event -> sinks.forEach(sink -> sink.onEvent(event)));
        RandomMarket market = mix.apply(seed, engine.reference());
        sinks.add(market);
        Encoder twinEvents = new Encoder();
        Engine twin = Fixture.engine(Auditor.RANGE, twinEvents);

        for (int step = 0; step < inputs; step++) {
            Input input = market.next();
            try {
                events.clear();
                twinEvents.clear();
                auditor.before(engine, input);
                engine.apply(market.now(), input);
                auditor.after();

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
        return auditor.seen;
    }
}

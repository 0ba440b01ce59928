package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.ReferenceData;

/** An engine that takes no fast path makes the same bytes: inputs, events and snapshots. */
class FastPathsTest {
    private static final int INPUTS = 6_000;
    private static final int INPUTS_BETWEEN_SNAPSHOTS = 20;

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void theyChangeNoEventAndNoSnapshot(@ForAll long seed) {
        Run fast = new Run();
        List<Run> made = new ArrayList<>();
        FastPaths.without(() -> made.add(new Run()));
        Run plain = made.get(0);
        AmendedDay day = new AmendedDay(seed, fast.engine.reference());
        fast.listener = day;
        for (int i = 1; i <= INPUTS; i++) {
            Input next = i == 1
                    ? new Restart()
                    : i % 2 == 0 && !fast.engine.market().backlog.isEmpty() ? new Tick() : day.next();
            Input input = Fixture.bounded(next, Fixture.stepsFor(seed));
            boolean saves = i % INPUTS_BETWEEN_SNAPSHOTS == 0;
            fast.apply(day.now(), input, saves);
            FastPaths.without(() -> plain.apply(day.now(), input, saves));

            String which = "seed " + seed + ", input " + i;
            assertThat(fast.input).as(which).isEqualTo(plain.input);
            if (!Arrays.equals(fast.events.toByteArray(), plain.events.toByteArray())) {
                assertThat(fast.told())
                        .as("%s: %s", which, fast.text.yaml(input, fast.engine.reference()))
                        .isEqualTo(plain.told());
            }
            assertThat(fast.events.toByteArray()).as(which).isEqualTo(plain.events.toByteArray());
            assertThat(fast.snapshot).as("the snapshot after %s", which).isEqualTo(plain.snapshot);
        }
    }

    /** An engine behind the journal's codec. */
    private static final class Run implements EventSink {
        final Encoder events = new Encoder();
        final TextForm text = new TextForm();
        final Decoder decoder = new Decoder();
        EventSink listener = event -> {};
        final Engine engine = WideDay.engine(this);
        byte[] input;
        byte[] snapshot;

        void apply(long timeNanos, Input request, boolean saves) {
            events.clear();
            input = Encoder.encode(request);
            engine.apply(timeNanos, decoder.wrap(input).nextInput());
            snapshot = saves ? Fixture.snapshot(engine) : snapshot;
        }

        @Override
        public void onEvent(Event event) {
            events.onEvent(event);
            listener.onEvent(event);
        }

        List<String> told() {
            List<String> lines = new ArrayList<>();
            for (Decoder frames = new Decoder().wrap(events.toByteArray()); frames.hasNext(); ) {
                lines.add(text.yaml(frames.nextEvent(), engine.reference()));
            }
            return lines;
        }
    }

    /** The complex day, with many more replaces of live orders, each of which changes little. */
    private static final class AmendedDay extends ComplexDay {
        private final List<Accepted> orders = new ArrayList<>();

        AmendedDay(long seed, ReferenceData reference) {
            super(seed, reference, true);
        }

        @Override
        public Input next() {
            if (orders.isEmpty() || !chance(4)) {
                return super.next();
            }
            Accepted order = orders.get(Math.max(0, orders.size() - 1 - random.nextInt(10)));
            ReplaceOrder replace = from(reference.ports.get(order.port), new ReplaceOrder());
            replace.id.set(order.id);
            replace.newId.set(newId(reference.ports.get(order.port)));
            replace.qty = chance(2) ? order.qty : qty();
            replace.price = chance(4) ? order.price : chance(10) ? Price.NONE : price(order.side);
            replace.tif = chance(5) ? pick(List.of(TimeInForce.values())) : null;
            replace.iso = chance(15);
            replace.stop = order.stop;
            order.id.set(replace.newId);
            order.price = replace.price;
            return replace;
        }

        @Override
        public void onEvent(Event event) {
            super.onEvent(event);
            if (event instanceof Accepted accepted && accepted.tif.rests()) {
                orders.add(Decoder.copyOf(accepted));
            }
        }
    }
}

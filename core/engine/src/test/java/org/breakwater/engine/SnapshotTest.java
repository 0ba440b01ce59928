package org.breakwater.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.snapshot.SnapshotSink;

/** A snapshot that is taken a slice at a time, while inputs go on, is that of the moment when it began. */
class SnapshotTest {
    private final SortedMap<Long, ByteArrayOutputStream> parts = new TreeMap<>();

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void inputsChangeNothingInOneThatIsUnderWay(@ForAll long seed) {
        List<EventSink> sinks = new ArrayList<>();
        Engine engine = WideDay.engine(event -> sinks.forEach(sink -> sink.onEvent(event)));
        WideDay day = new ComplexDay(seed, engine.reference(), true);
        sinks.add(day);
        engine.apply(day.now(), Fixture.bounded(new Restart(), Fixture.stepsFor(seed)));
        Random random = new Random(seed);
        for (int round = 0; round < 600; round++) {
            byte[] expected = Fixture.snapshot(engine);
            begin(engine);
            byte[] reportingState = finish(engine).tailMap(SnapshotSink.REPORTING).values().stream()
                    .collect(joined());

            begin(engine);
            for (int inputs = 1 + random.nextInt(6); inputs > 0; inputs--) {
                Input input = random.nextBoolean() && !engine.market().backlog.isEmpty() ? new Tick() : day.next();
                engine.apply(day.now(), Fixture.bounded(input, Fixture.stepsFor(seed)));
                if (random.nextInt(3) == 0) {
                    engine.continueSnapshot();
                }
            }
            finish(engine);

            assertThat(parts.headMap(SnapshotSink.REPORTING).values().stream().collect(joined()))
                    .as("seed %d, round %d", seed, round)
                    .isEqualTo(expected);
            assertThat(parts.tailMap(SnapshotSink.REPORTING).values().stream().collect(joined()))
                    .as("the notes of seed %d, round %d", seed, round)
                    .isEqualTo(reportingState);
        }
    }

    private void begin(Engine engine) {
        parts.clear();
        engine.beginSnapshot((place, part) -> parts.computeIfAbsent(place, unused -> new ByteArrayOutputStream())
                .write(part.array(), 0, part.length()));
    }

    private SortedMap<Long, ByteArrayOutputStream> finish(Engine engine) {
        while (engine.continueSnapshot()) {}
        return parts;
    }

    private static Collector<ByteArrayOutputStream, ?, byte[]> joined() {
        return Collectors.collectingAndThen(
                Collectors.mapping(part -> part.toString(ISO_8859_1), Collectors.joining()),
                text -> text.getBytes(ISO_8859_1));
    }
}

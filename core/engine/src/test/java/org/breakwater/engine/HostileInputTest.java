package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.saved.SavedSession;
import org.breakwater.engine.orders.UsedIds;
import org.breakwater.engine.reference.ReferenceData;
import org.junit.jupiter.api.Test;

/** An input that is in the journal is applied at every start, so none may crash the engine. */
class HostileInputTest {
    private static final long[] EXTREMES = {
        0,
        1,
        -1,
        2,
        100,
        999_999,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        Price.MAX,
        Long.MAX_VALUE,
        Long.MIN_VALUE,
        Long.MAX_VALUE - 1
    };
    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "/",
            "ISE",
            "XYZ",
            "MAKER/x",
            "123A/",
            "+999999999-12-31",
            "-999999999-01-01",
            "9999-12-31",
            "2030-02-30",
            "2030-01-07T25:00",
            "\0");

    @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
    void noFieldOfAnyInputCanCrashTheEngineOrSpoilItsSnapshot(@ForAll long seed) throws IllegalAccessException {
        Random random = new Random(seed);
        for (int round = 0; round < Mutations.ROUNDS; round++) {
            List<EventSink> sinks = new ArrayList<>();
            Engine engine = WideDay.engine(event -> sinks.forEach(sink -> sink.onEvent(event)));
            ReferenceData listed = WideDay.engine(event -> {}).reference();
            RandomDay market = seed % 2 == 0
                    ? new RandomDay(random.nextLong(), listed, true)
                    : new ComplexDay(random.nextLong(), listed, true);
            sinks.add(market);
            for (int step = 0; step < 5_000; step++) {
                Input input = (Input) Decoder.copyOf(market.next());
                if (random.nextInt(5) == 0 && !(input instanceof Restart)) {
                    spoil(input, random);
                }
                try {
                    engine.apply(market.now(), (Input) Decoder.copyOf(input));
                    if (step % 500 == 0) {
                        byte[] state = Fixture.snapshot(engine);
                        assertThat(Fixture.snapshot(Engine.restore(state, event -> {})))
                                .isEqualTo(state);
                    }
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError(
                            "step " + step + ": " + input.type() + " "
                                    + HexFormat.of().formatHex(Encoder.encode(input)),
                            e);
                }
            }
        }
    }

    @Property(tries = 5, seed = "1", shrinking = ShrinkingMode.OFF)
    void aSpoiledSnapshotIsRestoredOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        Engine engine = WideDay.engine(event -> {});
        RandomDay market = new ComplexDay(seed, engine.reference(), false);
        for (int step = 0; step < 1_000; step++) {
            Input input = market.next();
            engine.apply(market.now(), input);
        }
        byte[] state = Fixture.snapshot(engine);
        for (int round = 0; round < 300 * Mutations.ROUNDS; round++) {
            byte[] spoiled = Mutations.spoiled(state, random);
            assertThat(catchThrowable(() -> Engine.restore(spoiled, event -> {})))
                    .satisfiesAnyOf(
                            failure -> assertThat(failure).isNull(),
                            failure -> assertThat(failure).isInstanceOf(IllegalArgumentException.class));
        }
    }

    @Test
    void aSnapshotThatHoldsASessionTwiceIsRefused() {
        Engine engine = Fixture.engine(Auditor.RANGE, event -> {});
        engine.apply(
                Fixture.START, new RandomTrading(1, engine.reference()).logins().get(0));
        Encoder twice = new Encoder();
        engine.save(piece -> Collections.nCopies(piece instanceof SavedSession ? 2 : 1, piece)
                .forEach(twice::write));

        assertThatThrownBy(() -> Engine.restore(twice.toByteArray(), event -> {}))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aPortRunsOutOfIdsOnlyUnderTheOlderRules() {
        Engine engine = Fixture.engine(Price.NONE, event -> {});
        ReferenceData reference = engine.reference();
        reference.useRules(2);
        UsedIds ids = new UsedIds(engine.market());
        ClientId id = new ClientId();
        long taken = 0;
        do {
            id.set(0, taken + 1, 'x');
        } while (ids.claim(reference.ports.get(1), id) == null && ++taken > 0);

        assertThat(taken).isEqualTo(2_000_000);
        assertThat(ids.claim(reference.ports.get(1), id)).isEqualTo(RejectReason.TOO_MANY_IDS);
        assertThat(ids.claim(reference.ports.get(2), id)).isNull();

        reference.useRules(3);
        assertThat(ids.claim(reference.ports.get(1), id)).isNull();
        id.set(0, 1, 'x');
        assertThat(ids.claim(reference.ports.get(1), id)).isEqualTo(RejectReason.DUPLICATE_ID);
    }

    private static void spoil(Object message, Random random) throws IllegalAccessException {
        var fields = message.getClass().getFields();
        for (int changes = 1 + random.nextInt(2); changes > 0 && fields.length > 0; changes--) {
            var field = fields[random.nextInt(fields.length)];
            Class<?> type = field.getType();
            long extreme = EXTREMES[random.nextInt(EXTREMES.length)];
            String text = TEXTS.get(random.nextInt(TEXTS.size()));
            if (field.get(message) instanceof ClientId id) {
                id.set(text.replace("\0", "1"));
            } else if (field.get(message) instanceof Items<?> items) {
                spoil(items.size() > 0 ? items.get(0) : items.add(), random);
            } else if (type.isEnum()) {
                field.set(message, type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)]);
            } else {
                field.set(
                        message,
                        Map.of(
                                        int.class,
                                        (int) extreme,
                                        long.class,
                                        extreme,
                                        boolean.class,
                                        random.nextBoolean(),
                                        String.class,
                                        text,
                                        List.class,
                                        List.of(text),
                                        int[].class,
                                        new int[] {(int) extreme},
                                        byte[].class,
                                        new byte[3])
                                .get(type));
            }
        }
    }
}

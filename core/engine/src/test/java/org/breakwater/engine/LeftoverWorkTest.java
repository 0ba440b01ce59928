package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.MoveKind;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Stage;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.Word;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.AwayMarketDown;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedComplexOrder;
import org.breakwater.engine.messages.saved.SavedDefinitions;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.messages.saved.SavedMove;
import org.breakwater.engine.messages.saved.SavedOrder;
import org.breakwater.engine.reference.ReferenceData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Random days under a bound of a few steps, so that every kind of work pauses, is saved in a snapshot, and goes on. */
class LeftoverWorkTest {
    private static final int INPUTS = 1_500;
    private static final List<BiFunction<Long, ReferenceData, RandomMarket>> MIXES = List.of(
            (seed, reference) -> new RandomDay(seed, reference, true),
            RandomSideDoors::new,
            (seed, reference) -> new ComplexDay(seed, reference, true),
            DisturbedCrowd::new);

    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void otherInputsMayComeInBetween(@ForAll long seed) {
        for (int mix = 0; mix < MIXES.size(); mix++) {
            interleave(seed, mix, new HashSet<>());
        }
    }

    @Test
    void everyKindOfWorkIsInterrupted() {
        Set<Word> seen = new HashSet<>();
        for (long seed = 1; seed <= 16; seed++) {
            interleave(seed, (int) Math.min(seed % 6, MIXES.size() - 1), seen);
        }
        meetInABusyBook(seen);
        assertThat(seen).contains(JobKind.values()).contains(Stage.values()).contains(MoveKind.values());
    }

    /** With nothing in between, pausing changes no trade: not who, nor how much, nor in what order. */
    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void pausesChangeNoTrade(@ForAll long seed) {
        Day whole = new Day(seed, 0, 0, CrowdedMarket::new);
        Day paused = new Day(seed, 0, 1 + Math.floorMod(seed, 5), CrowdedMarket::new);
        for (int i = 0; i < INPUTS; i++) {
            Input input = whole.market.next();
            whole.trades.clear();
            paused.trades.clear();
            whole.apply(whole.market.now(), input);
            paused.apply(whole.market.now(), input);
            paused.finish();
            assertThat(paused.trades)
                    .as("seed %d, input %d: %s", seed, i, whole.text(input))
                    .isEqualTo(whole.trades);
        }
    }

    @Test
    @Tag("long")
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void theyHoldOverManyDays() {
        LongStream.rangeClosed(1, Long.getLong("days", 300)).parallel().forEach(seed -> {
            otherInputsMayComeInBetween(seed);
            pausesChangeNoTrade(seed);
        });
    }

    private static void interleave(long seed, int mix, Set<Word> seen) {
        Random random = new Random(seed);
        Day day = new Day(seed, mix, 1 + random.nextInt(4), MIXES.get(mix));
        for (int i = 0; i < INPUTS; i++) {
            day.apply(
                    day.market.now(),
                    random.nextInt(60) == 0 ? wholesale(random, day.engine.reference()) : day.market.next());
            day.engine.save(piece -> seen.addAll(kindsIn(piece)));
            for (int ticks = random.nextInt(4);
                    ticks > 0 && !day.engine.market().backlog.isEmpty();
                    ticks--) {
                day.apply(day.market.now(), new Tick());
                day.engine.save(piece -> seen.addAll(kindsIn(piece)));
            }
            if (random.nextInt(20) == 0) {
                day.finish();
            }
        }
    }

    /** A PIM that a resting order ends, and then a sweep that returned size and an auction's end must wait behind. */
    private static void meetInABusyBook(Set<Word> seen) {
        Day day = new Day(0, 0, 1, RandomMarket::new);
        Consumer<Input> apply = input -> {
            day.apply(input instanceof Tick tick ? tick.due : day.engine.now(), input);
            day.engine.save(piece -> seen.addAll(kindsIn(piece)));
        };
        day.market.logins().forEach(apply);
        for (int i = 0; i < 40; i++) {
            apply.accept(day.order("BOTTO", Side.SELL, 1, 200));
        }
        Cross pim = Cross.pim();
        pim.port = day.port("AFIX");
        pim.id.set("agency");
        pim.counterId.set("counter");
        pim.series = 2;
        pim.qty = 50;
        pim.price = 195 * Price.CENT;
        apply.accept(pim);
        for (String port : List.of("MSQF", "BOTTO", "MOTTO")) {
            Response response = new Response();
            response.port = day.port(port);
            response.id.set("response");
            response.auction = 1;
            response.qty = 1;
            response.price = 194 * Price.CENT;
            apply.accept(response);
        }
        apply.accept(day.order("BFIX", Side.BUY, 1, 196));
        day.finish();

        AwayQuote away = new AwayQuote();
        away.market = 1;
        away.series = 2;
        away.ask = 199 * Price.CENT;
        away.askQty = 1;
        NewOrder block = day.order("BFIX", Side.BUY, 50, 150);
        block.block = true;
        RouteResult result = new RouteResult();
        result.route = 1;
        Tick tick = new Tick();
        tick.due = Fixture.START + 200 * Times.MILLISECOND;
        List.of(away, day.order("AFIX", Side.BUY, 1, 199), block, day.order("BFIX", Side.BUY, 40, 200), result, tick)
                .forEach(apply);
        day.finish();

        // A lost market's prices in many series are waited for, and then given up.
        for (int strike = 1; strike <= 20; strike++) {
            DefineSeries series = new DefineSeries();
            series.name = "XYZ300118P%08d".formatted(1_000 * strike);
            series.underlying = "XYZ";
            apply.accept(series);
            away.series = day.engine.reference().number(NameKind.SERIES, series.name);
            apply.accept(away);
        }
        AwayMarketDown down = new AwayMarketDown();
        down.market = 1;
        apply.accept(down);
        day.finish();
        for (tick.due += 30 * Times.SECOND; day.engine.nextTimer() <= tick.due; ) {
            apply.accept(tick);
        }
        day.finish();

        // A new venue drops what has expired, and tells of imbalances just before its open.
        DefineVenue venue = new DefineVenue();
        venue.name = "LATE";
        venue.rulebook = Rulebook.NOM;
        venue.zone = "UTC";
        venue.preOpen = LocalTime.of(14, 0).toNanoOfDay();
        venue.open = LocalTime.of(15, 1).toNanoOfDay();
        venue.close = LocalTime.of(20, 0).toNanoOfDay();
        apply.accept(venue);
        apply.accept(tick);
        day.finish();
        tick.due += 5 * Times.SECOND;
        apply.accept(tick);
        day.finish();
    }

    /** The mixes have few of these. */
    private static Input wholesale(Random random, ReferenceData reference) {
        AwayMarketDown down = new AwayMarketDown();
        down.market = 1 + random.nextInt(reference.markets.size());
        MassCancel mass = new MassCancel();
        mass.port = 1 + random.nextInt(reference.ports.size());
        mass.id.set("m" + random.nextInt());
        mass.underlying = random.nextInt(2);
        mass.series = random.nextInt(2);
        mass.simple = random.nextInt(4) > 0;
        return random.nextInt(3) == 0 ? down : mass;
    }

    private static List<Word> kindsIn(Saved piece) {
        Word kind = piece instanceof SavedJob job
                ? job.kind
                : piece instanceof SavedMove move
                        ? move.kind
                        : piece instanceof SavedOrder order
                                ? order.stage
                                : piece instanceof SavedComplexOrder order ? order.stage : null;
        return kind == null ? List.of() : List.of(kind);
    }

    /** An engine, and a twin that is restored from a snapshot before each input and must do the very same. */
    private static final class Day implements EventSink {
        final List<String> trades = new ArrayList<>();
        final Engine engine;
        final RandomMarket market;
        private final String name;
        private final int steps;
        private final Encoder events = new Encoder();
        private final Encoder twinEvents = new Encoder();
        private final RemovalAuditor auditor = new RemovalAuditor();
        private int inputs;
        private int ids;

        Day(long seed, int mix, int steps, BiFunction<Long, ReferenceData, RandomMarket> markets) {
            this.steps = steps;
            name = "seed " + seed + ", mix " + mix;
            engine = mix == 2 ? WideDay.engine(this) : Fixture.engine(Auditor.RANGE, this);
            market = markets.apply(seed, engine.reference());
            apply(Fixture.START, new Restart());
        }

        void apply(long timeNanos, Input input) {
            Fixture.bounded(input, steps);
            try {
                byte[] before = Fixture.snapshot(engine);
                Engine twin = Engine.restore(before, twinEvents);
                assertThat(Arrays.equals(Fixture.snapshot(twin), before))
                        .as("a restored snapshot")
                        .isTrue();
                events.clear();
                twinEvents.clear();
                auditor.before(engine, input);
                engine.apply(timeNanos, input);
                auditor.after();
                twin.apply(timeNanos, input);
                if (!Arrays.equals(twinEvents.toByteArray(), events.toByteArray())) {
                    assertThat(told(twinEvents)).as("events after a restore").isEqualTo(told(events));
                }
                if (!Arrays.equals(Fixture.snapshot(twin), Fixture.snapshot(engine))) {
                    assertThat(state(twin)).as("state after a restore").containsExactlyElementsOf(state(engine));
                }
                inputs++;
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(name + ", input " + inputs + ": " + text(input), e);
            }
        }

        int port(String name) {
            return engine.reference().number(NameKind.PORT, name);
        }

        NewOrder order(String port, Side side, int qty, int cents) {
            NewOrder order = new NewOrder();
            order.port = port(port);
            order.id.set("o" + ids++);
            order.series = 2;
            order.side = side;
            order.qty = qty;
            order.price = cents * Price.CENT;
            order.capacity = Capacity.FIRM;
            order.flash = false;
            return order;
        }

        void finish() {
            for (int ticks = 0; !engine.market().backlog.isEmpty(); ticks++) {
                assertThat(ticks).as("%s: work that never ends", name).isLessThan(5_000);
                apply(engine.now(), new Tick());
            }
        }

        @Override
        public void onEvent(Event event) {
            events.onEvent(event);
            if (market != null) {
                auditor.onEvent(event);
                market.onEvent(event);
            }
            if (event instanceof Traded) {
                trades.add(text(event));
            }
        }

        String text(Message message) {
            return new TextForm().yaml(message, engine.reference());
        }

        private List<String> told(Encoder frames) {
            List<String> lines = new ArrayList<>();
            for (Decoder in = new Decoder().wrap(frames.toByteArray()); in.hasNext(); ) {
                lines.add(text(in.nextEvent()));
            }
            return lines;
        }

        private List<String> state(Engine of) {
            List<String> lines = new ArrayList<>();
            of.save(piece -> lines.add(piece instanceof SavedDefinitions ? "" : text(piece)));
            return lines;
        }
    }
}

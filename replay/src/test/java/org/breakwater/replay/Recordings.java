package org.breakwater.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.breakwater.engine.ComplexDay;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.RandomDay;
import org.breakwater.engine.RandomMarket;
import org.breakwater.engine.WideDay;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.replay.scenario.Scenario;
import org.breakwater.sequencer.Exchange;

/** Journals for tests to read. */
public final class Recordings {
    public static final Path SCENARIOS = Path.of("src/test/scenarios");
    /** Recorded by release 1 from the scenario beside it, and never recorded again. */
    public static final Path FAULTS_OF_VERSION_1 = Path.of("src/test/recorded/rules-1");

    public static final String EXAMPLE_1 = "trade-range/offer-improves-during-flash";

    private Recordings() {}

    public static Day of(String scenario, Path data) throws Exception {
        return of(Scenario.read(SCENARIOS.resolve(scenario + ".yaml")), data);
    }

    public static Day ofSteps(String steps, Path folder) throws Exception {
        String head = "exchange: " + SCENARIOS.resolve("exchange.yaml").toAbsolutePath()
                + "\nseries: XYZ300118C00100000\nsteps:\n";
        return of(Scenario.read(Files.writeString(folder.resolve("steps.yaml"), head + steps)), folder.resolve("data"));
    }

    /** With a snapshot every 300 inputs. They are asked for, since a slow disk puts off those that only fall due. */
    public static Day random(long seed, int inputs, Path data) throws Exception {
        return random(
                Fixture.definitions(15 * Price.CENT),
                reference -> seed % 2 == 0 ? new RandomDay(seed, reference, false) : new RandomMarket(seed, reference),
                0,
                inputs,
                data);
    }

    /** A random day with complex orders. */
    public static Day randomComplex(long seed, int inputs, Path data) throws Exception {
        return randomComplex(seed, 0, inputs, data);
    }

    /** The same, under a bound of so many steps. */
    public static Day randomComplex(long seed, int steps, int inputs, Path data) throws Exception {
        return random(WideDay.listing(), reference -> new ComplexDay(seed, reference, false), steps, inputs, data);
    }

    private static Day random(
            List<Definition> listing, Function<ReferenceData, RandomMarket> mix, int steps, int inputs, Path data)
            throws Exception {
        List<EventSink> listeners = new ArrayList<>();
        Engine engine = new Engine(event -> listeners.forEach(each -> each.onEvent(event)));
        listing.forEach(definition -> engine.apply(Fixture.START, definition));
        RandomMarket market = mix.apply(engine.reference());
        listeners.add(market);
        try (Exchange exchange = Exchange.in(data)
                .durability(Durability.OS)
                .listing(listing)
                .recordedTime(Fixture.START)
                .start()) {
            for (int i = 1; i <= inputs; i++) {
                boolean ticks = i % 2 == 0 && !engine.market().backlog.isEmpty();
                Input input = Fixture.bounded(
                        i == 1 && steps > 0 ? new Restart() : ticks ? new Tick() : market.next(), steps);
                engine.apply(market.now(), input);
                exchange.submitAt(market.now(), input);
                if (i % 300 == 0) {
                    exchange.submitAt(market.now(), new TakeSnapshot());
                    exchange.drain();
                }
            }
            return exchange.day();
        }
    }

    /** Days that follow one another, in which most orders are good till cancelled. */
    public static void randomDays(long seed, int days, int inputsEach, Path data) throws Exception {
        List<EventSink> listeners = new ArrayList<>();
        Engine engine = Fixture.engine(15 * Price.CENT, event -> listeners.forEach(each -> each.onEvent(event)));
        RandomMarket market = new RandomDay(seed, engine.reference(), false);
        listeners.add(market);
        try (Exchange exchange = Exchange.in(data)
                .durability(Durability.OS)
                .listing(Fixture.definitions(15 * Price.CENT))
                .recordedTime(Fixture.START)
                .start()) {
            for (int i = 1; i < days * inputsEach; i++) {
                Input input = i % inputsEach == 0
                        ? roll(Times.dateAt(Fixture.START).plusDays(i / inputsEach))
                        : market.next();
                if (input instanceof NewOrder order && order.tif == TimeInForce.DAY && i % 4 > 0) {
                    order.tif = TimeInForce.GTC;
                }
                engine.apply(market.now(), input);
                exchange.submitAt(market.now(), input);
            }
        }
    }

    private static Roll roll(LocalDate next) {
        Roll roll = new Roll();
        roll.next = next.toString();
        return roll;
    }

    private static Day of(Scenario scenario, Path data) throws Exception {
        try (Exchange exchange = Exchange.in(data)
                .durability(Durability.OS)
                .recordedTime(scenario.startNanos())
                .start()) {
            scenario.run(exchange::submitAt);
            return exchange.day();
        }
    }
}

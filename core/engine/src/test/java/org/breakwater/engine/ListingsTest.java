package org.breakwater.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.SetZone;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Zone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingsTest {
    /** Version 1 looks through the whole market, which is slow and plainly right. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void withdrawingASeriesTakesJustWhatASweepOfTheWholeMarketWould(long seed) {
        List<EventSink> listeners = new ArrayList<>();
        Engine engine = Fixture.engine(15 * Price.CENT, event -> listeners.forEach(each -> each.onEvent(event)));
        RandomMarket market = new RandomDay(seed, engine.reference(), false);
        listeners.add(market);
        long cancelledBytes = 0;
        for (int i = 0; i < 6_000; i++) {
            Input input = market.next();
            engine.apply(market.now(), input);
            if (i % 10 == 0) {
                byte[] state = Fixture.snapshot(engine);
                byte[] events = withdraw(state, 2);
                assertThat(events).as("after input %d", i).isEqualTo(withdraw(state, 1));
                cancelledBytes += events.length;
            }
        }
        assertThat(cancelledBytes).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void anExpiredSeriesIsForgottenAndItsNumberIsNeverUsedAgain(int steps) {
        Engine engine = Fixture.engine(Price.NONE, event -> {});
        engine.apply(Fixture.START, Fixture.bounded(new Restart(), steps));
        List<Integer> sizes = new ArrayList<>();
        for (int day = 0; day < 6; day++) {
            LocalDate today = LocalDate.of(2030, 1, 7).plusDays(day);
            for (int strike = 1; strike <= 300; strike++) {
                DefineSeries series = new DefineSeries();
                series.name = new Osi("XYZW", today, true, strike * Price.DOLLAR).symbol();
                series.underlying = "XYZ";
                engine.apply(engine.now(), series);
            }
            EndDay end = new EndDay();
            Roll roll = new Roll();
            end.next = roll.next = today.plusDays(1).toString();
            for (Input input : List.of(end, roll)) {
                engine.apply(Times.midnightAfter(today), input);
                while (!engine.market().backlog.isEmpty()) {
                    engine.apply(engine.now(), new Tick());
                }
            }
            sizes.add(Fixture.snapshot(engine).length);
            engine = Engine.restore(Fixture.snapshot(engine), event -> {});
        }

        ReferenceData listed = engine.reference();
        assertThat(sizes.get(5)).isCloseTo(sizes.get(2), withinPercentage(1));
        assertThat(listed.series.count()).isEqualTo(2 + 300);
        assertThat(listed.series.find("XYZW300111C00001000")).isNull();
        assertThat(listed.series.find("XYZW300112C00001000").number()).isEqualTo(2 + 5 * 300 + 1);
        assertThat(listed.series.find(Fixture.SERIES.get(0)).number()).isEqualTo(1);
    }

    @Test
    void newYorksBuiltInOffsetsAreThisJavasSoFar() {
        Zone builtIn = new ReferenceData().zones.home();
        for (LocalDate date = LocalDate.EPOCH; date.getYear() < 2027; date = date.plusDays(1)) {
            for (LocalTime time : List.of(LocalTime.MIDNIGHT, LocalTime.of(1, 30), LocalTime.of(2, 30))) {
                assertThat(builtIn.at(date, time))
                        .isEqualTo(
                                Times.nanos(date.atTime(time).atZone(Times.ZONE).toInstant()));
            }
        }
    }

    @Test
    void aScheduleFollowsTheOffsetsThatAreJournaledAndASnapshotKeepsThem() {
        Engine engine = new Engine(event -> {});
        DefineVenue venue = new DefineVenue();
        venue.name = "ISE";
        venue.zone = "Atlantis/Capital";
        venue.preOpen = venue.open = Times.parseDuration("11h");
        venue.close = Times.parseDuration("16h");
        engine.apply(Fixture.START, zone("1970-01-01T00:00-05:00"));
        engine.apply(Fixture.START, venue);
        assertThat(engine.nextDeadline()).isEqualTo(Times.parseTime("2030-01-07T16:00:00Z"));

        engine.apply(Fixture.START, zone("1970-01-01T00:00-05:00", "2030-01-01T00:00-07:00"));
        engine.apply(Fixture.START, zone("2030-01-01T00:00-07:00", "1970-01-01T00:00-05:00"));

        Engine restored = Engine.restore(Fixture.snapshot(engine), event -> {});
        assertThat(restored.nextDeadline()).isEqualTo(Times.parseTime("2030-01-07T18:00:00Z"));
        assertThat(restored.reference().venues.get(1).schedule().closeOn(LocalDate.of(2030, 1, 7)))
                .isEqualTo(Times.parseTime("2030-01-07T23:00:00Z"));
    }

    private static SetZone zone(String... offsets) {
        SetZone zone = new SetZone();
        zone.name = "Atlantis/Capital";
        zone.offsets = List.of(offsets);
        return zone;
    }

    private static byte[] withdraw(byte[] state, int rules) {
        Encoder events = new Encoder();
        Engine engine = Engine.restore(state, events);
        engine.reference().useRules(rules);
        Withdraw withdraw = new Withdraw();
        withdraw.kind = NameKind.SERIES;
        withdraw.name = Fixture.SERIES.get(0);
        // Only the withdrawal itself, since what it sets off differs between the versions.
        engine.parts.listings.define(withdraw);
        return events.toByteArray();
    }
}

package org.breakwater.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.reference.Edition;
import org.breakwater.engine.reference.Rules;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;
import org.breakwater.sequencer.DayReader;
import org.junit.jupiter.api.Test;

/** A later release, in which ISE allocates by price and time. */
class RulesVersionTest {
    private static final Edition FIRST = Edition.RELEASED.get(0);
    private static final List<Edition> LATER = List.of(FIRST, new Edition(withoutProRata(FIRST.ise()), FIRST.nom()));

    private final Day day = Day.findIn(Format1Test.DATA).get(0);
    private final Encoder events = new Encoder();

    @Test
    void theFirstReleasesDayStillReplaysByteForByte() throws Exception {
        assertThat(firstDifference(1)).isEmpty();
    }

    @Test
    void theSameInputsUnderTheNewVersionTradeOtherwise() throws Exception {
        assertThat(firstDifference(2)).isPresent();
    }

    @Test
    void aSnapshotKeepsTheVersionAndAReleaseThatLacksItSaysSo() {
        Engine later = new Engine(events, LATER);
        Fixture.definitions(Price.NONE).forEach(definition -> later.apply(Fixture.START, definition));

        assertThat(later.reference().venues.get(1).rules().proRata()).isFalse();
        later.apply(Fixture.START, restart(1));
        assertThat(Engine.restore(Fixture.snapshot(later), events)
                        .reference()
                        .venues
                        .get(1)
                        .rules()
                        .proRata())
                .isTrue();
        assertThatThrownBy(() -> new Engine(events).apply(Fixture.START, restart(Engine.RULES_VERSION + 1)))
                .hasMessageContaining("upgrade Breakwater");
    }

    /** Each restart that names a version is made to name this one. */
    private OptionalLong firstDifference(int version) {
        Engine later = new Engine(events, LATER);
        for (Decoder state = new Decoder().wrap(day.snapshots().read(0)); state.hasNext(); ) {
            later.restore(state.nextSaved());
        }
        try (DayReader recorded = new DayReader(day);
                LogReader expected = day.events().readFrom(1)) {
            while (recorded.next() && expected.next()) {
                events.clear();
                later.apply(
                        recorded.timeNanos(),
                        recorded.input() instanceof Restart was && was.rules != 0
                                ? restart(version)
                                : recorded.input());
                if (!Arrays.equals(
                        events.toByteArray(),
                        Arrays.copyOfRange(
                                expected.bytes(), expected.offset(), expected.offset() + expected.length()))) {
                    return OptionalLong.of(recorded.sequence());
                }
            }
        }
        return OptionalLong.empty();
    }

    private static Restart restart(int version) {
        Restart restart = new Restart();
        restart.rules = version;
        return restart;
    }

    private static Rules withoutProRata(Rules rules) {
        try {
            List<Object> values = new ArrayList<>();
            for (RecordComponent rule : Rules.class.getRecordComponents()) {
                values.add(
                        rule.getName().equals("proRata")
                                ? false
                                : rule.getAccessor().invoke(rules));
            }
            return (Rules) Rules.class.getConstructors()[0].newInstance(values.toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Rules is a record", e);
        }
    }
}

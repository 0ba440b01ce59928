package org.breakwater.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.breakwater.engine.messages.MessageType;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.saved.SavedType;
import org.junit.jupiter.api.Test;

/**
 * A day of seeded random trading that the second release recorded, under version 2 of the rules. It is never recorded
 * again.
 */
class Release2Test {
    private final RecordedDay day =
            RecordedDay.in(Path.of("src/test/recorded/release-2")).get(0);

    @Test
    void itVerifiesToTheSameHash() {
        Verdict verdict = day.verify();
        assertThat(verdict.difference()).isEmpty();
        assertThat(verdict.snapshots()).isEqualTo(11);
        assertThat(verdict.sha256()).isEqualTo("473af82b51a62433b1aee9e5e3472a2c40c894a68820cfd5230a60fe12c17bb1");
    }

    /** A release that adds a kind records a day of its own once its rules are final, and adds it here. */
    @Test
    void withRelease1sDayItHoldsEveryKindOfInputEventAndState() {
        Set<MessageType> kinds = Format1Test.kindsIn(day);
        kinds.addAll(Format1Test.kindsIn(RecordedDay.in(Format1Test.DATA).get(0)));
        assertThat(kinds)
                .contains(InputType.values())
                .contains(EventType.values())
                .containsAll(EnumSet.range(SavedType.DEFINITIONS, SavedType.RULING));
    }
}

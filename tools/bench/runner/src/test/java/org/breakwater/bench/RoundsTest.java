package org.breakwater.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.breakwater.bench.workload.Readings;
import org.breakwater.bench.workload.Tape;
import org.junit.jupiter.api.Test;

class RoundsTest {
    @Test
    void aComparisonFailsUnlessBothSidesMadeTheSameTrades() throws Exception {
        Rounds differing = Rounds.of("test", 1, () -> traded(101), () -> traded(102));
        Rounds idle = Rounds.of("test", 1, () -> new Tape().readings(), () -> new Tape().readings());
        Rounds same = Rounds.of(
                "test", 1, () -> traded(101).put("rate", 6), () -> traded(101).put("rate", 4));

        assertThatThrownBy(differing::withSameTrades).hasMessageContaining("different trades");
        assertThatThrownBy(idle::withSameTrades).hasMessageContaining("different trades");
        assertThat(same.withSameTrades().ratio(0, 1, "rate").median()).isEqualTo(1.5);
    }

    private static Readings traded(long cents) {
        Tape tape = new Tape();
        tape.add(1, cents, 1);
        return Readings.parse(tape.readings().toString());
    }
}

package org.breakwater.engine.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2030-01-07T15:00:00Z",
                "2030-01-07 10:00:00-05:00",
                "2030-01-07T10:00:00-0500",
                "2030-01-07T20:30:00.000+0530"
            })
    void aTimeMeansTheSameHoweverItsOffsetIsWritten(String text) {
        assertThat(Times.instant(Times.parseTime(text))).isEqualTo(Instant.parse("2030-01-07T15:00:00Z"));
    }
}

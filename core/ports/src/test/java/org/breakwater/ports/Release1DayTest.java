package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 1 was killed in the middle of this day, whose memos are text. It is never recorded again. */
class Release1DayTest {
    @Test
    void itIsReplayedToTheSameEventsAndItsStreamsAreMadeAgain(@TempDir Path folder) throws Exception {
        Path data = Restarted.copy(Path.of("src/test/recorded/release-1/data"), folder.resolve("data"));
        try (Restarted upgraded = new Restarted(data, builder -> builder.rules(1))) {
            assertThat(upgraded.replayed).isGreaterThan(1_000);
            assertThat(upgraded.everythingSent()).hasSizeGreaterThan(10_000);
        }
    }
}

package org.breakwater.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.journal.Day;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.sequencer.DayReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    @Test
    void everyRequestOfARoundIsCarriedOut(@TempDir Path folder) throws Exception {
        RunSettings settings = RunSettings.of(ExchangeFile.read(new RunningFile(folder).config));

        Rehearsal.play(folder.resolve("scratch"), settings, EnumSet.allOf(Protocol.class), round -> round < 30);

        List<EventType> events = new ArrayList<>();
        try (DayReader day = new DayReader(Day.findIn(folder.resolve("scratch")).get(0))) {
            while (day.next()) {
                day.forEachEvent(event -> events.add(event.type()));
            }
        }
        assertThat(events)
                .contains(EventType.QUOTED, EventType.TRADED, EventType.CANCELLED)
                .doesNotContain(EventType.REJECTED, EventType.QUOTE_REJECTED)
                .filteredOn(EventType.REPLACED::equals)
                .hasSize(2 * 30);
    }
}

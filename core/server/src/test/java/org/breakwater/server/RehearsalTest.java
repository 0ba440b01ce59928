package org.breakwater.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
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
    void whatAKilledOneLeftIsDeletedAndNothingElse(@TempDir Path folder) throws Exception {
        Path left = Files.createDirectories(folder.resolve("breakwater-rehearsal1/inputs"))
                .getParent();
        Path other = Files.createDirectories(folder.resolve("other/inputs")).getParent();
        Path link = Files.createSymbolicLink(folder.resolve("breakwater-rehearsal2"), other);
        Path running = Files.createDirectory(folder.resolve("breakwater-rehearsal3"));
        Files.setLastModifiedTime(left, FileTime.fromMillis(1));
        Files.setLastModifiedTime(other, FileTime.fromMillis(1));

        Rehearsal.deleteLeftovers(Files.createDirectory(folder.resolve("breakwater-rehearsal4")));

        assertThat(left).doesNotExist();
        assertThat(List.of(link.resolve("inputs"), running)).allMatch(Files::exists);
    }

    @Test
    void everyRequestOfARoundIsCarriedOut(@TempDir Path folder) throws Exception {
        RunSettings settings = RunSettings.of(ExchangeFile.read(new RunningFile(folder).config));

        Rehearsal.play(folder.resolve("scratch"), settings, EnumSet.allOf(Protocol.class), 0, round -> round < 30);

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

package org.example;

import static org.breakwater.replay.junit.ReplayAssertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.replay.RecordedDay;
import org.breakwater.replay.junit.ReplayCase;
import org.breakwater.replay.junit.Replays;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeTest {
    @Replays("src/test/recorded")
    void whatWasRecordedStillHolds(ReplayCase recorded) {
        assertThat(recorded).passes();
    }

    @Test
    void theEmbeddedExchangeLeavesAJournalThatReplays(@TempDir Path data) throws Exception {
        FirstOrder.main(new String[] {data.toString()});

        List<EventType> events = new ArrayList<>();
        for (RecordedDay day : RecordedDay.in(data)) {
            day.forEach(entry -> entry.events().forEach(event -> events.add(event.type())));
            Assertions.assertEquals(Optional.empty(), day.verify().difference());
        }
        Assertions.assertEquals(List.of(EventType.LOGGED_IN, EventType.ACCEPTED), events);
    }
}

package org.breakwater.cluster;

import java.nio.file.Path;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;

/** A journal's last input. Stamps are in nanoseconds, so two journals that agree on it are one up to there. */
record JournalEnd(long sequence, long stamp) {
    /** Whether another journal lacks this input. It may well have had one whose day it has moved away. */
    boolean isMissingFrom(Path journal) {
        return Day.findIn(journal).stream()
                .filter(day -> day.openingSequence() < sequence)
                .reduce((earlier, later) -> later)
                .filter(this::isMissingFrom)
                .isPresent();
    }

    private boolean isMissingFrom(Day day) {
        try (LogReader input = day.inputs().readFrom(sequence)) {
            return input.next() ? input.timeNanos() != stamp : DataDirectory.isLatest(day);
        }
    }
}

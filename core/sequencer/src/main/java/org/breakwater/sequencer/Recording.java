package org.breakwater.sequencer;

import org.breakwater.journal.Day;
import org.breakwater.journal.LogWriter;

/** The files that a running exchange writes. */
record Recording(LogWriter inputs, LogWriter events, Snapshotter snapshots) implements AutoCloseable {
    static Recording after(long sequence, Day day, long snapshotInterval) {
        LogWriter inputs = day.inputs().writeFrom(sequence + 1);
        LogWriter events = day.events().writeFrom(sequence + 1);
        return new Recording(inputs, events, new Snapshotter(day.snapshots(), inputs::force, snapshotInterval));
    }

    @Override
    public void close() {
        try (inputs;
                events) {
            snapshots.close();
        }
    }
}

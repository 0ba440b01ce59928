package org.breakwater.sequencer;

import java.util.concurrent.CompletableFuture;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DiskSpace;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.JournalException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the journal from filling its disk. Below the reserve nothing new is entered, and below a quarter of it the
 * exchange must stop. So must one whose files have been taken from under it.
 */
final class DiskWatch {
    static final long INTERVAL = 250 * Times.MILLISECOND;

    private static final Logger LOG = LoggerFactory.getLogger(DiskWatch.class);

    final CompletableFuture<JournalException> outOfRoom = new CompletableFuture<>();

    private final DataDirectory data;
    private final long reserve;
    private final InputSequencer sequencer;
    private final Recorder recorder;
    private boolean low;
    private long nextLook;

    DiskWatch(DataDirectory data, Recorder recorder, long reserve, InputSequencer sequencer) {
        this.recorder = recorder;
        this.data = data;
        this.reserve = reserve;
        this.sequencer = sequencer;
    }

    static void requireRoom(DataDirectory data, long reserve) {
        if (data.freeBytes() < reserve / 4) {
            throw complaint(data, reserve);
        }
    }

    void look(long now) {
        if (now < nextLook) {
            return;
        }
        nextLook = now + INTERVAL;
        recorder.requireFiles();
        long free = data.freeBytes();
        if (free < reserve / 4) {
            outOfRoom.complete(complaint(data, reserve));
        }
        // It takes a little more to end than to begin, so that it does not flicker.
        boolean nowLow = free < (low ? reserve + reserve / 8 : reserve);
        if (free < reserve / 16) {
            // Its owner has not closed it, and it is better to stop now than in the middle of a write.
            sequencer.fail(outOfRoom.join());
        } else if (nowLow != low) {
            announce(nowLow, free);
        }
    }

    private void announce(boolean nowLow, long free) {
        low = nowLow;
        LOG.warn(
                "{} has {} MiB free, so orders and quotes are {}",
                data.folder(),
                free >> 20,
                low ? "refused" : "taken again");
        DiskSpace space = new DiskSpace();
        space.low = low;
        sequencer.await(sequencer.publish(Times.NONE, space));
    }

    private static JournalException complaint(DataDirectory data, long reserve) {
        return new JournalException(data.folder() + " has " + (data.freeBytes() >> 20)
                + " MiB free, and the exchange does not run with under " + ((reserve / 4) >> 20)
                + "; archive earlier days, or lower diskReserve");
    }
}

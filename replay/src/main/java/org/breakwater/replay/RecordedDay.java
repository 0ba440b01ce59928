package org.breakwater.replay;

import static org.apiguardian.api.API.Status.STABLE;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.DayReader;

/**
 * One day of a journal, for a program to read or verify. Nothing here changes a file, and the exchange may be running.
 */
@API(status = STABLE)
public final class RecordedDay {
    /**
     * An input, with all that it caused. The messages are copies, which may be kept.
     *
     * @param names turns their numbers into names
     */
    @API(status = STABLE)
    public record Entry(long sequence, long timeNanos, Input input, List<Event> events, Directory names) {}

    private final Day day;

    private RecordedDay(Day day) {
        this.day = day;
    }

    /** The days in a data directory, oldest first, or the one day whose folder this is. Empty if it has none. */
    public static List<RecordedDay> in(Path folder) {
        return Day.findIn(folder).stream().map(RecordedDay::new).toList();
    }

    /** The day's own folder, which can be copied and replayed without the others. */
    public Path folder() {
        return day.folder();
    }

    /**
     * Replays the day, and compares every event and snapshot with the record.
     *
     * @throws JournalException if the record is damaged, or is of a newer format
     */
    public Verdict verify() {
        return Verifier.verify(day, done -> {});
    }

    /**
     * Reads the day as it was recorded, in order.
     *
     * @throws JournalException if the record is damaged, or is of a newer format
     */
    public void forEach(Consumer<Entry> action) {
        try (DayReader reader = new DayReader(day)) {
            while (reader.next()) {
                action.accept(new Entry(
                        reader.sequence(),
                        reader.timeNanos(),
                        Decoder.copyOf(reader.input()),
                        reader.events(),
                        reader.reference()));
            }
        }
    }
}

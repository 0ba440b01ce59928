package org.breakwater.journal.copy;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.OptionalLong;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;

/**
 * Where a journal ends, which is all that another needs to know to send it the rest. Stamps are in nanoseconds, so two
 * journals that give one input the same stamp are taken to be one up to there.
 *
 * @param day the name of its latest day; empty if it has none
 * @param stamp of the last input; 0 if that day has none yet
 */
public record Tip(String day, long inputs, long stamp, long events, long snapshot) {
    public static final Tip NONE = new Tip("", 0, 0, 0, 0);

    /** Nothing may be writing there. */
    public static Tip of(DataDirectory data) {
        return data.latestDay().map(Tip::of).orElse(NONE);
    }

    public static Tip read(DataInputStream in) throws IOException {
        return new Tip(in.readUTF(), in.readLong(), in.readLong(), in.readLong(), in.readLong());
    }

    public void write(DataOutputStream out) throws IOException {
        out.writeUTF(day);
        for (long number : new long[] {inputs, stamp, events, snapshot}) {
            out.writeLong(number);
        }
    }

    private static Tip of(Day day) {
        long snapshot = day.snapshotBy(Long.MAX_VALUE);
        long inputs = day.inputs().scanFrom(snapshot + 1).last();
        long events = Math.min(inputs, day.events().scanFrom(snapshot + 1).last());
        return new Tip(
                day.name(),
                inputs,
                stampOf(day, inputs)
                        .orElseThrow(() -> new DamageException(day.inputs().folder(), inputs, "the input is missing")),
                events,
                snapshot);
    }

    /** It is 0 for the input that the day's opening snapshot follows. */
    static OptionalLong stampOf(Day day, long input) {
        long opening = day.openingSequence();
        try (LogReader entry = day.inputs().readFrom(input)) {
            return input == opening
                    ? OptionalLong.of(0)
                    : input > opening && entry.next() ? OptionalLong.of(entry.timeNanos()) : OptionalLong.empty();
        }
    }
}

package org.breakwater.replay.review;

import java.time.LocalDate;
import java.util.List;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;

/** A run of one day's inputs, from the first to the last inclusive. */
public record Window(Day day, long first, long last) {
    /** Either end is a sequence number or a time, or is absent. */
    public static Window of(Day day, @Nullable String from, @Nullable String to) {
        long first = from == null
                ? 0
                : isSequence(from) ? Long.parseLong(from) : lastBy(day, WallClock.first(from, dateOf(day)) - 1) + 1;
        long last = to == null
                ? Long.MAX_VALUE
                : isSequence(to) ? Long.parseLong(to) : lastBy(day, WallClock.last(to, dateOf(day)));
        return new Window(day, Math.max(first, day.openingSequence() + 1), last);
    }

    /** The last input at or before a sequence number, an instant, or the end of a date. */
    public static long upTo(Day day, String at) {
        return isSequence(at)
                ? Long.parseLong(at)
                : lastBy(
                        day, WallClock.isDate(at) ? WallClock.last(at, dateOf(day)) : WallClock.first(at, dateOf(day)));
    }

    /**
     * A replay that has applied the inputs up to this one, or all that there are. It starts from the nearest snapshot.
     */
    public static Replay replayTo(Day day, long sequence) {
        Replay replay = new Replay(day, day.snapshotBy(sequence));
        try {
            while (replay.sequence() < sequence && replay.next()) {}
            return replay;
        } catch (RuntimeException e) {
            replay.close();
            throw e;
        }
    }

    /** For telling someone who has missed what the day holds. */
    public static String extentOf(Day day) {
        long opening = day.openingSequence();
        try (LogReader first = day.inputs().readFrom(opening + 1);
                LogReader last = day.inputs()
                        .readFrom(Math.max(
                                opening + 1, day.snapshotBy(day.inputs().end())))) {
            if (!first.next()) {
                return day.name() + " has no inputs";
            }
            while (last.next()) {}
            return day.name() + " runs from " + WallClock.show(first.timeNanos()) + " (input " + (opening + 1) + ") to "
                    + WallClock.show(last.timeNanos()) + " (input " + last.sequence() + "), " + Times.ZONE + " time";
        }
    }

    /** From its first input and not its folder, which a copy may have renamed. */
    public static LocalDate dateOf(Day day) {
        try (LogReader inputs = day.lenient(day.since(), damage -> {})
                .inputs()
                .readFrom(Math.max(day.since(), day.inputs().start() - 1) + 1)) {
            return inputs.next() ? LocalDate.ofInstant(Times.instant(inputs.timeNanos()), Times.ZONE) : LocalDate.EPOCH;
        }
    }

    /** Complains unless the text is a sequence number or a time. */
    public static void check(String end) {
        if (!isSequence(end)) {
            WallClock.first(end, LocalDate.EPOCH);
        }
    }

    static boolean isSequence(String text) {
        return text.matches("\\d{1,18}");
    }

    /** Snapshots serve as milestones, so that only the last stretch is read entry by entry. */
    public static long lastBy(Day day, long time) {
        List<Long> milestones = day.snapshots().sequences();
        int low = 0;
        for (int high = milestones.size() - 1; low < high; ) {
            int middle = (low + high + 1) / 2;
            try (LogReader inputs = day.inputs().readFrom(milestones.get(middle))) {
                if (inputs.next() && inputs.timeNanos() <= time) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
        }
        long last = low == 0 ? day.openingSequence() : milestones.get(low);
        try (LogReader inputs = day.inputs().readFrom(last + 1)) {
            while (inputs.next() && inputs.timeNanos() <= time) {
                last = inputs.sequence();
            }
        }
        return last;
    }
}

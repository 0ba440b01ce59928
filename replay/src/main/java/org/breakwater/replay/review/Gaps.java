package org.breakwater.replay.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;
import org.jspecify.annotations.Nullable;

/**
 * What a journal lacks, of the stretch that a review has asked for. Each end is a sequence number or a time, or is
 * absent.
 */
public record Gaps(
        List<Day> days, @Nullable String from, @Nullable String to) {
    /**
     * A last day whose parts end in different places.
     *
     * @param isLoss false if only the latest events are lacking, as they are in a running exchange
     */
    public record RaggedEnd(String text, boolean isLoss) {}

    /** The days, and the ends of days, that are missing before a later one. */
    public List<DamageException> missing() {
        List<DamageException> missing = new ArrayList<>();
        for (int i = 1; i < days.size(); i++) {
            Day day = days.get(i - 1);
            long end = openingOf(days.get(i));
            LocalDate date = LocalDate.parse(day.name());
            LocalDate before = LocalDate.parse(days.get(i).name()).minusDays(1);
            if (isAsked(openingOf(day) + 1, end, date, before)) {
                long reached = Math.max(
                        openingOf(day),
                        Math.min(day.events().end(), day.inputs().end()));
                boolean whole = endsAt(day, reached);
                if (reached < end && isAsked(reached + 1, end, whole ? date.plusDays(1) : date, before)) {
                    missing.add(new DamageException(
                            day.folder(),
                            reached + 1,
                            (whole
                                            ? daysBetween(date.plusDays(1), before) + " missing"
                                            : "the rest of the day is missing")
                                    + "; " + days.get(i).name() + " begins after input " + end));
                }
            }
        }
        return missing;
    }

    /** Whether anything after the last day is asked for. */
    public boolean asksBeyond() {
        Day last = days.get(days.size() - 1);
        return to == null
                || isAsked(
                        last.inputs().end() + 1,
                        Long.MAX_VALUE,
                        Window.dateOf(last).plusDays(1),
                        LocalDate.MAX);
    }

    public Optional<RaggedEnd> raggedEnd() {
        Day day = days.get(days.size() - 1);
        // In the order of writing, backwards, so that a live exchange cannot seem to have lost anything.
        long snapshot = day.snapshots().sequences().stream().reduce(0L, Math::max);
        long events = Math.max(openingOf(day), day.events().end());
        long inputs = Math.max(openingOf(day), day.inputs().end());
        long whole = Math.min(inputs, events);
        long known = Math.max(snapshot, Math.max(inputs, events));
        if (whole == known || !isAsked(whole + 1, known, Window.dateOf(day), LocalDate.MAX)) {
            return Optional.empty();
        }
        boolean isLoss = inputs < known || events < snapshot;
        String rest = isLoss
                ? "Its " + (inputs < events ? "inputs" : "events") + " from there to " + known
                        + " are missing, as they may be from a copy of a running exchange"
                : "No events are recorded yet for inputs " + (whole + 1) + " to " + known;
        return Optional.of(new RaggedEnd(day.folder() + " is whole up to input " + whole + ". " + rest, isLoss));
    }

    private boolean isAsked(long first, long last, LocalDate firstDate, LocalDate lastDate) {
        // A time with no date is on whichever day is being read.
        boolean startsLater = from != null
                && (Window.isSequence(from)
                        ? Long.parseLong(from) > last
                        : Times.dateAt(WallClock.first(from, firstDate)).isAfter(lastDate));
        boolean endsEarlier = to != null
                && (Window.isSequence(to)
                        ? Long.parseLong(to) < first
                        : Times.dateAt(WallClock.last(to, firstDate)).isBefore(firstDate));
        return !startsLater && !endsEarlier;
    }

    private static String daysBetween(LocalDate first, LocalDate last) {
        return first.isBefore(last) ? "the days from " + first + " to " + last + " are" : "the day " + first + " is";
    }

    /** Whether this input is a day's last. */
    public static boolean endsAt(Day day, long sequence) {
        try (LogReader input = day.lenient(0, damage -> {}).inputs().readFrom(Math.max(1, sequence))) {
            return input.next() && input.bytes()[input.offset()] == InputType.ROLL.code();
        }
    }

    /** It may have lost the snapshot that would say. */
    private static long openingOf(Day day) {
        try {
            return day.openingSequence();
        } catch (DamageException e) {
            return e.sequence();
        }
    }
}

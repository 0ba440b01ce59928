package org.breakwater.cli.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Gaps;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The DIR and --day that every review command takes, and what the command finds missing there. */
public final class Journals {
    @Parameters(index = "0", paramLabel = "DIR", description = "A data directory, or one day's folder from it.")
    Path folder = Path.of("");

    @Option(names = "--day", paramLabel = "YYYY-MM-DD", description = "Only this day.")
    @Nullable
    String day;

    private final Set<String> flaws = new LinkedHashSet<>();
    private boolean damaged;

    /** Gives the review each stretch of a day that is whole. After damage it goes on from the next snapshot. */
    void review(Day whole, Consumer<Day> review) {
        for (long since = 0; ; ) {
            long lost = reviewFrom(whole, since, review);
            long before = since;
            Optional<Long> next = whole.snapshots().sequences().stream()
                    .filter(sequence -> sequence >= lost && sequence > before)
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            since = next.get();
        }
    }

    void review(Consumer<Day> review) {
        days().forEach(each -> review(each, review));
    }

    /**
     * Names whatever else is missing between two ends, and returns the exit status.
     *
     * @param found whether the review found anything
     * @param nothing the complaint if it did not, and the journal is whole
     */
    int conclude(@Nullable String from, @Nullable String to, boolean found, Supplier<InputException> nothing) {
        Gaps gaps = new Gaps(days(), from, to);
        gaps.missing().forEach(this::name);
        try {
            if (day == null && gaps.asksBeyond()) {
                DataDirectory.requireLatestDay(folder);
            }
        } catch (DamageException e) {
            name(e);
        }
        Optional<Gaps.RaggedEnd> end = gaps.raggedEnd();
        end.ifPresent(ragged -> note(ragged.text()));
        if (damaged || (!found && end.filter(Gaps.RaggedEnd::isLoss).isPresent())) {
            return ExitStatus.DIFFERENCE;
        }
        if (!found) {
            throw nothing.get();
        }
        return ExitStatus.FINE;
    }

    /** The exit status of a review of every day, which always finds something. */
    int conclude() {
        return conclude(null, null, true, () -> new InputException("nothing was found"));
    }

    /** All that has been named as missing or damaged. */
    List<String> flaws() {
        return List.copyOf(flaws);
    }

    Day lastDay() {
        List<Day> days = days();
        return days.get(days.size() - 1);
    }

    /** Returns the first sequence number at which it met damage. */
    private long reviewFrom(Day whole, long since, Consumer<Day> review) {
        List<DamageException> met = new ArrayList<>();
        try {
            review.accept(whole.lenient(since, met::add));
        } catch (DamageException e) {
            met.add(e);
        }
        met.forEach(this::name);
        return met.stream().mapToLong(DamageException::sequence).min().orElse(Long.MAX_VALUE);
    }

    private void name(DamageException damage) {
        damaged = true;
        note(String.valueOf(damage.getMessage()));
    }

    private void note(String flaw) {
        if (flaws.add(flaw)) {
            System.err.println("breakwater: " + flaw);
        }
    }

    static List<Day> daysIn(Path folder) {
        List<Day> days = Day.findIn(folder);
        if (days.isEmpty()) {
            throw new InputException(folder + (Files.isDirectory(folder) ? " holds no journal" : ": no such folder"));
        }
        return days;
    }

    List<Day> days() {
        List<Day> days = daysIn(folder);
        List<Day> chosen = days.stream()
                .filter(each -> day == null || each.name().equals(day))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(folder + " has no day " + day + "; it has "
                    + days.stream().map(Day::name).collect(Collectors.joining(", ")));
        }
        return chosen;
    }

    static void requireKnown(Day day, Filters filters) {
        try (Replay end = Window.replayTo(day, Long.MAX_VALUE)) {
            filters.requireKnown(end.engine().reference());
        }
    }

    /** A recording made at its own timestamps cannot be added to another. */
    public static void requireNone(Path data) {
        if (!Day.findIn(data).isEmpty()) {
            throw new InputException(data + " already holds a journal; give a new folder");
        }
    }
}

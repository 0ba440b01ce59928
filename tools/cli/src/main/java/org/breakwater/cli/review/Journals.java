package org.breakwater.cli.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The DIR and --day that every replay command takes. */
public final class Journals {
    @Parameters(index = "0", paramLabel = "DIR", description = "A data directory, or one day's folder from it.")
    Path folder = Path.of("");

    @Option(names = "--day", paramLabel = "YYYY-MM-DD", description = "Only this day.")
    @Nullable
    String day;

    List<Day> days() {
        List<Day> days = Day.findIn(folder);
        if (days.isEmpty()) {
            throw new InputException(folder + (Files.isDirectory(folder) ? " holds no journal" : ": no such folder"));
        }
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

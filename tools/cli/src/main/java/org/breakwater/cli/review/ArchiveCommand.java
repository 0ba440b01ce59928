package org.breakwater.cli.review;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.journal.Archive;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.replay.Verdict;
import org.breakwater.replay.review.Gaps;
import org.breakwater.replay.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "archive",
        description =
                "Verify finished days, and compress each in its own folder. The review commands read it as it is. The exchange may be running.",
        footer = "%nExample:%n  breakwater archive my-exchange/data")
public final class ArchiveCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Override
    public Integer call() throws IOException {
        int status = ExitStatus.FINE;
        List<Day> waiting = journals.days().stream().filter(Archive::hasWorkIn).toList();
        for (Day day : waiting) {
            try {
                if (isFinished(day)) {
                    Archive.compress(day, copy -> requireWhole(copy, day));
                    System.out.printf(Locale.ROOT, "Archived %s, in %,d bytes%n", day.folder(), bytesIn(day));
                } else if (journals.day != null || journals.folder.equals(day.folder())) {
                    throw new InputException(day.folder() + " is not finished: an exchange would carry on from it");
                } else {
                    System.out.println("Left " + day.folder() + ", which is not finished");
                }
            } catch (DamageException e) {
                status = VerifyCommand.complain(e);
            }
        }
        if (waiting.isEmpty()) {
            System.out.println("There is nothing left to archive");
        }
        return status;
    }

    /** One that a later day follows must be, so it is tried, and its lack of an end is then named. */
    private boolean isFinished(Day day) {
        List<Day> all = Day.findIn(journals.folder);
        return !day.equals(all.get(all.size() - 1))
                || (!DataDirectory.isLatest(day)
                        && Gaps.endsAt(day, day.inputs().end()));
    }

    /** It is the compressed copy that is replayed, since that is what is kept. */
    private static void requireWhole(Day copy, Day day) {
        Verdict verdict = VerifyCommand.verify(copy, day.name());
        long end = copy.openingSequence() + verdict.inputs();
        if (verdict.difference().isPresent() || !Gaps.endsAt(copy, end)) {
            throw new DamageException(
                    day.folder(),
                    end + 1,
                    (verdict.difference().isPresent() ? "the replay differs" : "the rest of the day is missing")
                            + ", so it is not archived");
        }
    }

    private static long bytesIn(Day day) throws IOException {
        return Archive.filesOf(day).stream()
                .mapToLong(file -> file.toFile().length())
                .sum();
    }
}

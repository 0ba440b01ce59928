package org.breakwater.cli.review;

import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.Counts;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.Progress;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.DataDirectory;
import org.breakwater.journal.Day;
import org.breakwater.replay.Verdict;
import org.breakwater.replay.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "verify",
        description = "Replay a journal, and compare every event and snapshot byte for byte.",
        footer = "%nExample:%n  breakwater verify my-exchange/data")
public final class VerifyCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Override
    public Integer call() {
        long reached = -1;
        for (Day day : journals.days()) {
            Verdict verdict;
            long opening = day.openingSequence();
            if (reached >= 0 && reached != opening) {
                throw new DamageException(
                        day.folder(),
                        reached + 1,
                        "the day before it ends at " + reached + ", and it begins after " + opening
                                + "; a day, or the end of one, is missing");
            }
            try (Progress progress = new Progress(
                    "verify " + day.name(), day.inputs().scanFrom(opening + 1).last() - opening)) {
                verdict = Verifier.verify(day, progress::reach);
            }
            if (verdict.difference().isPresent()) {
                System.out.println(day.name() + ": " + verdict.difference().get());
                return ExitStatus.DIFFERENCE;
            }
            System.out.printf(
                    "%s: %s, %s and %s, all equal byte for byte%nsha256 %s%n",
                    day.name(),
                    Counts.of(verdict.inputs(), "input"),
                    Counts.of(verdict.events(), "event"),
                    Counts.of(verdict.snapshots(), "snapshot"),
                    verdict.sha256());
            reached = opening + verdict.inputs() + verdict.unrecorded();
            if (verdict.unrecorded() > 0) {
                System.out.println("No events are recorded yet for the last " + Counts.of(verdict.unrecorded(), "input")
                        + ": the exchange is running, or its next start will make them.");
            }
        }
        if (journals.day == null) {
            DataDirectory.requireLatestDay(journals.folder);
        }
        return ExitStatus.FINE;
    }
}

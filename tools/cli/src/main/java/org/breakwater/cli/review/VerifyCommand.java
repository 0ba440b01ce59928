package org.breakwater.cli.review;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.Progress;
import org.breakwater.config.text.Counts;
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
        int status = ExitStatus.FINE;
        OptionalLong reached = OptionalLong.empty();
        for (Day day : journals.days()) {
            try {
                long opening = day.openingSequence();
                if (reached.isPresent() && reached.getAsLong() != opening) {
                    status = complain(new DamageException(
                            day.folder(),
                            reached.getAsLong() + 1,
                            "the day before it ends at " + reached.getAsLong() + ", and it begins after " + opening
                                    + "; a day, or the end of one, is missing"));
                }
                Verdict verdict = verify(day, day.name());
                boolean same = verdict.difference().isEmpty();
                reached = same
                        ? OptionalLong.of(opening + verdict.inputs() + verdict.unrecorded())
                        : OptionalLong.empty();
                status = same ? status : ExitStatus.DIFFERENCE;
            } catch (DamageException e) {
                status = complain(e);
                reached = OptionalLong.empty();
            }
        }
        if (journals.day == null) {
            DataDirectory.requireLatestDay(journals.folder);
        }
        return status;
    }

    /** Prints what it finds. */
    static Verdict verify(Day day, String name) {
        Map<String, Long> releases = new LinkedHashMap<>();
        Verdict verdict;
        try (Progress progress =
                new Progress("verify " + name, Math.max(0, day.inputs().end() - day.openingSequence()))) {
            verdict = Verifier.verify(day, progress::reach, (sequence, start) -> {
                if (!start.release.isEmpty()) {
                    releases.putIfAbsent(
                            "breakwater " + start.release + ", with version " + start.rules + " of the rules",
                            sequence);
                }
            });
        }
        System.out.println(name + ": "
                + verdict.difference()
                        .orElseGet(() -> "%s, %s and %s, all equal byte for byte%nsha256 %s"
                                .formatted(
                                        Counts.of(verdict.inputs(), "input"),
                                        Counts.of(verdict.events(), "event"),
                                        Counts.of(verdict.snapshots(), "snapshot"),
                                        verdict.sha256())));
        releases.forEach((release, sequence) -> System.out.println("Started at input " + sequence + " by " + release));
        if (verdict.unrecorded() > 0) {
            System.out.println("No events are recorded yet for the last " + Counts.of(verdict.unrecorded(), "input")
                    + ": the exchange is running, or its next start will make them.");
        }
        return verdict;
    }

    static int complain(DamageException damage) {
        System.err.println("breakwater: " + damage.getMessage());
        return ExitStatus.DIFFERENCE;
    }
}

package org.breakwater.cli.review;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.StandardOutput;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.Day;
import org.breakwater.replay.DumpFormat;
import org.breakwater.replay.review.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "dump",
        description = "Print each input with the events it caused.",
        footer = "%nExample:%n  breakwater dump my-exchange/data --member ALPHA --from 10:31 --to 10:32")
public final class DumpCommand implements Callable<Integer> {
    private static final long FOLLOW_NANOS = 100 * Times.MILLISECOND;

    @Mixin
    Journals journals = new Journals();

    @Mixin
    Choice choice = new Choice();

    @Option(
            names = "--format",
            paramLabel = "yaml|jsonl",
            description = "YAML, the default, or a JSON object to a line.")
    DumpFormat format = DumpFormat.YAML;

    @Option(
            names = {"-f", "--follow"},
            description = "Go on printing as a live exchange records more, until Ctrl-C.")
    boolean follow;

    private boolean found;

    @Override
    public Integer call() throws IOException {
        return StandardOutput.print(this::dumpDays) ? choice.conclude(journals, found) : ExitStatus.FINE;
    }

    /** A day may begin while the last is being followed. */
    private void dumpDays(Writer out) {
        for (int i = 0; i < journals.days().size(); i++) {
            Day whole = journals.days().get(i);
            if (follow) {
                dump(whole, out);
            } else {
                journals.review(whole, day -> dump(day, out));
            }
        }
    }

    private void dump(Day day, Writer out) {
        TextForm text = new TextForm();

        try (Selection entries = new Selection(choice.window(day), choice.filters())) {
            for (boolean more = true; more; ) {
                // Asked first, since a day is whole by the time the next one is there.
                more = follow && journals.lastDay().folder().equals(day.folder());
                while (entries.next()) {
                    found = true;
                    out.append(format.entry(entries.entry(), text)).append('\n');
                }
                out.flush();
                more &= !entries.isOver();
                LockSupport.parkNanos(more ? FOLLOW_NANOS : 0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.breakwater.cli.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.cli.terminal.ExitStatus;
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
        List<Day> days = journals.days();
        // Not System.out, which would swallow the error that says the reader has gone.
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16)) {
            for (int i = 0; i < days.size(); i++) {
                if (follow) {
                    dump(days.get(i), out);
                } else {
                    journals.review(days.get(i), day -> dump(day, out));
                }
                days = journals.days();
            }
        } catch (IOException | UncheckedIOException e) {
            if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw e;
            }
            return ExitStatus.FINE;
        }
        return choice.conclude(journals, found);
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

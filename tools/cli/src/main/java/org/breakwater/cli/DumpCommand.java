package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.Day;
import org.breakwater.replay.DumpFormat;
import org.breakwater.sequencer.DayReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "dump",
        description = "Print each input with the events it caused.",
        footer = "%nExample:%n  breakwater dump my-exchange/data --format jsonl")
final class DumpCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Option(
            names = "--format",
            paramLabel = "yaml|jsonl",
            description = "YAML, the default, or a JSON object to a line.")
    DumpFormat format = DumpFormat.YAML;

    @Override
    public Integer call() {
        List<Day> days = journals.days();
        // Not System.out, which would swallow the error that says the reader has gone.
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16)) {
            for (Day day : days) {
                dump(day, out);
            }
        } catch (IOException e) {
            if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw new UncheckedIOException(e);
            }
        }
        return Breakwater.FINE;
    }

    private void dump(Day day, Writer out) throws IOException {
        TextForm text = new TextForm();
        try (DayReader entry = new DayReader(day)) {
            long lastSnapshot = Collections.max(day.snapshots().sequences());
            while (entry.next()) {
                out.append(format.entry(entry, text)).append('\n');
            }
            if (entry.sequence() < lastSnapshot) {
                throw new DamageException(
                        day.events().folder(),
                        entry.sequence() + 1,
                        "the events end, though there is a snapshot at " + lastSnapshot);
            }
            long unrecorded = day.inputs().scanFrom(entry.sequence() + 1).last() - entry.sequence();
            if (unrecorded > 0) {
                System.err.println("breakwater: not shown, since no events are recorded for them yet: the last "
                        + Counts.of(unrecorded, "input"));
            }
        }
    }
}

package org.breakwater.cli.review;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import org.breakwater.config.text.Counts;
import org.breakwater.journal.Day;
import org.breakwater.journal.PrivateFiles;
import org.breakwater.journal.Queues;
import org.breakwater.replay.WireForm;
import org.breakwater.replay.review.Selection;
import org.breakwater.replay.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description =
                "Write each input with its events to a new Chronicle queue, as self-describing Wire that Chronicle's own tools read.",
        footer = "%nExample:%n  breakwater export my-exchange/data --day 2030-01-07 --out queue")
public final class ExportCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Mixin
    Choice choice = new Choice();

    @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "A new folder for the queue.")
    Path out = Path.of("");

    private long written;

    @Override
    public Integer call() throws IOException {
        List<Day> days = journals.days();
        String[] there = out.toFile().list();
        if (Files.exists(out) && (there == null || there.length > 0)) {
            throw new InputException(out + " is already there; give a new folder");
        }
        PrivateFiles.restrict(PrivateFiles.createFolders(out));
        try (SingleChronicleQueue queue = Queues.create(out);
                ExcerptAppender appender = queue.createAppender()) {
            for (Day whole : days) {
                journals.review(whole, day -> {
                    try (Selection entries = new Selection(choice.window(day), choice.filters())) {
                        written += WireForm.write(entries, appender);
                    }
                });
            }
        }
        // Chronicle makes its files by the umask.
        for (String name : requireNonNull(out.toFile().list())) {
            PrivateFiles.restrict(out.resolve(name));
        }
        int status = choice.conclude(journals, written > 0);
        System.out.println("Wrote " + Counts.of(written, "entry") + " to " + out);
        return status;
    }
}

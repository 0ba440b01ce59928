package org.breakwater.cli.review;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.StandardOutput;
import org.breakwater.replay.tables.Stats;
import org.breakwater.replay.tables.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "stats",
        description =
                "Print volume by class, series and member, message rates and their peaks, and rejects and removals by reason.",
        footer = "%nExample:%n  breakwater stats my-exchange/data --from 09:30 --to 10:00")
public final class StatsCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Mixin
    Choice choice = new Choice();

    @Option(
            names = "--format",
            paramLabel = "table|csv|jsonl",
            description = "A table, the default, or comma-separated values, or a JSON object to a line.")
    TableFormat format = TableFormat.TABLE;

    @Override
    public Integer call() throws IOException {
        Stats stats = new Stats(choice.filters());
        journals.review(day -> stats.add(choice.window(day)));
        int status = choice.conclude(journals, !stats.isEmpty());
        return StandardOutput.print(out -> stats.write(format, out)) ? status : ExitStatus.FINE;
    }
}

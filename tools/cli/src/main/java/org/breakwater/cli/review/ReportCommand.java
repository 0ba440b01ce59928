package org.breakwater.cli.review;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.breakwater.journal.PrivateFiles;
import org.breakwater.replay.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Write an incident report, of each day in the window, as one HTML file that needs no other.",
        footer =
                "%nExample:%n  breakwater report my-exchange/data --member ALPHA --from 10:30 --to 10:32 --out incident.html")
public final class ReportCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Mixin
    Choice choice = new Choice();

    @Option(names = "--out", required = true, paramLabel = "FILE.html", description = "Where to write it.")
    Path out = Path.of("");

    @Override
    public Integer call() throws IOException {
        Report report = new Report(choice.filters());
        journals.review(day -> report.add(choice.window(day)));
        int status = choice.conclude(journals, !report.isEmpty());
        if (!report.isEmpty()) {
            PrivateFiles.write(out, report.html(journals.flaws()));
            System.out.println("Wrote " + out);
        }
        return status;
    }
}

package org.breakwater.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.breakwater.cli.lobster.LobsterFile;
import org.breakwater.cli.lobster.LobsterImport;
import org.breakwater.cli.review.Journals;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.config.text.Counts;
import org.breakwater.engine.reference.BadDefinitionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Send recorded order flow through the sequencer, journal and engine.",
        subcommands = ImportCommand.Lobster.class,
        footer = ImportCommand.EXAMPLE)
final class ImportCommand {
    static final String EXAMPLE =
            "%nExample:%n  breakwater import lobster AAPL_2012-06-21_34200000_37800000_message_50.csv --data aapl";

    @Command(
            name = "lobster",
            description = "Import a LOBSTER message file, at its own timestamps, as one series on a price/time venue.",
            footer = EXAMPLE)
    static final class Lobster implements Callable<Integer> {
        @Parameters(paramLabel = "FILE", description = "The message file. Its name gives the symbol and the day.")
        Path file = Path.of("");

        @Option(names = "--data", required = true, paramLabel = "DIR", description = "A new folder for the journal.")
        Path data = Path.of("");

        @Option(
                names = "--day",
                paramLabel = "YYYY-MM-DD",
                description = "The day, if the file's name does not give it.")
        @Nullable
        LocalDate day;

        @Override
        public Integer call() throws BadDefinitionException {
            LobsterFile rows = new LobsterFile(file, day);
            Journals.requireNone(data);
            LobsterImport.Summary summary = LobsterImport.run(rows, data);
            System.out.printf(
                    "Imported %s into %s%n",
                    Counts.of(summary.rows(), "row"), summary.day().folder());
            System.out.printf(
                    "%s of %s, with %s left resting%n",
                    Counts.of(summary.trades(), "trade"),
                    Counts.of(summary.contracts(), "contract"),
                    Counts.of(summary.resting(), "order"));
            System.out.printf(
                    "Skipped %s of other types, and %s naming an order that the file never added%n",
                    Counts.of(summary.otherTypes(), "row"), Counts.of(summary.neverAdded(), "row"));
            summary.rejects()
                    .forEach((reason, count) -> System.out.printf(
                            "The engine rejected %s: %s%n", Counts.of(count, "row"), reason.meaning()));
            return ExitStatus.FINE;
        }
    }
}

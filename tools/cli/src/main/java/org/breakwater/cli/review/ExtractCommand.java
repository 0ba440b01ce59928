package org.breakwater.cli.review;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.Counts;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.replay.extract.Extractor;
import org.breakwater.replay.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "extract",
        description =
                "Write a scenario that stands alone: the state before a window, its inputs, and all that they cause. Filters choose the window, from the first input that passes them to the last.",
        footer =
                "%nExample:%n  breakwater extract my-exchange/data --port AFIX --order b1 --minimize --anonymize --out b1.yaml")
public final class ExtractCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Mixin
    Choice choice = new Choice();

    @Option(
            names = "--minimize",
            description = "Keep only the steps and state that the outcome of --port's --order depends on.")
    boolean minimize;

    @Option(
            names = "--anonymize",
            description = "Replace the names of members, identifiers, ports and people, and orders' ids.")
    boolean anonymize;

    @Option(names = "--out", required = true, paramLabel = "FILE.yaml", description = "Where to write it.")
    Path out = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (minimize && (choice.port == null || choice.order == null)) {
            throw new InputException("--minimize needs the --port and --order whose outcome is to be kept");
        }
        Extractor scenario = choice.fromLatest(journals.days(), Extractor::of);
        if (minimize) {
            scenario.minimize(requireNonNull(choice.port), requireNonNull(choice.order));
        }
        if (anonymize) {
            scenario.anonymize();
        }
        Files.writeString(out, scenario.yaml());
        System.out.println("Wrote " + out + ", with " + Counts.of(scenario.steps(), "step"));
        return ExitStatus.FINE;
    }
}

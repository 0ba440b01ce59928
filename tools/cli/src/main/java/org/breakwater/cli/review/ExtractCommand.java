package org.breakwater.cli.review;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.breakwater.config.text.Counts;
import org.breakwater.journal.Day;
import org.breakwater.journal.PrivateFiles;
import org.breakwater.replay.extract.Extractor;
import org.breakwater.replay.review.Window;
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

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE.yaml",
            description = "Where to write it. If --from takes in earlier days too, each gets a file beside it.")
    Path out = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (minimize && (choice.port == null || choice.order == null)) {
            throw new InputException("--minimize needs the --port and --order whose outcome is to be kept");
        }
        List<Day> days = journals.days();
        List<Extractor> scenarios = new ArrayList<>();
        // An order's id is used again each day, so with no start only the latest day that fits is meant.
        for (int i = days.size() - 1; i >= 0 && (scenarios.isEmpty() || choice.from != null); i--) {
            List<Extractor> ofDay = new ArrayList<>();
            journals.review(
                    days.get(i),
                    day -> Extractor.of(choice.window(day), choice.filters()).ifPresent(ofDay::add));
            scenarios.addAll(0, ofDay);
            if (!ofDay.isEmpty() && choice.from == null && i > 0) {
                System.err.println(
                        "breakwater: this is of " + days.get(i).name() + "; --day or --from chooses earlier days");
            }
        }
        for (int i = 0; i < scenarios.size(); i++) {
            write(scenarios.get(i), i == scenarios.size() - 1 ? out : beside(scenarios.get(i)));
        }
        return journals.conclude(
                choice.from == null && !scenarios.isEmpty()
                        ? Long.toString(scenarios.get(0).window().first())
                        : choice.from,
                choice.to,
                !scenarios.isEmpty(),
                () -> choice.nothingIn(journals.lastDay()));
    }

    private Path beside(Extractor scenario) {
        Window window = scenario.window();
        return out.resolveSibling(String.valueOf(out.getFileName())
                .replaceFirst("(\\.ya?ml)?$", "-" + Window.dateOf(window.day()) + "-" + window.first() + "$0"));
    }

    private void write(Extractor scenario, Path file) throws IOException {
        if (minimize) {
            scenario.minimize(requireNonNull(choice.port), requireNonNull(choice.order));
        }
        if (anonymize) {
            scenario.anonymize();
        }
        PrivateFiles.write(file, scenario.yaml());
        System.out.println("Wrote " + file + ", with " + Counts.of(scenario.steps(), "step"));
    }
}

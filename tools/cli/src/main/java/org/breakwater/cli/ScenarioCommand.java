package org.breakwater.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.breakwater.cli.review.Journals;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.replay.scenario.Scenario;
import org.breakwater.replay.scenario.ScenarioFailure;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "scenario",
        description = "Run scenarios.",
        footer = "%nExample:%n  breakwater scenario replay/src/test/scenarios/book")
final class ScenarioCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE|FOLDER", description = "A folder's exchange.yaml is not a scenario.")
    List<Path> places = new ArrayList<>();

    @Option(names = "--data", paramLabel = "DIR", description = "Keep the journal of the one scenario given.")
    @Nullable
    Path data;

    @Option(
            names = "--rewrite",
            description = "Make each expectation that fails say what happened. Read the difference before you keep it.")
    boolean rewrite;

    @Override
    public Integer call() throws BadDefinitionException {
        List<Path> files = new ArrayList<>();
        for (Path place : places) {
            if (!files.addAll(Scenario.filesIn(place))) {
                throw new InputException(place + " holds no scenario");
            }
        }
        if (data != null && files.size() > 1) {
            throw new InputException("--data keeps one scenario's journal, and " + files.size() + " were given");
        }
        int status = ExitStatus.FINE;
        int passed = 0;
        for (Path file : files) {
            int result = report(file);
            passed += result == ExitStatus.FINE ? 1 : 0;
            status = Math.max(status, result);
        }
        System.out.println(passed + " passed, " + (files.size() - passed) + " failed");
        return status;
    }

    private int report(Path file) throws BadDefinitionException {
        try {
            if (rewrite && Scenario.read(file).rewrite() > 0) {
                System.out.println("wrote " + file);
            }
            Scenario scenario = Scenario.read(file);
            run(scenario);
            System.out.println("pass  " + file + "  " + scenario.title());
            return ExitStatus.FINE;
        } catch (ScenarioFailure failure) {
            System.out.println("FAIL  " + failure.getMessage());
            return ExitStatus.DIFFERENCE;
        } catch (InputException mistake) {
            System.err.println("breakwater: " + mistake.getMessage());
            return ExitStatus.MISTAKE;
        }
    }

    private void run(Scenario scenario) throws BadDefinitionException {
        if (data == null) {
            scenario.run();
            return;
        }
        Journals.requireNone(data);
        try {
            scenario.run();
        } catch (ScenarioFailure reportedBelow) {
            // A scenario that fails is worth a journal. One with a mistake in it must not leave half of one.
        }
        Exchange.Builder builder = Exchange.in(data).recordedTime(scenario.startNanos());
        scenario.openingState().ifPresent(builder::openingState);
        try (Exchange exchange = builder.start()) {
            scenario.run(exchange::submitAt);
        }
    }
}

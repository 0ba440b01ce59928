package org.breakwater.replay.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.replay.text.Yaml;

/** A scenario file. */
public final class Scenario {
    private static final String EXCHANGE_FILE = "exchange.yaml";
    private static final long USUAL_START = Times.parseTime("2030-01-07T15:00:00Z");

    private final Yaml root;

    private Scenario(Yaml root) {
        this.root = root.only("title", "exchange", "series", "phase", "start", "steps");
    }

    public static Scenario read(Path file) {
        return new Scenario(Yaml.read(file));
    }

    /** The file itself, or the scenarios anywhere in a folder, by name. */
    public static List<Path> filesIn(Path fileOrFolder) {
        if (!Files.isDirectory(fileOrFolder)) {
            return List.of(fileOrFolder);
        }
        try (Stream<Path> files = Files.walk(fileOrFolder)) {
            return files.filter(file -> file.toString().matches("(?i).*\\.ya?ml")
                            && !EXCHANGE_FILE.equalsIgnoreCase(String.valueOf(file.getFileName())))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.of(fileOrFolder, e);
        }
    }

    public String title() {
        return root.find("title").map(Yaml::text).orElse("");
    }

    public long startNanos() {
        return root.find("start").map(start -> start.as(Times::parseTime)).orElse(USUAL_START);
    }

    /**
     * Runs on an engine of its own.
     *
     * @throws ScenarioFailure at the first step that is not as expected
     * @throws InputException if the file is wrong
     */
    public void run() {
        run((time, input) -> {});
    }

    /** The same, and tells of each input as it is applied. */
    public void run(BiConsumer<Long, Input> recorder) {
        root.find("phase").ifPresent(phase -> {
            if (!phase.text().equals("open")) {
                throw phase.error("'phase' must be open: venues have no other phase");
            }
        });
        List<Yaml> steps = root.get("steps").list();
        if (steps.isEmpty()) {
            throw root.get("steps").error("there are no steps");
        }
        Map<String, Yaml> defaults =
                root.find("series").map(series -> Map.of("series", series)).orElse(Map.of());
        Steps runner = new Steps(
                new Simulation(startNanos(), exchange().definitions(), portsThatLogIn(steps), recorder), defaults);
        steps.forEach(runner::run);
    }

    private ExchangeFile exchange() {
        Yaml exchange = root.get("exchange");
        if (!exchange.isText()) {
            return ExchangeFile.of(exchange);
        }
        Path file = exchange.as(root.file()::resolveSibling);
        if (!Files.isRegularFile(file)) {
            throw exchange.error("there is no exchange file " + file);
        }
        return ExchangeFile.read(file);
    }

    private static Set<String> portsThatLogIn(List<Yaml> steps) {
        return steps.stream()
                .flatMap(step -> step.find("login").flatMap(login -> login.find("port")).stream())
                .map(Yaml::text)
                .collect(Collectors.toSet());
    }
}

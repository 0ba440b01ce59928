package org.breakwater.replay.scenario;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.config.text.Yaml;
import org.breakwater.config.text.YamlFields;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.MessageType;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.saved.SavedType;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;

/** A scenario file. */
public final class Scenario {
    private static final String EXCHANGE_FILE = "exchange.yaml";
    private static final long USUAL_START = Times.parseTime("2030-01-07T15:00:00Z");

    private static final Map<String, MessageType> STATE = Stream.<MessageType>concat(
                    Stream.of(InputType.values()).filter(type -> InputType.isDefinition(type.code())),
                    Stream.of(SavedType.values()).filter(type -> type != SavedType.DEFINITIONS))
            .collect(Collectors.toMap(MessageType::label, type -> type, (one, other) -> one, LinkedHashMap::new));

    private final Yaml root;

    private Scenario(Yaml root) {
        this.root = root.only("title", "exchange", "series", "phase", "start", "state", "steps");
        if (root.find("state").isPresent()) {
            Stream.of("exchange", "phase", "start")
                    .flatMap(key -> root.find(key).stream())
                    .forEach(other -> {
                        throw other.error("a scenario with a 'state' has this in it already");
                    });
        }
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
        return root.find("start")
                .map(start -> start.as(Times::parseTime))
                .or(() -> root.find("state")
                        .flatMap(state -> root.listAt("steps").stream().findFirst())
                        .flatMap(first -> first.find("at"))
                        .map(at -> at.as(Times::parseTime)))
                .orElse(USUAL_START);
    }

    /** Its {@code state} as a snapshot, if it has one. */
    public Optional<byte[]> openingState() {
        return root.find("state").map(state -> {
            Engine engine = new Engine(event -> {});
            state.list().forEach(item -> restore(engine, item));
            Encoder snapshot = new Encoder();
            engine.snapshot(snapshot);
            return snapshot.toByteArray();
        });
    }

    /**
     * Makes each expectation that fails say what happened, and leaves the rest of the file as it is. Returns how many
     * there were.
     */
    public int rewrite() {
        List<ScenarioFailure> failures = new ArrayList<>();
        run((time, input) -> {}, failures::add);
        if (!failures.isEmpty()) {
            Rewriter.rewrite(root.file(), failures);
        }
        return failures.size();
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

    /** Runs it, and tells of each input as it is applied. */
    public void run(BiConsumer<Long, Input> recorder) {
        run(recorder, failure -> {
            throw failure;
        });
    }

    private void run(BiConsumer<Long, Input> recorder, Consumer<ScenarioFailure> failures) {

        List<Yaml> steps = root.get("steps").list();
        if (steps.isEmpty()) {
            throw root.get("steps").error("there are no steps");
        }
        Map<String, Yaml> defaults =
                root.find("series").map(series -> Map.of("series", series)).orElse(Map.of());
        Simulation simulation = openingState()
                .map(state -> new Simulation(state, recorder))
                .orElseGet(
                        () -> new Simulation(startNanos(), beginning(steps.get(0)), portsThatLogIn(steps), recorder));
        simulation.jumpTo(startNanos());
        root.find("phase").ifPresent(phase -> {
            if (phase.text().equals("pre-open")) {
                simulation.preOpen();
            } else if (!phase.text().equals("open")) {
                throw phase.error("'phase' is open or pre-open");
            }
        });
        steps.forEach(new Steps(simulation, defaults, failures)::run);
    }

    private static void restore(Engine engine, Yaml item) {
        if (item.only(STATE.keySet()).map().size() != 1) {
            throw item.error("each item is one definition, or one piece of state");
        }
        item.map().forEach((kind, fields) -> {
            Message message = requireNonNull(STATE.get(kind)).newMessage();
            YamlFields.read(fields, message, engine.reference(), Map.of());
            try {
                StartingState.add(engine, message);
            } catch (IllegalArgumentException | IllegalStateException e) {
                throw fields.error(String.valueOf(e.getMessage()));
            }
        });
    }

    /** A first step that names a version of the rules holds for the definitions too. */
    private List<Input> beginning(Yaml firstStep) {
        List<Input> inputs = new ArrayList<>();
        firstStep
                .find("restart")
                .flatMap(restart -> restart.find("rules"))
                .ifPresent(rules -> inputs.add(rules.as(Scenario::restartUnder)));
        inputs.addAll(exchange().definitions());
        return inputs;
    }

    private static Restart restartUnder(String version) {
        Restart restart = new Restart();
        restart.rules = version.matches("\\d{1,9}") ? Integer.parseInt(version) : -1;
        if (restart.rules < 0 || restart.rules > Engine.RULES_VERSION) {
            throw new IllegalArgumentException("the versions of the rules are 1 to " + Engine.RULES_VERSION);
        }
        return restart;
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

package org.breakwater.replay.scenario;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.config.text.Yaml;
import org.breakwater.config.text.YamlFields;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.replay.text.InputException;

/** Carries out a scenario's steps. */
record Steps(Simulation simulation, Map<String, Yaml> defaults, Consumer<ScenarioFailure> failures) {
    private static final String EXPECT = "expect";
    private static final long MAX_WAIT = Duration.ofDays(7).toNanos();
    private static final Map<String, InputType> INPUTS = Stream.of(InputType.values())
            .collect(Collectors.toMap(InputType::label, type -> type, (one, other) -> one, LinkedHashMap::new));
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("wait", "book", "at", EXPECT), INPUTS.keySet().stream())
            .toList();

    void run(Yaml step) {
        Map<String, Yaml> actions = step.only(KEYS).map();
        Yaml expect = actions.remove(EXPECT);
        Yaml at = actions.remove("at");
        if (at != null && !simulation.jumpTo(at.as(Times::parseTime))) {
            throw at.error("'at' is before the step above");
        }
        if (actions.size() != 1) {
            throw step.error("a step is one input, and may have an 'expect'; this has " + actions.size() + " inputs");
        }
        actions.forEach((kind, fields) -> {
            List<Event> events = act(kind, fields, expect != null);
            if (expect != null) {
                new Expectation(expect, simulation.engine().reference(), failures).check(events);
            }
        });
    }

    private List<Event> act(String kind, Yaml fields, boolean checked) {
        InputType type = INPUTS.get(kind);
        if (type != null) {
            return send(type.newMessage(), fields, checked);
        }
        if (kind.equals("wait")) {
            long nanos = fields.as(Times::parseDuration);
            if (nanos > MAX_WAIT) {
                throw fields.error("a wait is at most 7 days");
            }
            return simulation.advance(nanos);
        }
        new BookCheck(fields, defaults, simulation.engine()).check(failures);
        return List.of();
    }

    private List<Event> send(Input input, Yaml fields, boolean checked) {
        List<InputException> unknownNames =
                YamlFields.read(fields, input, simulation.engine().reference(), defaults);
        // A step may show how a wrong name is refused, but one that checks nothing must not hide a slip of the
        // keyboard.
        if (!unknownNames.isEmpty() && !checked) {
            throw unknownNames.get(0);
        }
        try {
            return simulation.apply(input);
        } catch (IllegalArgumentException e) {
            throw fields.error(String.valueOf(e.getMessage()));
        }
    }
}

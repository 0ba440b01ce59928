package org.breakwater.replay.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.replay.review.Difference;
import org.breakwater.replay.scenario.StartingState;

/** A scenario in the making. Its expectations are always those of a run of these very lines. */
record Draft(List<Line> state, List<Line> steps) {
    /** What each step causes. Empty if the state does not hang together. */
    Optional<List<List<Difference.Told>>> run() {

        List<List<Difference.Told>> caused = new ArrayList<>();
        Encoder events = new Encoder();
        Engine engine = new Engine(events);
        try {
            state.forEach(line -> StartingState.add(engine, line.message(engine.reference())));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
        Decoder decoder = new Decoder();
        for (Line step : steps) {
            events.clear();
            engine.apply(step.time(), (Input) step.message(engine.reference()));
            List<Difference.Told> told = new ArrayList<>();
            for (decoder.wrap(events.array(), 0, events.length()); decoder.hasNext(); ) {
                told.add(Difference.Told.of(decoder.nextEvent(), engine.reference()));
            }
            caused.add(told);
        }
        return Optional.of(caused);
    }

    String yaml(String title) {
        TextForm text = new TextForm();
        List<List<Difference.Told>> caused = run().orElseThrow();
        StringBuilder file = new StringBuilder("title: " + TextForm.yamlText(title) + "\nstate:\n");
        state.forEach(line -> file.append("  - ").append(line.yaml(text)).append('\n'));
        file.append("steps:\n");
        for (int i = 0; i < steps.size(); i++) {
            file.append("  - at: ")
                    .append(Times.formatTime(steps.get(i).time()))
                    .append("\n    ")
                    .append(steps.get(i).yaml(text));
            file.append(caused.get(i).isEmpty() ? "\n    expect: []\n" : "\n    expect:\n");
            caused.get(i)
                    .forEach(event ->
                            file.append("      - ").append(event.yaml(text)).append('\n'));
        }
        return file.toString();
    }
}

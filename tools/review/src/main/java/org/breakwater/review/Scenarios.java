package org.breakwater.review;

import java.util.Optional;
import org.breakwater.console.web.Download;
import org.breakwater.journal.Day;
import org.breakwater.replay.extract.Extractor;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.text.InputException;

/** What {@code extract} writes, for one input or for one order's life. */
final class Scenarios {
    private Scenarios() {}

    static Download of(Query query) {
        Day day = query.day();
        Optional<String> order = query.filters().order();
        Extractor scenario = (order.isPresent()
                        ? Extractor.of(Window.of(day, null, null), query.filters())
                        : Extractor.of(new Window(day, query.sequence(), query.sequence()), Filters.NONE))
                .orElseThrow(() -> new InputException(day.name() + " has no such order or input"));
        order.ifPresent(id -> scenario.minimize(query.text("port"), id));
        if (query.given("anonymize").isPresent()) {
            scenario.anonymize();
        }
        String yaml = scenario.yaml();
        return new Download(
                day.name() + "-input-" + scenario.window().first() + ".yaml",
                "application/yaml",
                out -> out.write(yaml));
    }
}

package org.breakwater.replay.scenario;

import java.util.List;
import org.breakwater.replay.text.Yaml;

/** A scenario ran, and something was not as it expected. */
public final class ScenarioFailure extends AssertionError {
    private static final long serialVersionUID = 1;

    ScenarioFailure(Yaml at, String subject, List<String> expected, List<String> actual) {
        super(at.file() + ":" + at.line() + ": " + subject + column("expected", expected) + column("actual  ", actual));
    }

    private static String column(String title, List<String> lines) {
        return "\n  " + title + "  " + (lines.isEmpty() ? "nothing" : String.join("\n            ", lines));
    }
}

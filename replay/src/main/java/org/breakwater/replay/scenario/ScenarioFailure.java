package org.breakwater.replay.scenario;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.breakwater.config.text.Yaml;
import org.breakwater.replay.review.Difference;

/** A scenario ran, and something was not as it expected. */
@API(status = STABLE)
public final class ScenarioFailure extends AssertionError {
    private static final long serialVersionUID = 1;

    /** The list in the file that is wrong, and the items that would make it right. */
    final transient Yaml list;

    final transient List<String> actual;

    ScenarioFailure(
            Yaml at, String subject, List<String> expected, List<String> shown, Yaml list, List<String> actual) {
        super(at.file() + ":" + at.line() + ": " + subject + Difference.column("expected", expected)
                + Difference.column("actual", shown));
        this.list = list;
        this.actual = actual;
    }
}

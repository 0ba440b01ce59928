package org.breakwater.replay.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test method once for each scenario and each recorded day in a folder, at any depth. The method takes a
 * {@link ReplayCase}.
 *
 * <pre>{@code
 * @Replays("src/test/recorded")
 * void stillHolds(ReplayCase recorded) {
 *     assertThat(recorded).passes();
 * }
 * }</pre>
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@ExtendWith(ReplaysExtension.class)
public @interface Replays {
    /** The folder, or one scenario, from the project's root. */
    String value();
}

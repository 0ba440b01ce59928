package org.breakwater.replay.junit;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.AbstractAssert;
import org.breakwater.config.text.Yaml;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.journal.Day;
import org.breakwater.journal.JdkOpener;
import org.breakwater.replay.Verifier;
import org.breakwater.replay.scenario.Expectation;
import org.breakwater.replay.scenario.Scenario;

/** AssertJ assertions for scenarios, recorded days and events. */
public final class ReplayAssertions {
    /**
     * With this system property set to true, a scenario's failing expectations are rewritten. A recorded day never is.
     */
    public static final String REWRITE = "breakwater.rewrite";

    static {
        JdkOpener.open();
    }

    private ReplayAssertions() {}

    public static ReplayCaseAssert assertThat(ReplayCase replayCase) {
        return new ReplayCaseAssert(replayCase);
    }

    /** For the events that an embedded exchange gave. */
    public static EventsAssert assertThat(List<Event> events, Directory names) {
        return new EventsAssert(events, names);
    }

    /** Assertions on a scenario or a recorded day. */
    public static final class ReplayCaseAssert extends AbstractAssert<ReplayCaseAssert, ReplayCase> {
        private ReplayCaseAssert(ReplayCase actual) {
            super(actual, ReplayCaseAssert.class);
        }

        /**
         * Every expectation of a scenario holds, or a day replays byte for byte. A failure shows the first event that
         * differs, field by field.
         */
        public ReplayCaseAssert passes() {
            if (actual.isDay()) {
                Verifier.verify(new Day(actual.path()), done -> {})
                        .difference()
                        .ifPresent(difference -> failWithMessage("%s: %s", actual.path(), difference));
                return this;
            }
            if (Boolean.getBoolean(REWRITE)) {
                Scenario.read(actual.path()).rewrite();
            }
            Scenario.read(actual.path()).run();
            return this;
        }
    }

    /** Assertions on the events of one input. */
    public static final class EventsAssert extends AbstractAssert<EventsAssert, List<Event>> {
        private final Directory names;

        private EventsAssert(List<Event> actual, Directory names) {
            super(actual, EventsAssert.class);
            this.names = names;
        }

        /** The YAML is what a scenario's {@code expect} would hold, such as {@code traded: [{qty: 4}]}. */
        public EventsAssert are(String yaml) {
            new Expectation(Yaml.read(Path.of("expectation"), new StringReader(yaml)), names, failure -> {
                        throw failure;
                    })
                    .check(actual);
            return this;
        }
    }
}

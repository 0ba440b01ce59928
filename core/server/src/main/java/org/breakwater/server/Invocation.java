package org.breakwater.server;

import java.nio.file.Path;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.ProgressMeter;

/**
 * What the command line says of a run.
 *
 * @param allowClockBehind whether to start though the system's clock is far behind the journal
 * @param confirmed whether to start with a file that cancels resting interest, or withdraws a member, port, user or
 *     risk limit
 */
public record Invocation(Path config, Path data, boolean allowClockBehind, boolean confirmed, ProgressMeter progress) {
    /** More than a clock that is being kept right is ever out by. */
    private static final long MOST_BEHIND_NANOS = 60 * Times.SECOND;

    long mostBehind() {
        return allowClockBehind ? Long.MAX_VALUE : MOST_BEHIND_NANOS;
    }

    InputException misfit(BadDefinitionException cause) {
        return new InputException(config + " does not fit the journal in " + data + ": " + cause.getMessage());
    }
}

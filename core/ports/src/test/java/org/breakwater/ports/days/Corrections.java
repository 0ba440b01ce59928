package org.breakwater.ports.days;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Each way in which this build's messages differ on purpose from release 2's. The recordings are never changed. */
final class Corrections {
    /** A change that gives null removes the message. */
    private record Correction(String name, String streams, boolean ofBothSides, UnaryOperator<Sent> change) {}

    /** For example: {@code correct("a bust repeats the account", ".DROP.?", sent -> sent.replacing("x", "y"))}. */
    private static final List<Correction> ALL = List.of();

    private Corrections() {}

    /** Turns what release 2 sent, on the streams that match a pattern, into what it should have sent. */
    static Correction correct(String name, String streams, UnaryOperator<Sent> change) {
        return new Correction(name, streams, false, change);
    }

    /** Takes a part out of both sides, where the right value does not follow from the recorded message. */
    static Correction leaveOut(String name, String streams, UnaryOperator<Sent> change) {
        return new Correction(name, streams, true, change);
    }

    static List<Sent> ofRecorded(List<Sent> messages) {
        return apply(ALL, messages);
    }

    static List<Sent> ofThisBuild(List<Sent> messages) {
        return apply(ALL.stream().filter(Correction::ofBothSides).toList(), messages);
    }

    private static List<Sent> apply(List<Correction> corrections, List<Sent> messages) {
        List<Sent> corrected = messages;
        for (Correction each : corrections) {
            corrected = corrected.stream()
                    .map(message -> message.stream().matches(each.streams) ? each.change.apply(message) : message)
                    .filter(Objects::nonNull)
                    .toList();
        }
        return corrected;
    }
}

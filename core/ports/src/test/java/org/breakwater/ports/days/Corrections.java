package org.breakwater.ports.days;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Each way in which this build's messages differ on purpose from release 2's. The recordings are never changed. */
final class Corrections {
    /** A change that gives null removes the message. */
    private record Correction(String name, String streams, boolean ofBothSides, UnaryOperator<Sent> change) {}

    private static final List<Correction> ALL = List.of(
            leaveOut(
                    "an order with several bad instructions is refused for the one that the engine found",
                    ".OTTO.?",
                    sent -> sent.replacing("^(536a.{16}41.{32})00(10|11|12|15|16|18|1c|1e|66)$", "$1")),
            leaveOut(
                    "a reopening's imbalance is R", ".*\\.depth", sent -> sent.has(0, "O") ? sent.with(19, "O") : sent),
            leaveOut(
                    "a Glimpse gives a reopening's state as R",
                    ".*glimpse",
                    sent -> sent.has(0, "SH") && sent.has(16, "R") ? sent.with(16, "O") : sent),
            leaveOut(
                    "the bust of a leg's later trade repeats that leg's own terms",
                    ".DROP.?",
                    sent -> sent.has("20=1") && sent.has("167=MLEG")
                            ? sent.withoutTag(77).withoutTag(654).withoutTag(9730)
                            : sent),
            leaveOut(
                    "a ruling repeats its fill's stop price, order type and QuoteID",
                    ".(FIX|DROP).?",
                    sent -> sent.tag(19).isEmpty()
                            ? sent
                            : sent.withoutTag(40).withoutTag(99).withoutTag(117)),
            leaveOut(
                    "a drop copy gives a sweep's away fill its own liquidity code",
                    ".DROP.?",
                    sent -> sent.replacing("\\|9730=51\\|", "|9730=10|")),
            leaveOut(
                    "a Glimpse is dated by the last input, which a FIX port's own Heartbeat may or may not be",
                    ".*glimpse",
                    sent -> sent.has(0, "S") && !sent.has(1, "M") ? sent.with(4, "--------") : sent),
            leaveOut(
                    "a reopening's print is R",
                    ".*\\.depth",
                    sent -> sent.has(0, "q") && sent.has(27, "R") ? sent.with(27, "O") : sent),
            leaveOut(
                    "the Trade and Spread feeds give a trade's condition",
                    ".*\\.(trade|spread)",
                    sent -> sent.has(0, "R") ? sent.with(19, " ") : sent),
            leaveOut(
                    "a reopening, a leg and a cross that is a sweep have their own conditions",
                    ".*\\.depth",
                    sent -> sent.replacing("^(65.{60}|63.{86}|71.{70})(4a|66|6a)", "$149")
                            .replacing("^(71.{70})64", "$163")),
            leaveOut(
                    "another exchange's market maker is O on the depth feed",
                    ".*\\.depth(\\.glimpse)?",
                    sent -> sent.replacing("^((?:53)?(?:72|6f).{46})4f", "$14d")));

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

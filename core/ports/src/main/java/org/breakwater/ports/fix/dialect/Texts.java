package org.breakwater.ports.fix.dialect;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.RejectReason;

/** What goes in tag 58: the reason as the journal names it, and for a reject, then in words. */
public final class Texts {
    private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");

    /** A label is made anew each time that it is asked for. */
    private static final Map<CancelReason, String> CANCELS = Stream.of(CancelReason.values())
            .collect(Collectors.toUnmodifiableMap(reason -> reason, reason -> reason.label()));

    private Texts() {}

    public static String of(CancelReason reason) {
        return requireNonNull(CANCELS.get(reason));
    }

    public static String of(RejectReason reason, String detail) {
        return reason.label() + ": "
                + (detail.isEmpty()
                        ? reason.meaning()
                        : UNPRINTABLE.matcher(detail).replaceAll("?"));
    }
}

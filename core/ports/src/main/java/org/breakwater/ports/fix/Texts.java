package org.breakwater.ports.fix;

import java.util.regex.Pattern;
import org.breakwater.engine.messages.RejectReason;

/** What goes in tag 58: the reason as the journal names it, and then in words. */
final class Texts {
    private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");

    private Texts() {}

    static String of(RejectReason reason, String detail) {
        return reason.label() + ": "
                + (detail.isEmpty()
                        ? reason.meaning()
                        : UNPRINTABLE.matcher(detail).replaceAll("?"));
    }
}

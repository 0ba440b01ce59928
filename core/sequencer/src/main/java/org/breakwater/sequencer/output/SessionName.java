package org.breakwater.sequencer.output;

import java.util.Locale;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.Times;

/** Names a day's SoupBinTCP and MoldUDP64 sessions, in ten characters. */
public final class SessionName {
    private static final int RADIX = 36;
    private static final int DIGITS = 6;

    private SessionName() {}

    /**
     * The day's own name, such as 2030-01-07. Once new sessions have begun it is the month and the day, and then the
     * last digits of the time at which they did, in milliseconds, in base 36.
     */
    public static String of(String day, Engine engine) {
        long begun = begunAgain(day, engine);
        if (begun == Times.NONE) {
            return day;
        }
        String time = "0".repeat(DIGITS) + Long.toString(begun / Times.MILLISECOND, RADIX);
        return day.substring("2030-".length()).replace("-", "")
                + time.substring(time.length() - DIGITS).toUpperCase(Locale.ROOT);
    }

    /**
     * When a restore or a change of the wire messages last ended this day's sessions, or {@link Times#NONE}. A restore
     * goes by its stamp and not by its folder, since the lost inputs may have run past midnight.
     */
    static long begunAgain(String day, Engine engine) {
        long restored = engine.market().numbers.restored();
        boolean isRestored =
                restored != Times.NONE && Times.dateAt(restored).toString().compareTo(day) >= 0;
        return Math.max(isRestored ? restored : Times.NONE, engine.messagesChanged());
    }
}

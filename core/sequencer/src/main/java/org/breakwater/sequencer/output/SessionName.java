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
     * The day's own name, such as 2030-01-07. On the day of a restore it is the month and the day, and then the last
     * digits of the restore's time in milliseconds, in base 36.
     */
    public static String of(String day, Engine engine) {
        if (!isRestored(day, engine)) {
            return day;
        }
        String time = "0".repeat(DIGITS) + Long.toString(engine.market().numbers.restored() / Times.MILLISECOND, RADIX);
        return day.substring("2030-".length()).replace("-", "")
                + time.substring(time.length() - DIGITS).toUpperCase(Locale.ROOT);
    }

    /** It goes by the restore's stamp and not by its folder, since the lost inputs may have run past midnight. */
    static boolean isRestored(String day, Engine engine) {
        long restored = engine.market().numbers.restored();
        return restored != Times.NONE && Times.dateAt(restored).toString().compareTo(day) >= 0;
    }
}

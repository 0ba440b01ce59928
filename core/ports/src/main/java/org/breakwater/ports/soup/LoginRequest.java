package org.breakwater.ports.soup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.wire.MalformedException;

/**
 * A Login Request.
 *
 * @param next the first sequenced message wanted, or 0 for only new ones
 * @param timeoutNanos {@link Times#NONE} unless a 4.10 client gave one (L15)
 */
public record LoginRequest(String user, String password, String session, long next, long timeoutNanos) {
    private static final int LENGTH_3_00 = 46;
    private static final int LENGTH_4_10 = 51;

    public static LoginRequest read(byte[] payload) throws MalformedException {
        if (payload.length != LENGTH_3_00 && payload.length != LENGTH_4_10) {
            throw new MalformedException("a Login Request has " + payload.length + " bytes, not 46 or 51");
        }
        long millis = number(field(payload, LENGTH_3_00, payload.length));
        return new LoginRequest(
                field(payload, 0, 6),
                field(payload, 6, 16),
                field(payload, 16, 26),
                number(field(payload, 26, LENGTH_3_00)),
                millis == 0 ? Times.NONE : millis * Times.MILLISECOND);
    }

    /** Real clients pad on either side, with spaces or NULs. */
    private static String field(byte[] payload, int from, int to) {
        return new String(payload, from, to - from, ISO_8859_1)
                .replace('\0', ' ')
                .strip();
    }

    private static long number(String digits) throws MalformedException {
        if (!digits.matches("\\d*")) {
            throw new MalformedException("a number in the Login Request has something other than digits");
        }
        return digits.isEmpty()
                ? 0
                : new BigDecimal(digits).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
    }

    @Override
    public String toString() {
        return "a login of " + user;
    }
}

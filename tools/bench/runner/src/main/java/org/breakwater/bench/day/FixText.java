package org.breakwater.bench.day;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.breakwater.sequencer.SystemClock;

/** Numbers and frames one side's FIX messages, which are written with a bar after each field. */
final class FixText {
    static final String TRAILER = "\u000110=";

    private static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HH:mm:ss.SSS").withZone(ZoneOffset.UTC);

    private final String parties;
    private int sent;

    FixText(String sender, String target) {
        parties = "|49=" + sender + "|56=" + target + "|";
    }

    byte[] logon(String password) {
        return next("A", "98=0|108=30|554=" + password + "|");
    }

    byte[] next(String type, String fields) {
        String body =
                "35=" + type + "|34=" + ++sent + parties + "52=" + TIMESTAMP.format(SystemClock.now()) + "|" + fields;
        String message = ("8=FIX.4.2|9=" + body.length() + "|" + body).replace('|', '\u0001');
        String checksum = Integer.toString(1_000 + message.chars().sum() % 256).substring(1);
        return (message + "10=" + checksum + "\u0001").getBytes(ISO_8859_1);
    }
}

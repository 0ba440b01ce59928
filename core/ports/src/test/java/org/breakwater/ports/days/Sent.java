package org.breakwater.ports.days;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One message that the exchange sent.
 *
 * @param stream a port such as {@code BOTTO}, a feed such as {@code ISE.depth}, or {@code ISE.depth.glimpse}. A FIX
 *     port's session messages are in a stream such as {@code AFIX.session}
 * @param text FIX with a bar around each field, or hexadecimal. A SoupBinTCP message begins with its packet's type
 */
record Sent(String stream, String text) {
    static Sent binary(String stream, byte[] message) {
        return new Sent(stream, HexFormat.of().formatHex(message));
    }

    boolean isFix() {
        return text.startsWith("|");
    }

    /** Whether it is FIX and has this field, such as {@code 35=8}. */
    boolean has(String field) {
        return text.contains("|" + field + "|");
    }

    /** Empty if it has no such tag. */
    String tag(int tag) {
        Matcher field = Pattern.compile("\\|" + tag + "=([^|]*)").matcher(text);
        return field.find() ? field.group(1) : "";
    }

    Sent withoutTag(int tag) {
        return replacing("\\|" + tag + "=[^|]*", "");
    }

    Sent replacing(String regex, String replacement) {
        return new Sent(stream, text.replaceAll(regex, replacement));
    }

    /** Whether it is binary and has these characters at this offset. */
    boolean has(int offset, String characters) {
        return text.startsWith(hex(characters), 2 * offset);
    }

    Sent with(int offset, String characters) {
        return new Sent(
                stream,
                text.substring(0, 2 * offset) + hex(characters) + text.substring(2 * (offset + characters.length())));
    }

    /** Where a binary message first differs from another. */
    int firstDifference(Sent other) {
        int at = 0;
        while (at < Math.min(text.length(), other.text.length()) && text.charAt(at) == other.text.charAt(at)) {
            at++;
        }
        return at / 2;
    }

    /** A binary message has a column for each byte, which shows it as a character if it can be one. */
    static String readable(Sent message) {
        if (message == null || message.isFix()) {
            return Objects.requireNonNullElse(message, new Sent("", "nothing")).text;
        }
        return new String(HexFormat.of().parseHex(message.text), ISO_8859_1)
                .chars()
                .mapToObj(each -> each > ' ' && each <= '~' ? " " + (char) each : "%02x".formatted(each))
                .collect(Collectors.joining(" "));
    }

    private static String hex(String characters) {
        return HexFormat.of().formatHex(characters.getBytes(ISO_8859_1));
    }
}

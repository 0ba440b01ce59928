package org.breakwater.ports.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The layout of one binary message. A field is written {@code Name:a4}: {@code a} is text with spaces on the right,
 * {@code u} an unsigned and {@code s} a signed big-endian number, and then its length. Offsets are the running sum.
 */
public final class Form {
    record Field(String name, char kind, int offset, int length) {}

    private static final Pattern FIELD = Pattern.compile("(\\w+):([aus])(\\d+)");

    private final String type;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final byte[] blank;

    /** The type is the letters that begin the message; none for an entry that repeats within one. */
    public Form(String type, String table) {
        this.type = type;
        int offset = type.length();
        for (Matcher field = FIELD.matcher(table); field.find(); ) {
            int length = Integer.parseInt(field.group(3));
            fields.put(field.group(1), new Field(field.group(1), field.group(2).charAt(0), offset, length));
            offset += length;
        }
        blank = Arrays.copyOf(type.getBytes(US_ASCII), offset);
        fields.values().stream()
                .filter(field -> field.kind() == 'a')
                .forEach(field -> Arrays.fill(blank, field.offset(), field.offset() + field.length(), (byte) ' '));
    }

    public String type() {
        return type;
    }

    public int length() {
        return blank.length;
    }

    /** With spaces in its text and zeros in its numbers. */
    public Packet create() {
        return new Packet(this, blank.clone(), 0);
    }

    /** A whole message, which must be just this long and have only printable text. */
    public Packet read(byte[] message) throws MalformedException {
        if (message.length != length()) {
            throw new MalformedException(
                    "a message of type " + type + " has " + message.length + " bytes, not " + length());
        }
        return readAt(message, 0);
    }

    /** The head of a longer message, or an entry in one. */
    public Packet readAt(byte[] message, int offset) throws MalformedException {
        if (message.length < offset + length()) {
            throw new MalformedException("a message of " + message.length + " bytes is cut off");
        }
        for (Field field : fields.values()) {
            for (int i = 0; field.kind() == 'a' && i < field.length(); i++) {
                byte character = message[offset + field.offset() + i];
                if (character < ' ' || character > '~') {
                    throw new MalformedException(field.name() + " holds a byte that is not printable");
                }
            }
        }
        return new Packet(this, message, offset);
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    Field field(String name) {
        return requireNonNull(fields.get(name), name);
    }
}

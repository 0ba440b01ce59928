package org.breakwater.ports.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The layout of one binary message. A field is written {@code Name:a4}: {@code a} is text with spaces on the right,
 * {@code u} an unsigned and {@code s} a signed big-endian number, and then its length. Offsets are the running sum.
 */
public final class Form {
    /** Code that runs for every quote looks its fields up once, and keeps them. */
    public record Field(String name, char kind, int offset, int length) {}

    private static final Pattern FIELD = Pattern.compile("(\\w+):([aus])(\\d+)");

    private final String type;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    final Field[] inOrder;
    final byte[] blank;

    /** The type is the letters that begin the message; none for an entry that repeats within one. */
    public Form(String type, String table) {
        this.type = type;
        int offset = type.length();
        for (Matcher field = FIELD.matcher(table); field.find(); ) {
            int length = Integer.parseInt(field.group(3));
            // Interned, so that a look-up with a literal compares no characters.
            fields.put(
                    field.group(1).intern(),
                    new Field(field.group(1), field.group(2).charAt(0), offset, length));
            offset += length;
        }
        inOrder = fields.values().toArray(Field[]::new);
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
        return new Packet(this).clear();
    }

    /** A whole message, which must be just this long and have only printable text. */
    public Packet read(byte[] message) throws MalformedException {
        return new Packet(this).read(message, 0, message.length);
    }

    /** The head of a longer message, or an entry in one. */
    public Packet readAt(byte[] message, int offset) throws MalformedException {
        return new Packet(this).readHead(message, offset, message.length - offset);
    }

    /** Null unless these bytes are the name of a field. */
    @Nullable
    Field find(byte[] name, int from, int to) {
        for (Field field : inOrder) {
            int same = 0;
            while (field.name.length() == to - from
                    && same < to - from
                    && field.name.charAt(same) == name[from + same]) {
                same++;
            }
            if (same == field.name.length()) {
                return field;
            }
        }
        return null;
    }

    void requirePrintable(byte[] message, int offset) throws MalformedException {
        for (Field field : inOrder) {
            for (int i = 0; field.kind == 'a' && i < field.length; i++) {
                byte character = message[offset + field.offset + i];
                if (character < ' ' || character > '~') {
                    throw new MalformedException(field.name + " holds a byte that is not printable");
                }
            }
        }
    }

    @Nullable
    Field find(String name) {
        return fields.get(name);
    }

    public Field field(String name) {
        return requireNonNull(fields.get(name), name);
    }
}

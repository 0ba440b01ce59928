package org.breakwater.ports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A message laid out from a specification's table, by offset, and with none of our own encoder. {@code 5a4=ALFA} is
 * four characters at offset 5, {@code 9u8=7} a big-endian number, and {@code 1?8} eight bytes of any value. Other bytes
 * are zero.
 */
public final class Table {
    private static final Pattern CELL = Pattern.compile("(\\d+)([au?])(\\d+)(?:=(\\S*))?");

    private Table() {}

    public static byte[] bytes(int length, String cells) {
        return fill(new byte[length], cells, new byte[length]);
    }

    /** The next cell of an offset replaces an earlier one. */
    public static void assertIs(byte[] actual, int length, String cells) {
        assertThat(actual)
                .as("a message that begins %s", actual == null ? null : (char) actual[0])
                .hasSize(length);
        assertThat(HexFormat.ofDelimiter(" ").formatHex(actual))
                .isEqualTo(HexFormat.ofDelimiter(" ").formatHex(fill(new byte[length], cells, actual)));
    }

    private static byte[] fill(byte[] message, String cells, byte[] wild) {
        CELL.matcher(cells).results().forEach(cell -> {
            int offset = Integer.parseInt(cell.group(1));
            int length = Integer.parseInt(cell.group(3));
            String value = Objects.requireNonNullElse(cell.group(4), "");
            switch (cell.group(2)) {
                case "a" ->
                    System.arraycopy((value + " ".repeat(length)).getBytes(ISO_8859_1), 0, message, offset, length);
                case "u" ->
                    System.arraycopy(
                            ByteBuffer.allocate(8)
                                    .putLong(Long.parseLong(value))
                                    .array(),
                            8 - length,
                            message,
                            offset,
                            length);
                default -> System.arraycopy(wild, offset, message, offset, length);
            }
        });
        return message;
    }
}

package org.breakwater.ports.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** One binary message, read and written by its fields' names. */
public final class Packet {
    private static final String SEPARATOR = "\u0001";
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,19}");

    private final Form form;
    private final byte[] bytes;
    private final int base;

    Packet(Form form, byte[] bytes, int base) {
        this.form = form;
        this.bytes = bytes;
        this.base = base;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** This head, followed by its entries. */
    public byte[] with(List<Packet> entries) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(bytes);
        entries.forEach(entry -> whole.writeBytes(entry.bytes));
        return whole.toByteArray();
    }

    public String type() {
        return form.type();
    }

    public boolean has(String name) {
        return form.has(name);
    }

    public long number(String name) {
        Form.Field field = form.field(name);
        int at = base + field.offset();
        long value = field.kind() == 's' ? bytes[at] : bytes[at] & 0xff;
        for (int i = 1; i < field.length(); i++) {
            value = value << 8 | (bytes[at + i] & 0xff);
        }
        return value;
    }

    /** A size or an id. One too large for an int becomes the largest, which is no valid size and no known id. */
    public int count(String name) {
        return (int) Math.min(number(name), Integer.MAX_VALUE);
    }

    public String text(String name) {
        Form.Field field = form.field(name);
        return new String(bytes, base + field.offset(), field.length(), US_ASCII).stripTrailing();
    }

    public char code(String name) {
        return (char) bytes[base + form.field(name).offset()];
    }

    public Packet set(String name, long value) {
        Form.Field field = form.field(name);
        for (int i = 0; i < field.length(); i++) {
            bytes[base + field.offset() + field.length() - 1 - i] = (byte) (value >>> (8 * i));
        }
        return this;
    }

    public Packet set(String name, String text) {
        Form.Field field = form.field(name);
        for (int i = 0; i < field.length(); i++) {
            bytes[base + field.offset() + i] = (byte) (i < text.length() ? text.charAt(i) : ' ');
        }
        return this;
    }

    /** Those of these fields that are there and not blank, as text to journal beside the input. */
    public byte[] memo(List<String> names) {
        StringJoiner memo = new StringJoiner(SEPARATOR);
        for (String name : names) {
            String value = !has(name)
                    ? ""
                    : form.field(name).kind() == 'a'
                            ? text(name)
                            : number(name) == 0 ? "" : Long.toString(number(name));
            if (!value.isEmpty()) {
                memo.add(name + "=" + value);
            }
        }
        return memo.toString().getBytes(US_ASCII);
    }

    /** Sets each field of a memo that this form has. */
    public Packet recall(byte[] memo) {
        for (String pair : new String(memo, US_ASCII).split(SEPARATOR, -1)) {
            int equals = pair.indexOf('=');
            String name = pair.substring(0, Math.max(0, equals));
            String value = pair.substring(equals + 1);
            if (has(name) && form.field(name).kind() == 'a') {
                set(name, value);
            } else if (has(name) && NUMBER.matcher(value).matches()) {
                set(name, new BigDecimal(value).longValue());
            }
        }
        return this;
    }

    public static byte[] join(byte[] memo, byte[] more) {
        return (new String(memo, US_ASCII) + SEPARATOR + new String(more, US_ASCII)).getBytes(US_ASCII);
    }
}

package org.breakwater.ports.wire;

import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.ClientId;

/** One binary message, read and written by its fields' names. It can be used again, and then allocates nothing. */
public final class Packet {
    /** Between the {@code Name=value} pairs of a memo. */
    public static final char SEPARATOR = '\u0001';

    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int MAX_DIGITS = 19;
    /** What stands for a byte of a memo that is not ASCII. */
    private static final byte NOT_ASCII = (byte) 0xfd;

    private final Form form;
    private final byte[] bytes;
    private final StringBuilder characters = new StringBuilder();

    Packet(Form form) {
        this.form = form;
        this.bytes = new byte[form.length()];
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Puts spaces in its text and zeros in its numbers. */
    public Packet clear() {
        System.arraycopy(form.blank, 0, bytes, 0, bytes.length);
        return this;
    }

    /** Takes a whole message, which must be just this long and have only printable text. */
    public Packet read(byte[] message, int offset, int length) throws MalformedException {
        if (length != bytes.length) {
            throw new MalformedException(
                    "a message of type " + type() + " has " + length + " bytes, not " + bytes.length);
        }
        return readHead(message, offset, length);
    }

    /** Takes the head of a longer message, or an entry in one. */
    public Packet readHead(byte[] message, int offset, int length) throws MalformedException {
        if (length < bytes.length) {
            throw new MalformedException("a message of " + length + " bytes is cut off");
        }
        form.requirePrintable(message, offset);
        System.arraycopy(message, offset, bytes, 0, bytes.length);
        return this;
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
        return form.find(name) != null;
    }

    public long number(String name) {
        return number(form.field(name));
    }

    private long number(Form.Field field) {
        long value = field.kind() == 's' ? bytes[field.offset()] : bytes[field.offset()] & 0xff;
        for (int i = 1; i < field.length(); i++) {
            value = value << 8 | (bytes[field.offset() + i] & 0xff);
        }
        return value;
    }

    /** A size or an id. One too large for an int becomes the largest, which is no valid size and no known id. */
    public int count(String name) {
        return (int) Math.min(number(name), Integer.MAX_VALUE);
    }

    public String text(String name) {
        return chars(name).toString();
    }

    /** The same, in a buffer that the next call uses again. */
    public CharSequence chars(String name) {
        Form.Field field = form.field(name);
        characters.setLength(0);
        for (int at = field.offset(), end = endOfText(field); at < end; at++) {
            characters.append((char) (bytes[at] & 0xff));
        }
        return characters;
    }

    public char code(String name) {
        return (char) bytes[form.field(name).offset()];
    }

    public Packet set(String name, long value) {
        return set(form.field(name), value);
    }

    public Packet set(Form.Field field, long value) {
        switch (field.length()) {
            case Short.BYTES -> SHORT.set(bytes, field.offset(), (short) value);
            case Integer.BYTES -> INT.set(bytes, field.offset(), (int) value);
            case Long.BYTES -> LONG.set(bytes, field.offset(), value);
            default -> {
                for (int i = 0; i < field.length(); i++) {
                    bytes[field.offset() + field.length() - 1 - i] = (byte) (value >>> (8 * i));
                }
            }
        }
        return this;
    }

    public Packet set(String name, String text) {
        Form.Field field = form.field(name);
        for (int i = 0; i < field.length(); i++) {
            bytes[field.offset() + i] = (byte) (i < text.length() ? text.charAt(i) : ' ');
        }
        return this;
    }

    public Packet set(String name, ClientId id) {
        Form.Field field = form.field(name);
        for (int i = 0, length = id.length(); i < field.length(); i++) {
            bytes[field.offset() + i] = i < length ? id.characterFromEnd(length - 1 - i) : (byte) ' ';
        }
        return this;
    }

    /** Takes every field of another packet, all of which this one has too. */
    public Packet copy(Packet other) {
        for (Form.Field field : other.form.inOrder) {
            System.arraycopy(
                    other.bytes, field.offset(), bytes, form.field(field.name()).offset(), field.length());
        }
        return this;
    }

    /** Adds to a memo those of these fields that are there and not blank, as text to journal beside the input. */
    public Memo addTo(Memo memo, List<String> names) {
        int start = memo.length();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Form.Field field = form.find(name);
            if (field == null || (field.kind() == 'a' ? endOfText(field) == field.offset() : number(field) == 0)) {
                continue;
            }
            (memo.length() > start ? memo.append(SEPARATOR) : memo).append(name).append('=');
            if (field.kind() == 'a') {
                memo.append(bytes, field.offset(), endOfText(field) - field.offset());
            } else {
                memo.append(number(field));
            }
        }
        return memo;
    }

    /** Sets each field of a memo that this form has. */
    public Packet recall(byte[] memo) {
        return recall(memo, memo.length);
    }

    public Packet recall(Memo memo) {
        return recall(memo.array(), memo.length());
    }

    private Packet recall(byte[] memo, int length) {
        for (int start = 0, end; start < length; start = end + 1) {
            end = indexOf(SEPARATOR, memo, start, length);
            int equals = indexOf('=', memo, start, end);
            Form.Field field = equals == end ? null : form.find(memo, start, equals);
            if (field != null && field.kind() == 'a') {
                recallText(field, memo, equals + 1, end);
            } else if (field != null) {
                recallNumber(field, memo, equals + 1, end);
            }
        }
        return this;
    }

    private void recallText(Form.Field field, byte[] memo, int from, int to) {
        for (int i = 0; i < field.length(); i++) {
            bytes[field.offset() + i] = from + i >= to ? (byte) ' ' : memo[from + i] < 0 ? NOT_ASCII : memo[from + i];
        }
    }

    /** A program that embeds the exchange may have put anything here, so what is not a number is passed over. */
    private void recallNumber(Form.Field field, byte[] memo, int from, int to) {
        int first = from < to && memo[from] == '-' ? from + 1 : from;
        long value = 0;
        for (int at = first; at < to; at++) {
            if (memo[at] < '0' || memo[at] > '9') {
                return;
            }
            value = 10 * value + memo[at] - '0';
        }
        if (first < to && to - first <= MAX_DIGITS) {
            set(field, first > from ? -value : value);
        }
    }

    private int endOfText(Form.Field field) {
        int end = field.offset() + field.length();
        while (end > field.offset() && bytes[end - 1] == ' ') {
            end--;
        }
        return end;
    }

    private static int indexOf(char wanted, byte[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] != wanted) {
            at++;
        }
        return at;
    }
}

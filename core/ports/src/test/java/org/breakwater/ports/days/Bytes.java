package org.breakwater.ports.days;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;

/** A binary request, written a field at a time in the order of its specification's table. */
final class Bytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Bytes(String type) {
        text(type.length(), type);
    }

    Bytes text(int length, String value) {
        out.writeBytes((value + " ".repeat(length - value.length())).getBytes(ISO_8859_1));
        return this;
    }

    Bytes code(char value) {
        out.write(value);
        return this;
    }

    Bytes number(int length, long value) {
        for (int place = length - 1; place >= 0; place--) {
            out.write(place < Long.BYTES ? (int) (value >> (Byte.SIZE * place)) : 0);
        }
        return this;
    }

    byte[] toArray() {
        return out.toByteArray();
    }
}

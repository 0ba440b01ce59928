package org.breakwater.ports.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import uk.co.real_logic.sbe.PrimitiveType;
import uk.co.real_logic.sbe.ir.Signal;
import uk.co.real_logic.sbe.ir.Token;

/** One message of a schema, with its fields laid out flat. */
final class Template {
    record Field(String name, int offset, int length, boolean isText) {}

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;

    final int id;

    /** The letters that may begin it. An entry has none. */
    final List<String> types;

    final List<Field> fields = new ArrayList<>();

    /** With its first type, spaces in its text and zeros in its numbers. */
    final byte[] blank;

    /** The offset of each character of its text. */
    private final int[] text;

    /** For each eight bytes, the highest bit of each that is text. */
    private final long[] textBits;

    Template(List<Token> tokens) {
        Token message = tokens.get(0);
        String letters = message.encoding().semanticType();
        id = message.id();
        types = letters == null ? List.of() : List.of(letters.split(" "));
        blank = Arrays.copyOf(types.stream().findFirst().orElse("").getBytes(US_ASCII), message.encodedLength());
        String name = "";
        int offset = 0;
        for (Token token : tokens) {
            // A field's value follows its name. Text is a composite, which has the name, around one array.
            if (token.signal() == Signal.BEGIN_FIELD || isMember(token)) {
                name = token.name();
            }
            if (token.signal() == Signal.ENCODING) {
                boolean isText = token.encoding().primitiveType() == PrimitiveType.CHAR;
                fields.add(new Field(name, offset, token.encodedLength(), isText));
                offset += token.encodedLength();
            }
        }
        text = fields.stream()
                .filter(field -> field.isText && !field.name.equals("messageType"))
                .flatMapToInt(field -> IntStream.range(field.offset, field.offset + field.length))
                .toArray();
        IntStream.of(text).forEach(at -> blank[at] = ' ');
        textBits = new long[(blank.length + Long.BYTES - 1) / Long.BYTES];
        IntStream.of(text).forEach(at -> textBits[at / Long.BYTES] |= 0x80L << (Byte.SIZE * (at % Long.BYTES)));
    }

    Optional<Field> find(String name) {
        return fields.stream()
                .filter(field -> field.name.equalsIgnoreCase(name))
                .findFirst();
    }

    void requirePrintable(byte[] message, int offset) throws MalformedException {
        if (offset + Long.BYTES * textBits.length <= message.length && isPrintable(message, offset)) {
            return;
        }
        for (int at : text) {
            if (message[offset + at] < ' ' || message[offset + at] > '~') {
                Field field = fields.stream()
                        .filter(each -> at < each.offset + each.length)
                        .findFirst()
                        .orElseThrow();
                throw new MalformedException(field.name + " holds a byte that is not printable");
            }
        }
    }

    /** Eight bytes at a time. A sum reaches a byte's highest bit from a space on, or else from DEL on. */
    private boolean isPrintable(byte[] message, int offset) {
        long faults = 0;
        for (int i = 0; i < textBits.length; i++) {
            long word = (long) WORD.get(message, offset + Long.BYTES * i);
            long low = word & (0x7f * ONES);
            faults |= (word | ~(low + 0x60 * ONES) | (low + ONES)) & textBits[i];
        }
        return faults == 0;
    }

    /** Whether it is a part of a composite, and not a type. The schemas begin only their types with capitals. */
    private static boolean isMember(Token token) {
        return (token.signal() == Signal.ENCODING || token.signal() == Signal.BEGIN_COMPOSITE)
                && token.name().matches("(?!(text|char|u?int\\d+)$)[a-z].*");
    }
}

package org.breakwater.engine.codec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.wire.JSONWire;
import net.openhft.chronicle.wire.ValueOut;
import net.openhft.chronicle.wire.Wire;
import net.openhft.chronicle.wire.YamlWire;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Message;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@link FieldValues}, and maps and lists of them, as one line of YAML or JSON, with Chronicle Wire. For one
 * thread.
 */
public final class TextForm {
    /** Chronicle leaves some of these bare, and a YAML reader would then take them for something other than text. */
    private static final Pattern NOT_TEXT_IN_YAML = Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null|~");

    private static final Pattern SAFE_IN_YAML = Pattern.compile("[A-Za-z][A-Za-z0-9_./-]*|\\d+(s|ms|us|ns)");

    static {
        System.setProperty("chronicle.analytics.disable", "true");
        System.setProperty("chronicle.announcer.disable", "true");
    }

    private final Wire json = new JSONWire(Bytes.allocateElasticOnHeap());
    private final Wire yaml = new YamlWire(Bytes.allocateElasticOnHeap());

    /** A message as a map from its kind to its fields. */
    public static Map<String, Object> tree(Message message, Directory directory) {
        return Map.of(message.type().label(), FieldValues.of(message, directory));
    }

    public String json(Object tree) {
        return write(json, tree);
    }

    /** A message as {@code kind: { field: value }}. */
    public String yaml(Message message, Directory directory) {

        return yaml(tree(message, directory));
    }

    /** A map as {@code { field: value }}. */
    public String braces(Map<String, ?> fields) {
        return yaml(Map.of("x", fields)).substring("x: ".length());
    }

    /** A map of one entry, as {@code key: value}. */
    public String yaml(Map<String, ?> tree) {
        // Text is escaped by now, so any line break is Chronicle's own layout.
        return write(yaml, tree).replaceAll("\\n *", " ").strip();
    }

    private String write(Wire wire, Object tree) {
        wire.clear();
        write(wire, wire.getValueOut(), tree);
        return wire.bytes().toUtf8String();
    }

    private void write(Wire wire, ValueOut out, @Nullable Object value) {
        if (value == null) {
            writeBare(wire, out, "null");
        } else if (value instanceof Map<?, ?> map) {
            out.marshallable(fields -> map.forEach((key, field) -> write(wire, fields.write(key.toString()), field)));
        } else if (value instanceof List<?> list) {
            out.sequence(items -> list.forEach(item -> write(wire, items, item)));
        } else if (value instanceof Boolean yes) {
            out.bool(yes);
        } else if (value instanceof Number number) {
            writeBare(wire, out, number instanceof BigDecimal decimal ? decimal.toPlainString() : number.toString());
        } else if (wire instanceof JSONWire) {
            out.text(value.toString());
        } else {
            out.rawText(yamlText(value.toString()));
        }
    }

    /**
     * JSONWire has no exact decimals, so it places a digit, with its separators, and the number takes the digit's
     * place.
     */
    private static void writeBare(Wire wire, ValueOut out, String number) {
        if (wire instanceof JSONWire) {
            out.int64(0);
            wire.bytes().writeSkip(-1).append(number);
        } else {
            out.rawText(number);
        }
    }

    public static String yamlText(String text) {
        if (SAFE_IN_YAML.matcher(text).matches()
                && !NOT_TEXT_IN_YAML.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(character -> quoted.append(escaped(character)));
        return quoted.append('"').toString();
    }

    private static String escaped(int character) {
        if (character == '"' || character == '\\') {
            return "\\" + (char) character;
        }
        if (character >= ' ' && character <= '~') {
            return Character.toString(character);
        }
        return String.format(character <= 0xff ? "\\x%02x" : character <= 0xffff ? "\\u%04x" : "\\U%08x", character);
    }
}

package org.breakwater.console.api;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Word;
import org.breakwater.engine.messages.Words;
import org.jspecify.annotations.Nullable;

/** A message's fields as JSON Schema, from its own layout. */
final class Schema implements Fields {
    final Map<String, Map<String, Object>> properties = new LinkedHashMap<>();
    final Set<String> required = new LinkedHashSet<>();
    private boolean nextIsRequired;

    /** Leaves out the fields that the console fills in itself. */
    static Schema of(Layout message, String... without) {
        Schema schema = new Schema();
        message.layout(schema);
        for (String label : without) {
            schema.properties.remove(label);
            schema.required.remove(label);
        }
        return schema;
    }

    Schema optional(String label) {
        required.remove(label);
        return this;
    }

    Map<String, Object> tree() {
        return Map.of("type", "object", "properties", properties, "required", required, "additionalProperties", false);
    }

    @Override
    public Fields required() {
        nextIsRequired = true;
        return this;
    }

    @Override
    public int count(String label, int value) {
        return add(label, value, Map.of("type", "integer"));
    }

    @Override
    public long number(String label, long value) {
        return add(label, value, Map.of("type", "integer", "format", "int64"));
    }

    @Override
    public long price(String label, long value) {
        return add(label, value, Map.of("type", List.of("number", "string"), "description", "Dollars, read exactly"));
    }

    @Override
    public long duration(String label, long value) {
        return add(label, value, string("A duration, such as 150ms or 15s"));
    }

    @Override
    public long time(String label, long value) {
        return add(label, value, Map.of("type", "string", "format", "date-time"));
    }

    @Override
    public boolean bool(String label, boolean value) {
        return add(label, value, Map.of("type", "boolean"));
    }

    @Override
    public boolean flag(String label, boolean value, boolean usual) {
        return add(label, value, Map.of("type", "boolean", "default", usual));
    }

    @Override
    public <E extends Enum<E> & Word> @Nullable E optionalWord(String label, @Nullable E value, Words<E> words) {
        add(label, words, Map.of("type", "string", "enum", words.labels()));
        return value;
    }

    @Override
    public int name(String label, int value, NameKind kind) {
        return add(label, value, string("The name of the " + kind.noun()));
    }

    @Override
    public int[] names(String label, int[] values, NameKind kind) {
        texts(label, List.of());
        return values;
    }

    @Override
    public void id(String label, ClientId id) {
        add(label, id, Map.of("type", "string", "maxLength", ClientId.MAX_LENGTH));
    }

    @Override
    public void items(String label, Items<?> items) {
        add(label, items, Map.of("type", "array", "items", of(items.add()).tree()));
    }

    @Override
    public String text(String label, String value) {
        return add(label, value, Map.of("type", "string"));
    }

    @Override
    public List<String> texts(String label, List<String> values) {
        return add(label, values, Map.of("type", "array", "items", Map.of("type", "string")));
    }

    @Override
    public byte[] bytes(String label, byte[] value) {
        text(label, "");
        return value;
    }

    private static Map<String, Object> string(String description) {
        return Map.of("type", "string", "description", description);
    }

    private <T> T add(String label, T value, Map<String, Object> schema) {
        properties.put(label, schema);
        if (nextIsRequired) {
            required.add(label);
        }
        nextIsRequired = false;
        return value;
    }
}

package org.breakwater.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.BadRequestResponse;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.breakwater.engine.codec.TextFields;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.NameKind;

/** Fills an input from a request's JSON. */
final class JsonFields extends TextFields {
    private static final int MAX_TEXT = 200;
    private static final int MAX_ITEMS = 50;

    private final JsonNode body;
    private final Directory directory;
    private final Set<String> needed;
    private final boolean tellsWhatExists;

    /**
     * @param schema the fields that a caller may set; the rest are the console's own
     * @param tellsWhatExists false for a member, to whom another's identifier and a made-up one must look alike
     */
    JsonFields(JsonNode body, Directory directory, Schema schema, boolean tellsWhatExists) {
        this.body = body;
        this.directory = directory;
        this.needed = schema.required;
        this.tellsWhatExists = tellsWhatExists;
        Set<String> offered = schema.properties.keySet();
        body.fieldNames().forEachRemaining(label -> {
            if (!offered.contains(label)) {
                throw new BadRequestResponse("unknown field '" + label + "'; expected " + String.join(", ", offered));
            }
        });
    }

    @Override
    public void items(String label, Items<?> items) {
        field(label, takeRequired()).ifPresent(list -> {
            if (!list.isArray()
                    || list.size() > MAX_ITEMS
                    || !list.valueStream().allMatch(JsonNode::isObject)) {
                throw new BadRequestResponse("'" + label + "' should be a list of at most " + MAX_ITEMS + " objects");
            }
            for (JsonNode each : list) {
                Layout item = items.add();
                item.layout(new JsonFields(each, directory, Schema.of(item), tellsWhatExists));
            }
        });
    }

    @Override
    protected <T> Optional<T> one(String label, boolean required, Function<String, T> parser) {
        return field(label, required).map(value -> parse(label, value, parser));
    }

    @Override
    protected <T> Optional<List<T>> many(String label, boolean required, Function<String, T> parser) {
        return field(label, required).map(list -> {
            if (!list.isArray()) {
                throw new BadRequestResponse("'" + label + "' should be a list");
            }
            return list.valueStream().map(item -> parse(label, item, parser)).toList();
        });
    }

    @Override
    protected int numberOf(String label, NameKind kind, String name) {
        int number = directory.number(kind, name);
        if (number == Directory.UNKNOWN
                && (tellsWhatExists || (kind != NameKind.IDENTIFIER && kind != NameKind.MEMBER))) {
            throw new BadRequestResponse("there is no " + kind.noun() + " '" + name + "'");
        }
        return number;
    }

    private Optional<JsonNode> field(String label, boolean required) {
        if (required && needed.contains(label) && !body.hasNonNull(label)) {
            throw new BadRequestResponse("the request needs '" + label + "'");
        }
        return body.hasNonNull(label) ? Optional.of(body.get(label)) : Optional.empty();
    }

    private static <T> T parse(String label, JsonNode value, Function<String, T> parser) {
        if (!value.isValueNode() || value.asText().length() > MAX_TEXT) {
            throw new BadRequestResponse(
                    "'" + label + "' should be a single value, of at most " + MAX_TEXT + " characters");
        }
        try {
            return parser.apply(textOf(value));
        } catch (IllegalArgumentException e) {
            throw new BadRequestResponse("'" + label + "': " + e.getMessage());
        }
    }

    /** 10.0 and 1e1 are both ten. A vast exponent is left as it is, to be refused. */
    private static String textOf(JsonNode value) {
        return value.isNumber() && Math.abs(value.decimalValue().scale()) < MAX_TEXT
                ? value.decimalValue().stripTrailingZeros().toPlainString()
                : value.asText();
    }
}

package org.breakwater.config.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.breakwater.engine.codec.TextFields;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.replay.text.InputException;

/** Fills a message from a YAML mapping, by the message's own layout. */
public final class YamlFields extends TextFields {
    private final Yaml mapping;
    private final Directory directory;
    private final Map<String, Yaml> defaults;
    private final List<String> labels = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private final List<InputException> unknownNames = new ArrayList<>();

    private YamlFields(Yaml mapping, Directory directory, Map<String, Yaml> defaults) {
        this.mapping = mapping;
        this.directory = directory;
        this.defaults = defaults;
    }

    /**
     * Reads a message. A name that is not listed becomes {@link Directory#UNKNOWN}, for the engine to refuse.
     *
     * @param defaults for required fields that the mapping leaves out
     * @return a complaint for each such name
     */
    public static List<InputException> read(
            Yaml mapping, Layout message, Directory directory, Map<String, Yaml> defaults) {
        YamlFields fields = new YamlFields(mapping, directory, defaults);
        message.layout(fields);
        // A misspelt key is the likelier cause of a missing one.
        mapping.only(fields.labels);
        fields.missing.forEach(mapping::get);
        return fields.unknownNames;
    }

    @Override
    public void items(String label, Items<?> items) {
        field(label, takeRequired())
                .ifPresent(list ->
                        list.list().forEach(item -> unknownNames.addAll(read(item, items.add(), directory, defaults))));
    }

    @Override
    protected <T> Optional<T> one(String label, boolean required, Function<String, T> parser) {
        return field(label, required).map(yaml -> yaml.as(parser));
    }

    @Override
    protected <T> Optional<List<T>> many(String label, boolean required, Function<String, T> parser) {
        return field(label, required)
                .map(yaml -> yaml.list().stream().map(item -> item.as(parser)).toList());
    }

    @Override
    protected int numberOf(String label, NameKind kind, String name) {
        int number = directory.number(kind, name);
        if (number == Directory.UNKNOWN) {
            unknownNames.add(mapping.find(label)
                    .orElse(defaults.getOrDefault(label, mapping))
                    .error("there is no " + kind.noun() + " '" + name + "'"));
        }
        return number;
    }

    private Optional<Yaml> field(String label, boolean required) {
        labels.add(label);
        Optional<Yaml> value = mapping.find(label);
        if (required && value.isEmpty()) {
            value = Optional.ofNullable(defaults.get(label));
            if (value.isEmpty()) {
                missing.add(label);
            }
        }

        return value;
    }
}

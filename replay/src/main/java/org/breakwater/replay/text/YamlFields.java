package org.breakwater.replay.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.Word;
import org.breakwater.engine.messages.Words;
import org.jspecify.annotations.Nullable;

/** Fills a message from a YAML mapping, by the message's own layout. */
public final class YamlFields implements Fields {
    private final Yaml mapping;
    private final Directory directory;
    private final Map<String, Yaml> defaults;
    private final List<String> labels = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private final List<InputException> unknownNames = new ArrayList<>();
    private boolean required;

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
    public Fields required() {
        required = true;
        return this;
    }

    @Override
    public int count(String label, int value) {
        return field(label)
                .map(yaml -> yaml.as(text -> (int) wholeNumber(text, Integer.MAX_VALUE)))
                .orElse(value);
    }

    @Override
    public long number(String label, long value) {
        return field(label)
                .map(yaml -> yaml.as(text -> wholeNumber(text, Long.MAX_VALUE)))
                .orElse(value);
    }

    @Override
    public long price(String label, long value) {
        return field(label).map(yaml -> yaml.as(Price::parse)).orElse(value);
    }

    @Override
    public long duration(String label, long value) {
        return field(label).map(yaml -> yaml.as(Times::parseDuration)).orElse(value);
    }

    @Override
    public long time(String label, long value) {
        return field(label).map(yaml -> yaml.as(Times::parseTime)).orElse(value);
    }

    @Override
    public boolean bool(String label, boolean value) {
        return field(label).map(Yaml::bool).orElse(value);
    }

    @Override
    public boolean flag(String label, boolean value, boolean usual) {
        return bool(label, value);
    }

    @Override
    public <E extends Enum<E> & Word> @Nullable E optionalWord(String label, @Nullable E value, Words<E> words) {
        return field(label).map(yaml -> yaml.as(words::ofLabel)).orElse(value);
    }

    @Override
    public int name(String label, int value, NameKind kind) {
        return field(label).map(yaml -> numberOf(yaml, kind)).orElse(value);
    }

    @Override
    public int[] names(String label, int[] values, NameKind kind) {
        return field(label)
                .map(yaml -> yaml.list().stream()
                        .mapToInt(item -> numberOf(item, kind))
                        .toArray())
                .orElse(values);
    }

    @Override
    public void id(String label, ClientId id) {
        field(label).ifPresent(yaml -> id.set(yaml.as(ClientId::of)));
    }

    @Override
    public void items(String label, Items<?> items) {
        field(label)
                .ifPresent(list ->
                        list.list().forEach(item -> unknownNames.addAll(read(item, items.add(), directory, defaults))));
    }

    @Override
    public String text(String label, String value) {
        return field(label).map(Yaml::text).orElse(value);
    }

    @Override
    public List<String> texts(String label, List<String> values) {
        return field(label).map(Yaml::texts).orElse(values);
    }

    @Override
    public byte[] bytes(String label, byte[] value) {
        return field(label).map(yaml -> yaml.text().getBytes(ISO_8859_1)).orElse(value);
    }

    public static long wholeNumber(String text, long max) {
        if (!text.matches("-?\\d{1,18}") || Math.abs(Long.parseLong(text)) > max) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number of a size that fits");
        }
        return Long.parseLong(text);
    }

    private int numberOf(Yaml name, NameKind kind) {
        int number = directory.number(kind, name.text());
        if (number == Directory.UNKNOWN) {
            unknownNames.add(name.error("there is no " + kind.noun() + " '" + name.text() + "'"));
        }
        return number;
    }

    private Optional<Yaml> field(String label) {
        labels.add(label);
        Optional<Yaml> value = mapping.find(label);
        if (required && value.isEmpty()) {
            value = Optional.ofNullable(defaults.get(label));
            if (value.isEmpty()) {
                missing.add(label);
            }
        }
        required = false;
        return value;
    }
}

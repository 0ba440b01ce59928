package org.breakwater.replay.extract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.TextFields;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.NameKind;

/** Fills a message from what {@link FieldValues} gave, as a scenario's reader will from the file. */
final class MapFields extends TextFields {
    private final Map<?, ?> values;
    private final Directory directory;

    private MapFields(Map<?, ?> values, Directory directory) {
        this.values = values;
        this.directory = directory;
    }

    static <L extends Layout> L read(Map<?, ?> values, L message, Directory directory) {
        message.layout(new MapFields(values, directory));
        return message;
    }

    @Override
    public void items(String label, Items<?> items) {
        if (values.get(label) instanceof List<?> list) {
            list.forEach(item -> read((Map<?, ?>) item, items.add(), directory));
        }
    }

    @Override
    protected <T> Optional<T> one(String label, boolean required, Function<String, T> parser) {
        return Optional.ofNullable(values.get(label)).map(Object::toString).map(parser);
    }

    @Override
    protected <T> Optional<List<T>> many(String label, boolean required, Function<String, T> parser) {
        return Optional.ofNullable((List<?>) values.get(label))
                .map(list -> list.stream().map(Object::toString).map(parser).toList());
    }

    @Override
    protected int numberOf(String label, NameKind kind, String name) {
        return directory.number(kind, name);
    }
}

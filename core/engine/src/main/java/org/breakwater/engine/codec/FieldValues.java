package org.breakwater.engine.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** A message's fields as people read them: names for numbers, dollars for prices, and nothing for what is absent. */
public final class FieldValues implements Fields {
    private final Directory directory;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private boolean required;

    private FieldValues(Directory directory) {
        this.directory = directory;
    }

    /** In layout order. A value is a String, a Long, a BigDecimal, a Boolean or a list of strings or of such maps. */
    public static Map<String, Object> of(Layout message, Directory directory) {
        FieldValues fields = new FieldValues(directory);
        message.layout(fields);
        return fields.values;
    }

    /** A required field is shown even when it is zero, so that the text can be read back. */
    @Override
    public Fields required() {
        required = true;
        return this;
    }

    @Override
    public int count(String label, int value) {
        return (int) number(label, value);
    }

    @Override
    public long number(String label, long value) {
        return show(label, required || value != 0 ? value : null, value);
    }

    @Override
    public long price(String label, long value) {
        return show(label, value != Price.NONE ? Price.dollars(value) : absent(), value);
    }

    @Override
    public long duration(String label, long value) {
        return show(label, value != Times.NONE ? Times.formatDuration(value) : absent(), value);
    }

    @Override
    public long time(String label, long value) {
        return show(label, value != Times.NONE ? Times.formatTime(value) : absent(), value);
    }

    @Override
    public boolean bool(String label, boolean value) {
        return show(label, value, value);
    }

    @Override
    public boolean flag(String label, boolean value, boolean usual) {
        return show(label, value != usual ? value : null, value);
    }

    @Override
    public <E extends Enum<E> & Word> @Nullable E optionalWord(String label, @Nullable E value, Words<E> words) {
        show(label, value != null ? value.label() : null, words);
        return value;
    }

    @Override
    public int name(String label, int value, NameKind kind) {
        return show(label, value != Directory.NONE ? directory.name(kind, value) : absent(), value);
    }

    @Override
    public int[] names(String label, int[] numbers, NameKind kind) {
        texts(
                label,
                Arrays.stream(numbers)
                        .mapToObj(number -> directory.name(kind, number))
                        .toList());
        return numbers;
    }

    @Override
    public void id(String label, ClientId id) {
        text(label, id.toString());
    }

    @Override
    public void items(String label, Items<?> items) {
        show(
                label,
                required || items.size() > 0
                        ? items.stream().map(item -> of(item, directory)).toList()
                        : null,
                items);
    }

    @Override
    public String text(String label, String value) {
        return show(label, required || !value.isEmpty() ? value : null, value);
    }

    @Override
    public List<String> texts(String label, List<String> texts) {
        return show(label, required || !texts.isEmpty() ? texts : null, texts);
    }

    @Override
    public byte[] bytes(String label, byte[] value) {
        text(label, new String(value, ISO_8859_1));
        return value;
    }

    private @Nullable Object absent() {
        return required ? "" : null;
    }

    private <T> T show(String label, @Nullable Object shown, T value) {
        if (shown != null) {
            values.put(label, shown);
        }
        required = false;
        return value;
    }
}

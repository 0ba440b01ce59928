package org.breakwater.engine.codec;

import java.util.LinkedHashMap;
import java.util.Map;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.Word;
import org.jspecify.annotations.Nullable;

/** Named values as people read them, in the notation of {@link FieldValues}. What is absent is left out. */
public final class Row {
    private final Map<String, Object> values = new LinkedHashMap<>();

    public Row with(String label, @Nullable Object value) {
        if (value != null) {
            values.put(label, value instanceof Word word ? word.label() : value);
        }
        return this;
    }

    public Row price(String label, long price) {
        return with(label, price == Price.NONE ? null : Price.dollars(price));
    }

    public Row time(String label, long nanos) {
        return with(label, nanos == Times.NONE ? null : Times.formatTime(nanos));
    }

    public Row duration(String label, long nanos) {
        return with(label, nanos == Times.NONE ? null : Times.formatDuration(nanos));
    }

    public Row withAll(Map<String, Object> more) {
        values.putAll(more);
        return this;
    }

    public Map<String, Object> map() {
        return values;
    }
}

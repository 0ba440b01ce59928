package org.breakwater.replay.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.breakwater.engine.codec.TextForm;
import org.jspecify.annotations.Nullable;

/** Every line has every column, so that a script need not ask whether one is there. */
final class JsonLines implements Table {
    private final TextForm text = new TextForm();
    private final List<String> columns;
    private final Writer out;

    JsonLines(List<String> columns, Writer out) {
        this.columns = columns;
        this.out = out;
    }

    @Override
    public void add(Map<String, Object> row) {
        Map<String, @Nullable Object> whole = new LinkedHashMap<>();
        columns.forEach(column -> whole.put(column, row.get(column)));
        try {
            out.append(text.json(whole)).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.breakwater.replay;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import net.openhft.chronicle.wire.DocumentContext;
import net.openhft.chronicle.wire.MarshallableOut;
import net.openhft.chronicle.wire.ValueOut;
import org.breakwater.replay.review.Selection;

/** Writes a journal's entries as self-describing Chronicle Wire, with the names and values that {@code dump} prints. */
public final class WireForm {
    private WireForm() {}

    /** One document for each entry of the selection. Returns how many. */
    public static long write(Selection entries, MarshallableOut out) {
        long count = 0;
        for (; entries.next(); count++) {
            Map<String, Object> entry = DumpFormat.treeOf(entries.entry());
            try (DocumentContext document = out.writingDocument()) {
                write(requireNonNull(document.wire()).write("entry"), entry);
            }
        }
        return count;
    }

    /** A price is text, since Wire's numbers with a fraction are binary. */
    private static void write(ValueOut out, Object value) {
        if (value instanceof Map<?, ?> map) {
            out.marshallable(fields -> map.forEach((key, field) -> write(fields.write(key.toString()), field)));
        } else if (value instanceof List<?> list) {
            out.sequence(items -> list.forEach(item -> write(items, item)));
        } else if (value instanceof Boolean yes) {
            out.bool(yes);
        } else if (value instanceof Long number) {
            out.int64(number);
        } else {
            out.text(value instanceof BigDecimal price ? price.toPlainString() : value.toString());
        }
    }
}

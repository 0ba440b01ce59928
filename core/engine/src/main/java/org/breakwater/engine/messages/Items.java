package org.breakwater.engine.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A list in a message, whose items are reused like the message itself. */
public final class Items<T extends Layout> {
    private final Supplier<T> blank;
    private final List<T> items = new ArrayList<>();
    private int size;

    public Items(Supplier<T> blank) {
        this.blank = blank;
    }

    public int size() {
        return size;
    }

    public T get(int index) {
        return items.get(Objects.checkIndex(index, size));
    }

    public Stream<T> stream() {
        return items.stream().limit(size);
    }

    /** The new item may hold an earlier one's values, so set every field. */
    public T add() {
        if (size == items.size()) {
            items.add(blank.get());
        }
        return items.get(size++);
    }

    public void clear() {
        size = 0;
    }
}

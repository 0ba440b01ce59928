package org.breakwater.engine.reference;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** State that is kept for each listing of one kind, and made when it is first asked for. */
public final class ByNumber<K extends Listing, V> {
    private final Function<K, V> create;
    private @Nullable Object[] values = new Object[8];

    public ByNumber(Function<K, V> create) {
        this.create = create;
    }

    @SuppressWarnings("unchecked")
    public V of(K listing) {
        int number = listing.number();
        Object value = number < values.length ? values[number] : null;
        return value != null ? (V) value : add(listing);
    }

    /** Null if it has not been asked for yet. */
    @SuppressWarnings("unchecked")
    public @Nullable V find(int number) {
        return number < values.length ? (V) values[number] : null;
    }

    /** In order of number. */
    @SuppressWarnings("unchecked")
    public void forEach(Consumer<V> action) {
        for (Object value : values) {
            if (value != null) {
                action.accept((V) value);
            }
        }
    }

    private V add(K listing) {
        if (listing.number() >= values.length) {
            values = Arrays.copyOf(values, 2 * listing.number());
        }
        V value = create.apply(listing);
        values[listing.number()] = value;
        return value;
    }
}

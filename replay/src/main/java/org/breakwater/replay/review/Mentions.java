package org.breakwater.replay.review;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Word;
import org.breakwater.engine.messages.Words;
import org.jspecify.annotations.Nullable;

/**
 * The names, ids and order numbers in some messages, gathered by their layouts so that no kind of message is missed.
 */
public final class Mentions implements Fields {
    private final Map<NameKind, IntArrayList> names = new EnumMap<>(NameKind.class);
    private final LongArrayList orders = new LongArrayList();
    private final Items<Id> ids = new Items<>(Id::new);

    /** Holds an id, so that the list can reuse it. */
    private static final class Id implements Layout {
        final ClientId value = new ClientId();

        @Override
        public void layout(Fields fields) {
            fields.id("id", value);
        }
    }

    public Mentions() {
        Stream.of(NameKind.values()).forEach(kind -> names.put(kind, new IntArrayList()));
    }

    /** Forgets the last message, and reads this one. */
    public Mentions of(Layout message) {
        names.values().forEach(IntArrayList::clear);
        orders.clear();
        ids.clear();
        message.layout(this);
        return this;
    }

    public IntArrayList numbers(NameKind kind) {
        return requireNonNull(names.get(kind));
    }

    public LongArrayList orders() {
        return orders;
    }

    public boolean has(ClientId id) {
        for (int i = 0; i < ids.size(); i++) {
            if (ids.get(i).value.is(id)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int name(String label, int value, NameKind kind) {
        if (value != Directory.NONE) {
            numbers(kind).addInt(value);
        }
        return value;
    }

    @Override
    public int[] names(String label, int[] values, NameKind kind) {
        for (int value : values) {
            name(label, value, kind);
        }
        return values;
    }

    @Override
    public long number(String label, long value) {
        if (value != 0 && (label.equals("order") || label.endsWith("Order"))) {
            orders.addLong(value);
        }
        return value;
    }

    @Override
    public void id(String label, ClientId id) {
        ids.add().value.set(id);
    }

    @Override
    public void items(String label, Items<?> items) {
        for (int i = 0; i < items.size(); i++) {
            items.get(i).layout(this);
        }
    }

    @Override
    public int count(String label, int value) {
        return value;
    }

    @Override
    public long price(String label, long value) {
        return value;
    }

    @Override
    public long duration(String label, long value) {
        return value;
    }

    @Override
    public long time(String label, long value) {
        return value;
    }

    @Override
    public boolean bool(String label, boolean value) {
        return value;
    }

    @Override
    public boolean flag(String label, boolean value, boolean usual) {
        return value;
    }

    @Override
    public <E extends Enum<E> & Word> @Nullable E optionalWord(String label, @Nullable E value, Words<E> words) {
        return value;
    }

    @Override
    public String text(String label, String value) {
        return value;
    }

    @Override
    public List<String> texts(String label, List<String> values) {
        return values;
    }

    @Override
    public byte[] bytes(String label, byte[] value) {
        return value;
    }
}

package org.breakwater.engine.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.Word;
import org.breakwater.engine.messages.Words;
import org.jspecify.annotations.Nullable;

/** Fills a message from text, by the message's own layout. A subclass finds each field in YAML or JSON. */
public abstract class TextFields implements Fields {
    private boolean required;

    /** The parser throws {@link IllegalArgumentException}, to which the subclass adds the place. */
    protected abstract <T> Optional<T> one(String label, boolean required, Function<String, T> parser);

    protected abstract <T> Optional<List<T>> many(String label, boolean required, Function<String, T> parser);

    protected abstract int numberOf(String label, NameKind kind, String name);

    public static long wholeNumber(String text, long max) {
        BigDecimal value = text.matches("-?\\d{1,19}") ? new BigDecimal(text) : null;
        if (value == null
                || value.compareTo(BigDecimal.valueOf(max)) > 0
                || value.compareTo(BigDecimal.valueOf(-max - 1)) < 0) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number of a size that fits");
        }
        return value.longValue();
    }

    public static boolean yesOrNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false");
        };
    }

    @Override
    public final Fields required() {
        required = true;
        return this;
    }

    @Override
    public final int count(String label, int value) {
        return read(label, value, text -> (int) wholeNumber(text, Integer.MAX_VALUE));
    }

    @Override
    public final long number(String label, long value) {
        return read(label, value, text -> wholeNumber(text, Long.MAX_VALUE));
    }

    @Override
    public final long price(String label, long value) {
        return read(label, value, text -> text.isEmpty() ? Price.NONE : Price.parse(text));
    }

    @Override
    public final long duration(String label, long value) {
        return read(label, value, text -> text.isEmpty() ? Times.NONE : Times.parseDuration(text));
    }

    @Override
    public final long time(String label, long value) {
        return read(label, value, text -> text.isEmpty() ? Times.NONE : Times.parseTime(text));
    }

    @Override
    public final boolean bool(String label, boolean value) {
        return read(label, value, TextFields::yesOrNo);
    }

    @Override
    public final boolean flag(String label, boolean value, boolean usual) {
        return bool(label, value);
    }

    @Override
    public final <E extends Enum<E> & Word> @Nullable E optionalWord(String label, @Nullable E value, Words<E> words) {
        return one(label, takeRequired(), words::ofLabel).orElse(value);
    }

    @Override
    public final int name(String label, int value, NameKind kind) {
        return read(label, value, name -> name.isEmpty() ? Directory.NONE : numberOf(label, kind, name));
    }

    @Override
    public final int[] names(String label, int[] values, NameKind kind) {
        return many(label, takeRequired(), name -> numberOf(label, kind, name))
                .map(numbers -> numbers.stream().mapToInt(Integer::intValue).toArray())
                .orElse(values);
    }

    @Override
    public final void id(String label, ClientId id) {
        id.set(read(label, id, ClientId::of));
    }

    @Override
    public final String text(String label, String value) {
        return read(label, value, Function.identity());
    }

    @Override
    public final List<String> texts(String label, List<String> values) {
        return many(label, takeRequired(), Function.identity()).orElse(values);
    }

    @Override
    public final byte[] bytes(String label, byte[] value) {
        return read(label, value, text -> text.getBytes(ISO_8859_1));
    }

    /** Whether the field in hand is required. */
    protected final boolean takeRequired() {
        boolean was = required;
        required = false;
        return was;
    }

    private <T> T read(String label, T value, Function<String, T> parser) {
        return one(label, takeRequired(), parser).orElse(value);
    }
}

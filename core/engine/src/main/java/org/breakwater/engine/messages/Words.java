package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Looks up the constants of one {@link Word} enum, by code and by label. */
@API(status = INTERNAL)
public final class Words<E extends Enum<E> & Word> {
    private final E[] all;
    private final @Nullable E[] byCode;
    private final int[] codes;

    public Words(E[] all) {
        this.all = all;
        this.codes = Arrays.stream(all).mapToInt(word -> word.code()).toArray();
        this.byCode = Arrays.copyOf(all, Arrays.stream(codes).max().orElseThrow() + 1);
        Arrays.fill(byCode, null);
        for (E word : all) {
            if (byCode[word.code()] != null || word.code() == 0) {
                throw new IllegalArgumentException(word + " needs a code of its own");
            }
            byCode[word.code()] = word;
        }
    }

    /** A word's {@link Word#code}, without a call that the compiler cannot inline. */
    @SuppressWarnings("EnumOrdinal")
    public int codeOf(E word) {
        return codes[word.ordinal()];
    }

    public E ofCode(int code) {
        E word = code > 0 && code < byCode.length ? byCode[code] : null;
        if (word == null) {
            throw new IllegalArgumentException(
                    "no " + all[0].getDeclaringClass().getSimpleName() + " has code " + code);
        }
        return word;
    }

    public E ofLabel(String label) {
        for (E word : all) {
            if (word.label().equalsIgnoreCase(label)) {
                return word;
            }
        }
        throw new IllegalArgumentException("'" + label + "' is not one of " + String.join(", ", labels()));
    }

    public List<String> labels() {
        return Arrays.stream(all).map(word -> word.label()).toList();
    }
}

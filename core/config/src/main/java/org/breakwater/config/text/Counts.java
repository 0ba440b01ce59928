package org.breakwater.config.text;

import java.util.Locale;

/** Counts, as a sentence would give them. */
public final class Counts {
    private Counts() {}

    public static String of(long count, String noun) {
        String plural = noun.endsWith("series")
                ? noun
                : noun.endsWith("s") ? noun + "es" : noun.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? noun : plural);
    }
}

package org.breakwater.config.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests what a misspelt word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The nearest choice if one is near, and otherwise all of them. */
    public static String advice(String typed, Collection<String> choices) {
        return suggestion(typed, choices)
                .orElseGet(() ->
                        choices.isEmpty() ? "nothing is expected here" : "expected " + String.join(", ", choices));
    }

    public static Optional<String> suggestion(String typed, Collection<String> choices) {
        return choices.stream()
                .filter(choice ->
                        distance(typed, choice) <= Math.max(1, Math.min(typed.length(), choice.length()) / 3 + 1))
                .min(Comparator.comparingInt(choice -> distance(typed, choice)))
                .map(choice -> "did you mean '" + choice + "'?");
    }

    private static int distance(String one, String other) {
        int[] edits = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int diagonal = edits[0]++;
            for (int j = 0; j < other.length(); j++) {
                int change = Character.toLowerCase(one.charAt(i)) == Character.toLowerCase(other.charAt(j)) ? 0 : 1;
                int best = Math.min(diagonal + change, Math.min(edits[j], edits[j + 1]) + 1);
                diagonal = edits[j + 1];
                edits[j + 1] = best;
            }
        }
        return edits[other.length()];
    }
}

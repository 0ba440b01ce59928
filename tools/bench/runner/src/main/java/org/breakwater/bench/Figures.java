package org.breakwater.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a run measured, for people or as JSON. */
final class Figures {
    private record Figure(String name, Spread value, String meaning) {}

    private final List<Figure> figures = new ArrayList<>();

    void add(String name, Spread value, String meaning) {
        figures.add(new Figure(name, value, meaning));
    }

    void addPercentiles(String name, Rounds rounds, int side, String reading) {
        for (String percentile : List.of("P50", "P99", "P999")) {
            add(name + percentile, rounds.of(side, reading + percentile), "microseconds");
        }
    }

    String table() {
        return figures.stream()
                .map(figure -> String.format(
                        Locale.ROOT,
                        "%-26s %11.3f  (%.3f to %.3f)  %s",
                        figure.name,
                        figure.value.median(),
                        figure.value.least(),
                        figure.value.most(),
                        figure.meaning))
                .collect(Collectors.joining("\n"));
    }

    String json() {
        return figures.stream()
                .map(figure -> String.format(
                        Locale.ROOT,
                        "\"%1$s\": %2$.4f, \"%1$sRange\": [%3$.4f, %4$.4f]",
                        figure.name,
                        figure.value.median(),
                        figure.value.least(),
                        figure.value.most()))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}

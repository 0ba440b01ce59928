package org.breakwater.replay.extract;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.breakwater.replay.review.Difference;

/** Strategies are numbered in the order that they are listed, so leaving one out of a scenario renumbers the rest. */
final class StrategyNumbers {
    static final String LABEL = "strategy";

    private final Map<Long, Long> kept = new HashMap<>();
    private long listed;

    /** It is told of each strategy that the window began with, in order. */
    void next(boolean isKept) {
        listed++;
        if (isKept) {
            kept.put(listed, kept.size() + 1L);
        }
    }

    Line renumber(Line step) {
        return new Line(step.type(), renumber(step.fields()), step.time());
    }

    List<Difference.Told> renumber(List<Difference.Told> events) {
        return events.stream()
                .map(event -> new Difference.Told(event.kind(), renumber(event.fields())))
                .toList();
    }

    private Map<String, Object> renumber(Map<String, Object> fields) {
        Map<String, Object> copy = new LinkedHashMap<>(fields);
        if (fields.get(LABEL) instanceof Number old && old.longValue() > 0) {
            copy.put(LABEL, kept.getOrDefault(old.longValue(), old.longValue() - listed + kept.size()));
        }
        return copy;
    }
}

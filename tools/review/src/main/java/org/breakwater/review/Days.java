package org.breakwater.review;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.breakwater.journal.Day;
import org.breakwater.journal.JournalException;
import org.breakwater.replay.text.InputException;

/** The days in the folder, which a running exchange adds to, and the surveys of those looked at lately. */
final class Days implements AutoCloseable {
    private static final int SURVEYS_KEPT = 3;

    private final Supplier<List<Day>> recorded;
    /** The least recently used comes first. */
    private final Map<Path, Survey> surveys = new LinkedHashMap<>(SURVEYS_KEPT, 1, true);

    Days(Supplier<List<Day>> recorded) {
        this.recorded = recorded;
    }

    /** Each throws at damage, as a strict one does, but finds its place by the index. */
    List<Day> all() {
        return recorded.get().stream()
                .map(day -> day.lenient(0, damage -> {
                    throw damage;
                }))
                .toList();
    }

    List<String> names() {
        return all().stream().map(Day::name).toList();
    }

    /** The last, if no name is given. */
    Day named(String name) {
        return all().stream()
                .filter(day -> name.isEmpty() || day.name().equals(name))
                .reduce((earlier, later) -> later)
                .orElseThrow(() ->
                        new InputException("there is no day " + name + "; there are " + String.join(", ", names())));
    }

    /** So that the reading has begun by the time that a browser asks. */
    void surveyTheLast() {
        try {
            surveyOf(named(""));
        } catch (JournalException e) {
            // Its page will say so, and the other days may be whole.
        }
    }

    synchronized Survey surveyOf(Day day) {
        Survey survey = surveys.computeIfAbsent(day.folder(), folder -> new Survey(day));
        if (surveys.size() > SURVEYS_KEPT) {
            requireNonNull(surveys.remove(surveys.keySet().iterator().next())).close();
        }
        return survey;
    }

    @Override
    public synchronized void close() {
        surveys.values().forEach(Survey::close);
    }
}

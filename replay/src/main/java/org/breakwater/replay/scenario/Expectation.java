package org.breakwater.replay.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.config.text.Yaml;
import org.breakwater.config.text.YamlFields;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.replay.review.Difference;
import org.jspecify.annotations.Nullable;

/**
 * A step's {@code expect}. A mapping gives all the events of each kind it names, in any order. A list gives the whole
 * output, in order. Either way, only the fields that are written are compared.
 */
public record Expectation(Yaml expect, Directory directory, Consumer<ScenarioFailure> failures) {
    private static final Map<String, EventType> EVENTS = Stream.of(EventType.values())
            .collect(Collectors.toMap(EventType::label, type -> type, (one, other) -> one, LinkedHashMap::new));

    /**
     * An event of which only some fields are known. A field that is written but absent from the values is expected to
     * be absent.
     */
    private record Wanted(EventType type, Yaml written, Map<String, Object> values) {}

    public void check(List<Event> events) {
        if (expect.isList()) {
            checkInOrder(events);
        } else {
            expect.only(EVENTS.keySet())
                    .map()
                    .forEach((kind, list) -> checkKind(requireNonNull(EVENTS.get(kind)), list, events));
        }
    }

    private void checkInOrder(List<Event> events) {
        List<Wanted> wanted = new ArrayList<>();
        for (Yaml item : expect.list()) {
            if (item.only(EVENTS.keySet()).map().size() != 1) {
                throw item.error("each item is one event, such as 'accepted: {id: b1}'");
            }
            item.map().forEach((kind, fields) -> wanted.add(read(requireNonNull(EVENTS.get(kind)), fields)));
        }
        int same = 0;
        while (same < wanted.size() && same < events.size() && matches(wanted.get(same), events.get(same))) {
            same++;
        }
        if (same < Math.max(wanted.size(), events.size())) {
            fail(
                    same < wanted.size() ? wanted.get(same).written() : expect,
                    "the events differ" + fieldByField(wanted, events),
                    wanted,
                    events,
                    expect,
                    lines(events));
        }
    }

    private void checkKind(EventType type, Yaml list, List<Event> all) {
        List<Wanted> wanted =
                list.list().stream().map(fields -> read(type, fields)).toList();
        List<Event> events = all.stream().filter(event -> event.type() == type).toList();
        Wanted[] pairs = new Wanted[events.size()];
        if (wanted.size() != events.size()
                || !wanted.stream().allMatch(each -> pair(each, events, pairs, new BitSet()))) {
            String detail = wanted.size() == 1 && events.size() == 1 ? fieldByField(wanted, events) : "";
            List<String> items = lines(events).stream()
                    .map(line -> line.substring(line.indexOf('{')))
                    .toList();
            fail(
                    list,
                    "the " + type.label() + " events differ" + detail,
                    wanted,
                    events.isEmpty() ? all : events,
                    list,
                    items);
        }
    }

    /**
     * Finds an event for one expectation, moving others if need be: a vague one must not take a precise one's only
     * match.
     */
    private boolean pair(Wanted wanted, List<Event> events, @Nullable Wanted[] pairs, BitSet tried) {
        for (int i = 0; i < events.size(); i++) {
            if (!tried.get(i) && matches(wanted, events.get(i))) {
                tried.set(i);
                Wanted holder = pairs[i];
                if (holder == null || pair(holder, events, pairs, tried)) {
                    pairs[i] = wanted;
                    return true;
                }
            }
        }
        return false;
    }

    /** Through the event's own layout, so that 1.0 equals 1.00 and 2s equals 2000ms. */
    private Wanted read(EventType type, Yaml fields) {
        Event event = type.newMessage();
        YamlFields.read(fields, event, directory, Map.of());
        return new Wanted(type, fields, FieldValues.of(event, directory));
    }

    private boolean matches(Wanted wanted, Event event) {
        Map<String, Object> actual = FieldValues.of(event, directory);
        return wanted.type() == event.type()
                && wanted.written().map().keySet().stream()
                        .allMatch(field -> Objects.equals(wanted.values().get(field), actual.get(field)));
    }

    /** Of each event, only the fields that its expectation has. */
    private String fieldByField(List<Wanted> wanted, List<Event> events) {
        List<Difference.Told> expected = new ArrayList<>();
        List<Difference.Told> actual = events.stream()
                .map(event -> Difference.Told.of(event, directory))
                .toList();
        for (Wanted each : wanted) {
            Set<String> written = each.written().map().keySet();
            if (expected.size() < actual.size()) {
                actual.get(expected.size()).fields().keySet().retainAll(written);
            }
            Map<String, Object> values = new LinkedHashMap<>(each.values());
            values.keySet().retainAll(written);
            expected.add(new Difference.Told(each.type().label(), values));
        }
        return Difference.between("expected", expected, "actual", actual);
    }

    private void fail(Yaml at, String subject, List<Wanted> wanted, List<Event> shown, Yaml list, List<String> items) {
        failures.accept(new ScenarioFailure(
                at, subject, wanted.stream().map(Expectation::describe).toList(), lines(shown), list, items));
    }

    private List<String> lines(List<Event> events) {
        TextForm text = new TextForm();
        return events.stream().map(event -> text.yaml(event, directory)).toList();
    }

    private static String describe(Wanted wanted) {
        return wanted.written().map().entrySet().stream()
                .map(field -> field.getKey() + ": "
                        + (field.getValue().isList()
                                ? field.getValue().texts()
                                : field.getValue().text()))
                .collect(Collectors.joining(", ", wanted.type().label() + ": { ", " }"));
    }
}

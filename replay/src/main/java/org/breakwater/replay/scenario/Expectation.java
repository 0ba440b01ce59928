package org.breakwater.replay.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.replay.text.Yaml;
import org.breakwater.replay.text.YamlFields;
import org.jspecify.annotations.Nullable;

/**
 * A step's {@code expect}. A mapping gives all the events of each kind it names, in any order. A list gives the whole
 * output, in order. Either way, only the fields that are written are compared.
 */
final class Expectation {
    private static final Map<String, EventType> EVENTS = Stream.of(EventType.values())
            .collect(Collectors.toMap(EventType::label, type -> type, (one, other) -> one, LinkedHashMap::new));

    /**
     * An event of which only some fields are known. A field that is written but absent from the values is expected to
     * be absent.
     */
    private record Wanted(EventType type, Yaml written, Map<String, Object> values) {}

    private final Yaml expect;
    private final Directory directory;
    private final TextForm text = new TextForm();

    Expectation(Yaml expect, Directory directory) {
        this.expect = expect;
        this.directory = directory;
    }

    void check(List<Event> events) {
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
            throw failure(
                    same < wanted.size() ? wanted.get(same).written() : expect,
                    "event " + (same + 1) + " differs",
                    wanted,
                    events);
        }
    }

    private void checkKind(EventType type, Yaml list, List<Event> all) {
        List<Wanted> wanted =
                list.list().stream().map(fields -> read(type, fields)).toList();
        List<Event> events = all.stream().filter(event -> event.type() == type).toList();
        Wanted[] pairs = new Wanted[events.size()];
        if (wanted.size() != events.size()
                || !wanted.stream().allMatch(each -> pair(each, events, pairs, new BitSet()))) {
            throw failure(list, "the " + type.label() + " events differ", wanted, events.isEmpty() ? all : events);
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

    private ScenarioFailure failure(Yaml at, String subject, List<Wanted> wanted, List<Event> events) {
        return new ScenarioFailure(
                at,
                subject,
                wanted.stream().map(Expectation::describe).toList(),
                events.stream().map(event -> text.yaml(event, directory)).toList());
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

package org.breakwater.config.text;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.breakwater.replay.text.InputException;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.parser.Parser;

/** Refuses YAML that is nested too deeply, or that its aliases would make far larger than it looks. */
final class BoundedParser implements Parser {
    private static final int MAX_DEPTH = 32;
    private static final long MAX_REPEATED_VALUES = 1_000_000;

    private record Open(Optional<Anchor> anchor, long valuesBefore) {}

    private final Path file;
    private final Parser parser;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<Anchor, Long> sizes = new HashMap<>();
    private long values;
    private long repeated;

    BoundedParser(Path file, Parser parser) {
        this.file = file;
        this.parser = parser;
    }

    @Override
    public Event next() {
        Event event = parser.next();
        values++;
        if (event instanceof CollectionStartEvent start) {
            open.push(new Open(start.getAnchor(), values));
            require(open.size() <= MAX_DEPTH, event, "it is nested more than " + MAX_DEPTH + " deep");
        } else if (event instanceof CollectionEndEvent) {
            Open ended = open.pop();
            ended.anchor.ifPresent(anchor -> sizes.put(anchor, values - ended.valuesBefore));
        } else if (event instanceof AliasEvent alias) {
            require(
                    open.stream().noneMatch(each -> each.anchor.equals(alias.getAnchor())),
                    event,
                    "an alias is inside what it names");
            long size = sizes.getOrDefault(alias.getAlias(), 1L);
            values += size;
            repeated += size;
            require(repeated <= MAX_REPEATED_VALUES, event, "its aliases repeat more than a million values");
        }
        return event;
    }

    @Override
    public boolean hasNext() {
        return parser.hasNext();
    }

    @Override
    public boolean checkEvent(Event.ID kind) {
        return parser.checkEvent(kind);
    }

    @Override
    public Event peekEvent() {
        return parser.peekEvent();
    }

    private void require(boolean holds, Event event, String otherwise) {
        if (!holds) {
            throw new InputException(
                    file, event.getStartMark().map(mark -> mark.getLine() + 1).orElse(1), otherwise);
        }
    }
}

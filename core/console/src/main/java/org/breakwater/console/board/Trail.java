package org.breakwater.console.board;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;

/** Who did what: the inputs that name a person, and Kill Switch requests from ports. */
public final class Trail {
    private static final int KEPT = 500;

    private record Entry(long sequence, Map<String, Object> row) {}

    private final Recent<Entry> commands = new Recent<>(KEPT);

    /** Apart, so that a busy order ticket cannot push a kill out of sight. */
    private final Recent<Entry> tickets = new Recent<>(KEPT);

    Trail() {}

    public Stream<Map<String, Object>> newestFirst() {
        return Stream.concat(commands.newestFirst(), tickets.newestFirst())
                .sorted(Comparator.comparingLong(entry -> -entry.sequence))
                .map(Entry::row);
    }

    void onInput(Replay entry, @Nullable String refusal) {
        Input input = entry.input();
        ReferenceData reference = entry.engine().reference();
        if (!isByHand(input, reference)) {
            return;
        }
        Map<String, Object> fields = FieldValues.of(input, reference);
        Object who = Stream.of("operator", "user")
                .map(fields::remove)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("port " + fields.get("port"));
        Row row = new Row()
                .with("seq", entry.sequence())
                .time("time", entry.engine().now())
                .with("who", who)
                .with("action", input.type().label())
                .with("details", fields)
                .with("refused", refusal);
        (input instanceof PortInput && !(input instanceof Kill) ? tickets : commands)
                .add(new Entry(entry.sequence(), row.map()));
    }

    private static boolean isByHand(Input input, ReferenceData reference) {
        if (input instanceof PortInput request) {
            Port port = reference.ports.find(request.port);
            return input instanceof Kill || (port != null && port.protocol() == Protocol.TICKET);
        }
        if (input instanceof Definition definition) {
            return !definition.operator.isEmpty();
        }
        return switch (input.type()) {
            case CONSOLE_KILL, REENTRY, SET_TIMEOUT, SNAPSHOT, SET_PHASE, HALT, REOPEN -> true;
            case ROUTE_RESULT -> !((RouteResult) input).operator.isEmpty();
            default -> false;
        };
    }
}

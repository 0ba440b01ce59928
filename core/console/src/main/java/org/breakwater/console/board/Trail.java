package org.breakwater.console.board;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Reload;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.sequencer.output.OutputContext;

/** Who did what: the inputs that name a person, and Kill Switch requests from ports. */
public final class Trail {
    private static final int KEPT = 500;

    private final ReferenceData reference;
    private final Recent commands = new Recent(KEPT);
    /** Apart, so that a busy order ticket cannot push a kill out of sight. */
    private final Recent tickets = new Recent(KEPT);

    private final Encoder frames = new Encoder();

    Trail(ReferenceData reference) {
        this.reference = reference;
    }

    public Stream<Map<String, Object>> newestFirst() {
        return Stream.concat(commands.newestFirst(this::row), tickets.newestFirst(this::row))
                .sorted(Comparator.comparingLong(row -> -(Long) requireNonNull(row.get("seq"))));
    }

    /** The refusal is empty if there was none. */
    void onInput(OutputContext context, String refusal) {
        Input input = context.input();
        if (isByHand(input)) {
            frames.clear();
            frames.begin(0);
            frames.put(context.sequence()).put(context.timeNanos()).text("", refusal);
            frames.end();
            frames.write(input);
            (input instanceof PortInput && !(input instanceof Kill) ? tickets : commands).add(frames);
        }
    }

    void save(Encoder out) {
        commands.save(out);
        tickets.save(out);
    }

    void restore(Decoder saved) {
        commands.restore(saved);
        tickets.restore(saved);
    }

    private Map<String, Object> row(Decoder entry) {
        entry.begin();
        Row row = new Row().with("seq", entry.take()).time("time", entry.take());
        String refusal = entry.text("", "");
        Input input = entry.nextInput();
        Map<String, Object> fields = FieldValues.of(input, reference);
        fields.keySet().removeAll(List.of("trades", "users"));
        Object who = Stream.of("operator", "user")
                .map(fields::remove)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("port " + fields.get("port"));
        return row.with("who", who)
                .with("action", input.type().label())
                .with("details", fields)
                .with("refused", refusal.isEmpty() ? null : refusal)
                .map();
    }

    private boolean isByHand(Input input) {
        if (input instanceof PortInput request) {
            Port port = reference.ports.find(request.port);
            return input instanceof Kill || (port != null && port.protocol() == Protocol.TICKET);
        }
        if (input instanceof Definition definition) {
            return !definition.operator.isEmpty();
        }
        return switch (input.type()) {
            case CONSOLE_KILL, REENTRY, SET_TIMEOUT, SNAPSHOT, SET_PHASE, HALT, REOPEN, BUST, ADJUST -> true;
            case RELOAD -> !((Reload) input).operator.isEmpty();
            case ROUTE_RESULT -> !((RouteResult) input).operator.isEmpty();
            default -> false;
        };
    }
}

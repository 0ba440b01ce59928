package org.breakwater.console.api;

import io.javalin.http.UnprocessableContentResponse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.breakwater.console.access.User;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.sequencer.Exchange;
import org.jspecify.annotations.Nullable;

/** Puts a command to the exchange, and gives its events as the caller may see them. */
final class Outcome {
    private static final int MAX_EVENTS = 1_000;

    private final Exchange exchange;

    Outcome(Exchange exchange) {
        this.exchange = exchange;
    }

    Map<String, Object> of(Call call, Input input) {
        long before = exchange.recorded();
        List<Event> events = exchange.call(input);
        if (!events.isEmpty() && events.get(0) instanceof Rejected rejected) {
            throw new UnprocessableContentResponse(rejected.why(), Map.of("reason", rejected.reason.label()));
        }
        Member killed = events.stream().anyMatch(Killed.class::isInstance) ? null : memberKilledBy(input);
        Deque<Event> last = new ArrayDeque<>(killed == null ? events : List.of());
        long[] dropped = {0};
        if (killed != null) {
            KillsUnderWay.follow(exchange, killed, before, event -> {
                last.add(event);
                if (last.size() > MAX_EVENTS) {
                    last.remove();
                    dropped[0]++;
                }
            });
        }
        List<Map<String, Object>> visible =
                last.stream().flatMap(event -> seenBy(call, event)).toList();
        // The last are kept, since a kill's notices come after its cancels.
        int omitted = Math.max(0, visible.size() - MAX_EVENTS);
        return new Row()
                .with("events", visible.subList(omitted, visible.size()))
                .with("omitted", dropped[0] + omitted)
                .map();
    }

    private @Nullable Member memberKilledBy(Input input) {
        ReferenceData reference = exchange.reference();
        return input instanceof ConsoleKill kill
                ? reference.members.find(kill.member)
                : input instanceof Kill kill ? reference.ports.get(kill.port).member() : null;
    }

    /** A member's input can move others' orders too, and it must not learn whose. */
    private Stream<Map<String, Object>> seenBy(Call call, Event event) {
        Map<String, Object> fields = FieldValues.of(event, exchange.directory());
        if (!call.isOperator()) {
            Predicate<String> own = label -> isOwn(call.user(), label, fields.get(label));
            if (Stream.of("port", "identifier", "buyPort", "sellPort").noneMatch(own)) {
                return Stream.empty();
            }
            fields.keySet().removeIf(label -> label.startsWith("share"));
            Stream.of("buy", "sell")
                    .filter(side -> !own.test(side + "Port"))
                    .toList()
                    .forEach(side -> fields.keySet().removeIf(label -> label.startsWith(side)));
        }
        return Stream.of(Map.of(event.type().label(), fields));
    }

    private boolean isOwn(User user, String label, @Nullable Object name) {
        return name != null
                && ownerOf(label.equals("identifier") ? NameKind.IDENTIFIER : NameKind.PORT, name.toString())
                        .equals(user.firm());
    }

    /** The member of a port or an identifier never changes, so any thread may look. It is empty if there is none. */
    private String ownerOf(NameKind kind, String name) {
        Listing listing = exchange.reference().registry(kind).find(name);
        return listing instanceof Port port
                ? port.member().name()
                : listing instanceof Identifier identifier ? identifier.member().name() : "";
    }
}

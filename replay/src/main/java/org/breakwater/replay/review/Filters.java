package org.breakwater.replay.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.breakwater.config.text.Spelling;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.MessageType;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.replay.text.InputException;

/**
 * Which entries are wanted. One must pass every filter that is given.
 *
 * @param names a member, identifier, port or series, by kind
 * @param order an order's id, or any of them if it was replaced
 * @param kinds the labels of inputs or events, of which an entry must have one; any, if there are none
 */
public record Filters(Map<NameKind, String> names, Optional<String> order, Set<String> kinds) {
    public static final Filters NONE = new Filters(Map.of(), Optional.empty(), Set.of());

    public Filters {
        List<String> labels = Stream.<MessageType>concat(Stream.of(InputType.values()), Stream.of(EventType.values()))
                .map(MessageType::label)
                .toList();
        for (String kind : kinds) {
            if (!labels.contains(kind)) {
                throw new InputException(
                        "there is no kind of input or event '" + kind + "'; " + Spelling.advice(kind, labels));
            }
        }
        if (!ClientId.isValid(order.orElse(""))) {
            throw new InputException("an order's id has at most 20 characters, all printable ASCII");
        }
    }

    /** True unless another name of this kind is asked for. */
    public boolean allows(NameKind kind, String name) {
        return names.getOrDefault(kind, name).equals(name);
    }

    /** Complains of a name that the day never listed. */
    public void requireKnown(ReferenceData reference) {
        names.forEach((kind, name) -> {
            if (reference.number(kind, name) == Directory.UNKNOWN) {
                List<String> known = reference
                        .registry(kind)
                        .all()
                        .map(Listing::name)
                        .limit(1_000)
                        .toList();
                String advice = Spelling.advice(name, known);
                throw new InputException("the journal has no " + kind.noun() + " '" + name + "'"
                        + (advice.length() < 200 ? "; " + advice : ""));
            }
        });
    }
}

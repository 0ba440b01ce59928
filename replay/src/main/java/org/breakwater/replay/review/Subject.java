package org.breakwater.replay.review;

import java.util.function.Function;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.saved.SavedComplexOrder;
import org.breakwater.engine.messages.saved.SavedOrder;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Registry;

/**
 * One member, identifier, port or series, and whether a message is about it. Many events name only an order, so its
 * orders are remembered.
 */
final class Subject {
    private final NameKind kind;
    private final String name;
    private final ReferenceData reference;

    /** A bit for each order's number, sixty-four to an entry. */
    private final Long2LongHashMap orders = new Long2LongHashMap(0);

    private int number = Directory.UNKNOWN;

    Subject(NameKind kind, String name, Engine start) {
        this.kind = kind;
        this.name = name;
        this.reference = start.reference();
        Mentions mentions = new Mentions();
        start.save(piece -> {
            if (piece instanceof SavedOrder order && isNamedIn(mentions.of(order))) {
                remember(order.order);
            } else if (piece instanceof SavedComplexOrder order && isNamedIn(mentions.of(order))) {
                remember(order.order);
            }
        });
    }

    boolean isSeries() {
        return kind == NameKind.SERIES;
    }

    boolean isIn(Message message, Mentions mentions) {
        if (message instanceof Definition definition) {
            return definition.kind() == kind && reference.number(kind, definition.name) == resolved();
        }
        boolean named = isNamedIn(mentions);
        boolean begins = message instanceof Accepted || message instanceof Quoted;
        for (int i = 0; i < mentions.orders().size(); i++) {
            long order = mentions.orders().getLong(i);
            if (named && begins) {
                remember(order);
            }
            named |= (orders.get(order >>> 6) & 1L << order) != 0;
        }
        return named;
    }

    private boolean isNamedIn(Mentions mentions) {
        if (resolved() == Directory.UNKNOWN) {
            return false;
        }
        return mentions.numbers(kind).containsInt(number)
                || switch (kind) {
                    case MEMBER ->
                        any(mentions.numbers(NameKind.PORT), reference.ports, Port::member)
                                || any(
                                        mentions.numbers(NameKind.IDENTIFIER),
                                        reference.identifiers,
                                        Identifier::member);
                    case SERIES ->
                        mentions.numbers(NameKind.CLASS)
                                .containsInt(reference
                                        .series
                                        .get(number)
                                        .underlying()
                                        .number());
                    default -> false;
                };
    }

    private <T extends Listing> boolean any(IntArrayList numbers, Registry<T> registry, Function<T, Member> owner) {
        for (int i = 0; i < numbers.size(); i++) {
            T listing = registry.find(numbers.getInt(i));
            if (listing != null && owner.apply(listing).number() == number) {
                return true;
            }
        }
        return false;
    }

    /** It may be listed only later in the day. */
    private int resolved() {
        if (number == Directory.UNKNOWN) {
            number = reference.number(kind, name);
        }
        return number;
    }

    private void remember(long order) {
        orders.put(order >>> 6, orders.get(order >>> 6) | 1L << order);
    }
}

package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/**
 * Every order that is not done, by its id, its port and its identifier. The last two are what make a removal cost only
 * as much as it removes. Quotes are kept elsewhere.
 */
public final class LiveOrders {
    private static final class Head {
        @Nullable
        LiveOrder first;

        /** By venue. Only an identifier's are kept. */
        final int[] counts = new int[Venue.MAX_VENUES + 1];
    }

    private final ByNumber<Member, int[]> counts = new ByNumber<>(member -> new int[1]);
    private final ByNumber<Port, Head> byPort = new ByNumber<>(port -> new Head());
    private final ByNumber<Identifier, Head> byIdentifier = new ByNumber<>(identifier -> new Head());
    private @Nullable LiveOrder[] byHash = new LiveOrder[1 << 12];
    private int size;
    private @Nullable LiveOrder spare;

    public int size() {
        return size;
    }

    public int countOf(Member member) {
        return counts.of(member)[0];
    }

    public int countOf(Identifier identifier, Venue venue) {
        return byIdentifier.of(identifier).counts[venue.number()];
    }

    /** A live order with these names, for the caller to {@link Order#begin}. */
    public Order add(Port port, Identifier identifier, Book book, ClientId id) {
        LiveOrder order = spare != null ? spare : new LiveOrder(port, identifier, book);
        spare = order.nextWithHash;
        order.port = port;
        order.identifier = identifier;
        order.book = book;
        order.id.set(id);
        if (++size > byHash.length / 2) {
            grow();
        }
        index(order);
        link(order);
        counts.of(port.member())[0]++;
        return order;
    }

    public @Nullable Order find(Port port, ClientId id) {
        LiveOrder order = byHash[slot(port, id)];
        while (order != null && !(order.id.is(id) && order.port.equals(port))) {
            order = order.nextWithHash;
        }
        if (order != null) {
            order.book.beforeChange();
        }
        return order;
    }

    public void rename(Order order, ClientId id) {
        unindex((LiveOrder) order);
        order.id.set(id);
        index((LiveOrder) order);
    }

    /** The order's fields stay as they are until the next {@link #add}. */
    public void remove(Order done) {
        LiveOrder order = (LiveOrder) done;
        unindex(order);
        unlink(order);
        size--;
        counts.of(order.port.member())[0]--;
        order.nextWithHash = spare;
        spare = order;
    }

    /** With these three, an action that changes an order calls {@link Book#beforeChange} first. */
    public void forEachOf(Port port, Consumer<Order> action) {
        for (LiveOrder order = byPort.of(port).first; order != null; order = order.nextOfPort) {
            action.accept(order);
        }
    }

    public void forEachOf(Identifier identifier, Consumer<Order> action) {
        for (LiveOrder order = byIdentifier.of(identifier).first; order != null; order = order.nextOfIdentifier) {
            action.accept(order);
        }
    }

    /** In no order that may be relied on. */
    public void forEach(Consumer<Order> action) {
        byPort.forEach(head -> {
            for (LiveOrder order = head.first; order != null; order = order.nextOfPort) {
                action.accept(order);
            }
        });
    }

    /** Newest first. Only for reading. */
    public Stream<Order> of(Identifier identifier) {
        return Stream.iterate(byIdentifier.of(identifier).first, Objects::nonNull, order -> order.nextOfIdentifier)
                .map(Order.class::cast);
    }

    /** A snapshot has them book by book, so this follows a restore. */
    public void sortNewestFirst() {
        for (LiveOrder order :
                all().sorted(Comparator.comparingLong(Order::number)).toList()) {
            unlink(order);
            link(order);
        }
    }

    private Stream<LiveOrder> all() {
        Stream.Builder<LiveOrder> heads = Stream.builder();
        byPort.forEach(head -> {
            if (head.first != null) {
                heads.add(head.first);
            }
        });
        return heads.build().flatMap(first -> Stream.iterate(first, Objects::nonNull, order -> order.nextOfPort));
    }

    private int slot(Port port, ClientId id) {
        return Hash.of(id.high() | (long) port.number() << 32, id.middle(), id.low()) & (byHash.length - 1);
    }

    private void index(LiveOrder order) {
        int slot = slot(order.port, order.id);
        order.nextWithHash = byHash[slot];
        byHash[slot] = order;
    }

    private void unindex(LiveOrder order) {
        int slot = slot(order.port, order.id);
        LiveOrder before = requireNonNull(byHash[slot]);
        if (before.equals(order)) {
            byHash[slot] = order.nextWithHash;
            return;
        }
        while (!order.equals(before.nextWithHash)) {
            before = requireNonNull(before.nextWithHash);
        }
        before.nextWithHash = order.nextWithHash;
    }

    private void grow() {
        byHash = new LiveOrder[2 * byHash.length];
        all().forEach(this::index);
    }

    private void link(LiveOrder order) {
        Head port = byPort.of(order.port);
        order.previousOfPort = null;
        order.nextOfPort = port.first;
        if (port.first != null) {
            port.first.previousOfPort = order;
        }
        port.first = order;

        Head identifier = byIdentifier.of(order.identifier);
        order.previousOfIdentifier = null;
        order.nextOfIdentifier = identifier.first;
        if (identifier.first != null) {
            identifier.first.previousOfIdentifier = order;
        }
        identifier.first = order;
        identifier.counts[order.book.venue.number()]++;
    }

    private void unlink(LiveOrder order) {
        byIdentifier.of(order.identifier).counts[order.book.venue.number()]--;
        if (order.previousOfPort == null) {
            byPort.of(order.port).first = order.nextOfPort;
        } else {
            order.previousOfPort.nextOfPort = order.nextOfPort;
        }
        if (order.nextOfPort != null) {
            order.nextOfPort.previousOfPort = order.previousOfPort;
        }

        if (order.previousOfIdentifier == null) {
            byIdentifier.of(order.identifier).first = order.nextOfIdentifier;
        } else {
            order.previousOfIdentifier.nextOfIdentifier = order.nextOfIdentifier;
        }
        if (order.nextOfIdentifier != null) {
            order.nextOfIdentifier.previousOfIdentifier = order.previousOfIdentifier;
        }
    }
}

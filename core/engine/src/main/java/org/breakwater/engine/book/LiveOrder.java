package org.breakwater.engine.book;

import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.jspecify.annotations.Nullable;

/**
 * An order's links in {@link LiveOrders}, which a quote's side has no use for. Joining or leaving a list allocates
 * nothing.
 */
final class LiveOrder extends Order {
    @Nullable
    LiveOrder nextWithHash;

    @Nullable
    LiveOrder previousOfPort;

    @Nullable
    LiveOrder nextOfPort;

    @Nullable
    LiveOrder previousOfIdentifier;

    @Nullable
    LiveOrder nextOfIdentifier;

    LiveOrder(Port port, Identifier identifier, Book book) {
        super(port, identifier, book);
    }
}

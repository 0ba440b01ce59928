package org.breakwater.engine.protections;

import java.util.List;
import java.util.function.Predicate;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Venue;

/**
 * How a protection takes interest out of the market. The order path lies above the protections, and so is handed in.
 */
public record Removal(Orders orders, Quotes quotes) {
    /** Cancels these, oldest first. Size that is away is cancelled when it returns (K12, L4). */
    public interface Orders {
        void cancel(List<Order> orders, CancelReason reason);
    }

    public interface Quotes {
        void purge(Identifier badge, Venue venue, Predicate<OptionClass> underlyings, CancelReason reason);
    }
}

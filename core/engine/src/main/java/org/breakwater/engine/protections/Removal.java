package org.breakwater.engine.protections;

import java.util.List;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Purges;
import org.breakwater.engine.messages.CancelReason;

/**
 * How a protection takes interest out of the market. The order path lies above the protections, and so is handed in.
 */
public record Removal(Orders orders, Purges quotes) {
    /** Cancels these, oldest first. Size that is away is cancelled when it returns (K12, L4). */
    public interface Orders {
        void cancel(List<Order> orders, CancelReason reason);
    }
}

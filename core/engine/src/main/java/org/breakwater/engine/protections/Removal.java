package org.breakwater.engine.protections;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.OrderList;
import org.breakwater.engine.book.Purges;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.saved.SavedRemoval;
import org.breakwater.engine.reference.Identifier;

/**
 * How a protection takes interest out of the market. The order path lies above the protections, and so is handed in.
 */
public record Removal(Orders orders, Purges quotes) {
    /** Cancels many, oldest first. Size that is away is cancelled when it returns (K12, L4). */
    public interface Orders {
        /**
         * None of the orders that these terms name trades after this, though their cancels may follow at ticks (V12).
         */
        default void begin(SavedRemoval terms) {
            begin(terms, () -> {});
        }

        /** The action is taken in this input, after its cancels and before whatever follows the last. */
        void begin(SavedRemoval terms, Runnable alongside);

        Stream<SavedRemoval> underWay();
    }

    /**
     * What one removal's terms mean.
     *
     * @param lists hold every order that it may take
     * @param covers whether it may take anything of this order's port and identifier, in this order's instrument
     * @param afterLast follows its last cancel
     */
    public record Scope(
            Supplier<List<OrderList>> lists, Predicate<Order> covers, Predicate<Order> takes, Runnable afterLast) {}

    public static SavedRemoval termsFor(CancelReason reason) {
        SavedRemoval terms = new SavedRemoval();
        terms.reason = reason;
        return terms;
    }

    static boolean names(SavedRemoval terms, Identifier identifier) {
        for (int number : terms.identifiers) {
            if (number == identifier.number()) {
                return true;
            }
        }
        return false;
    }
}

package org.breakwater.engine.protections;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.breakwater.engine.book.LiveOrders;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.saved.SavedRemoval;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.RuleChange;

/** What the end of a session removes: ISE Rule 711(e), and NOM Chapter VI, Section 6(e). */
public record LossOfCommunication(ReferenceData reference, LiveOrders live, Removal removal) {
    /** On NOM, a FIX or OTTO port may only if a loss removes its orders. On ISE any port may (L16). */
    public static boolean mayHaveOwnTimeout(Port port) {
        return !port.venue().rules().timeoutNeedsRemoval()
                || port.protocol() == Protocol.SQF
                || port.protocol() == Protocol.DROP
                || port.identifiers().stream().anyMatch(identifier -> removesOrdersOf(port, identifier));
    }

    /** L2, L3 and L13. Nothing is blocked. */
    public void onLoss(Port port) {
        SavedRemoval terms = Removal.termsFor(CancelReason.DISCONNECT);
        terms.port = port.number();
        terms.identifiers = port.identifiers().stream()
                .filter(identifier -> removesOrdersOf(port, identifier))
                .mapToInt(Identifier::number)
                .toArray();
        if (terms.identifiers.length > 0) {
            removal.orders().begin(terms);
        }
        if (port.protocol() == Protocol.SQF) {
            port.identifiers()
                    .forEach(badge ->
                            removal.quotes().purge(badge, port.venue(), port::covers, CancelReason.DISCONNECT));
        }
    }

    public Removal.Scope scopeOf(SavedRemoval terms) {
        Port port = reference.ports.get(terms.port);
        Predicate<Order> covers = order -> order.port().equals(port) && Removal.names(terms, order.identifier());
        return new Removal.Scope(
                () -> List.of(live.listOf(port)),
                covers,
                order -> covers.test(order) && !order.isIrrevocable(),
                () -> {});
    }

    /** L12: no order goes, and no quote is left unwatched. */
    public void onLogout(Port port, BiPredicate<Identifier, OptionClass> stillWatched) {
        if (port.protocol() == Protocol.SQF) {
            for (Identifier badge : port.identifiers()) {
                removal.quotes()
                        .purge(
                                badge,
                                port.venue(),
                                underlying -> !stillWatched.test(badge, underlying),
                                CancelReason.LOGOUT);
            }
        }
    }

    /** L3, L9 and L13. An SQF port's orders are its auction responses and its Opening Sweeps. */
    private static boolean removesOrdersOf(Port port, Identifier identifier) {
        if (port.protocol() == Protocol.SQF) {
            return port.venue().follows(RuleChange.SQF_LOSS_TAKES_ORDERS);
        }
        return switch (port.cancelOnDisconnect()) {
            case TRUE -> true;
            case FALSE -> false;
            case UNSET ->
                port.venue().rules().ottoOrdersAreQuotes() && port.protocol() == Protocol.OTTO && identifier.isBadge();
        };
    }
}

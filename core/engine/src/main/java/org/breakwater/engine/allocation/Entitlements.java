package org.breakwater.engine.allocation;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.reference.Identifier;
import org.jspecify.annotations.Nullable;

/**
 * ISE, for an order that has just arrived, at the national best price: after the customers, at most one market maker's
 * quote has an entitlement.
 */
public final class Entitlements {
    private static final int SMALL_ORDER = 5;
    private static final int MOST_OTHERS_THAT_COUNT = 3;

    private Entitlements() {}

    public static boolean mayApplyTo(Order incoming) {
        return preferredBy(incoming) != null || primaryOf(incoming) != null;
    }

    /** The customers have had all that they show, and the incoming order has size left. */
    public static void fill(Order incoming, Level level, Allocation.Fills fills) {
        Order preferred = quoteOf(preferredBy(incoming), incoming, level);
        Order primary = quoteOf(primaryOf(incoming), incoming, level);
        Order quote = preferred != null ? preferred : primary;
        if (quote == null) {
            return;
        }
        int others = -1;
        for (Order each = level.oldest(); each != null && others < MOST_OTHERS_THAT_COUNT; each = each.behind()) {
            others += each.shown() > 0 ? 1 : 0;
        }
        boolean small = incoming.qty() <= SMALL_ORDER && !incoming.isQuote() && quote.equals(primary);
        int percent = small || others == 0 ? 100 : others == 1 ? 60 : others == 2 || preferred != null ? 40 : 30;
        long left = incoming.incoming();
        long due = Math.max(
                ProRata.roundedUp(left * percent, 100), ProRata.roundedUp(left * quote.resting(), level.shown()));
        int qty = (int) Math.min(due, Math.min(left, quote.resting()));
        Share share = small ? Share.SMALL_ORDER : preferred != null ? Share.PREFERRED : Share.PRIMARY;
        ProRata.serve(quote, qty, level);
        fills.fill(incoming, quote, level.price(), qty, share, level.shown());
    }

    private static @Nullable Identifier preferredBy(Order incoming) {
        return incoming.terms() == null ? null : incoming.terms().preferred();
    }

    private static @Nullable Identifier primaryOf(Order incoming) {
        return incoming.book().series.underlying().primaryOn(incoming.book().venue);
    }

    private static @Nullable Order quoteOf(@Nullable Identifier badge, Order incoming, Level level) {
        Order side = badge == null
                ? null
                : incoming.book().unpackedSide(badge, incoming.side().opposite());
        return side != null && side.price() == level.price() ? side : null;
    }
}

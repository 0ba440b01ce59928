package org.breakwater.engine.allocation;

import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.reference.Identifier;
import org.jspecify.annotations.Nullable;

/**
 * ISE, for an order that has just arrived, at the national best price: after the customers, at most one market maker's
 * quote has an entitlement. It may leave size at the level, for {@link CustomersFirst}.
 */
public final class Entitlements implements Allocation {
    private static final int SMALL_ORDER = 5;

    private final ProRata proRata = new ProRata();

    public static boolean mayApplyTo(Order incoming) {
        return preferredBy(incoming) != null || primaryOf(incoming) != null;
    }

    @Override
    public void allocate(Order incoming, Level level, Fills fills) {
        CustomersFirst.customers(incoming, level, fills);
        Order preferred = quoteOf(preferredBy(incoming), level);
        Order primary = quoteOf(primaryOf(incoming), level);
        Order quote = preferred != null ? preferred : primary;
        if (quote == null || incoming.incoming() == 0) {
            return;
        }
        int others = -1;
        for (Order resting = level.oldest(); resting != null; resting = resting.behind()) {
            others += resting.shown() > 0 ? 1 : 0;
        }
        boolean small = incoming.qty() <= SMALL_ORDER && !incoming.isQuote() && quote.equals(primary);
        int percent = small || others == 0 ? 100 : others == 1 ? 60 : others == 2 || preferred != null ? 40 : 30;
        long left = incoming.incoming();
        long due = Math.max(roundedUp(left * percent, 100), roundedUp(left * quote.resting(), level.shown()));
        fills.fill(
                incoming,
                quote,
                level.price(),
                (int) Math.min(due, Math.min(left, quote.resting())),
                small ? Share.SMALL_ORDER : preferred != null ? Share.PREFERRED : Share.PRIMARY,
                level.shown());
        proRata.displayed(incoming, level, fills, quote);
    }

    private static @Nullable Identifier preferredBy(Order incoming) {
        return incoming.terms() == null ? null : incoming.terms().preferred();
    }

    private static @Nullable Identifier primaryOf(Order incoming) {
        return incoming.book().series.underlying().primaryOn(incoming.book().venue);
    }

    private static @Nullable Order quoteOf(@Nullable Identifier badge, Level level) {
        Order resting = badge == null ? null : level.oldest();
        while (resting != null && !(resting.isQuote() && resting.identifier().equals(badge))) {
            resting = resting.behind();
        }
        return resting;
    }

    private static long roundedUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}

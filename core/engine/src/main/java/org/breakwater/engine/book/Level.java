package org.breakwater.engine.book;

import org.breakwater.engine.reference.Identifier;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on the interest at one price. It is good until a {@link Ladder} is next asked for a level. A short queue is
 * walked, and a long one has a {@link Crowd} to ask.
 */
public final class Level {
    private final Levels levels;
    private int level;
    private long price;

    Level(Levels levels) {
        this.levels = levels;
    }

    Level at(int level, long price) {
        this.level = level;
        this.price = price;
        return this;
    }

    public long price() {
        return price;
    }

    public long qty() {
        return levels.qty(level);
    }

    public long orders() {
        return levels.orders(level);
    }

    public long shown() {
        return levels.shown(level);
    }

    public long shownByCustomers() {
        return levels.shownByCustomers(level);
    }

    public @Nullable Order oldest() {
        return levels.oldest(level);
    }

    public @Nullable Order first(Ranking ranking) {
        Crowd crowd = levels.crowdOf(level);
        if (crowd != null) {
            return crowd.first(ranking);
        }
        Order first = null;
        int lowest = Integer.MAX_VALUE;
        // Only size can put a later order ahead of one in the tier of 0.
        for (Order each = oldest();
                each != null && (lowest != 0 || ranking == Ranking.SIZE);
                each = levels.behind(each)) {
            int tier = ranking.tierOf(each);
            if (tier < lowest && ranking.includes(each)) {
                first = each;
                lowest = tier;
            }
        }
        return first;
    }

    /** Of the interest that this badge must not trade with. */
    public @Nullable Order oldestOf(Identifier badge) {
        Crowd crowd = levels.crowdOf(level);
        if (crowd != null) {
            return crowd.oldestOf(badge);
        }
        Order each = oldest();
        while (each != null && !badge.isSelf(each.identifier)) {
            each = levels.behind(each);
        }
        return each;
    }

    /** Of the same, or 0. */
    public long newestPriorityOf(Identifier badge) {
        Crowd crowd = levels.crowdOf(level);
        if (crowd != null) {
            return crowd.newestPriorityOf(badge);
        }
        long newest = 0;
        for (Order each = oldest(); each != null; each = levels.behind(each)) {
            newest = badge.isSelf(each.identifier) ? each.priority : newest;
        }
        return newest;
    }

    /** That of the orders which have had their share of the incoming order in hand. */
    public long served() {
        return levels.served(level);
    }

    public long total(Tally tally) {
        Crowd crowd = levels.crowdOf(level);
        return crowd != null ? crowd.total(tally) : add(tally, null);
    }

    /** Of the interest that this identifier may trade with. */
    public long totalFor(Identifier taker, Tally tally) {
        long all = tally == Tally.SIZE ? qty() : total(tally);
        Crowd crowd = levels.crowdOf(level);
        return !taker.isBadge() ? all : all - (crowd != null ? crowd.totalOf(taker, tally) : add(tally, taker));
    }

    /** It is about to have its share of an incoming order, and is to have no other while anyone has had none. */
    public void serve(Order order) {

        levels.serve(order, true);
    }

    /** Lets those that have been served share in more. */
    public void beginAgain() {
        for (Order each = oldest(); each != null; each = levels.behind(each)) {
            levels.serve(each, false);
        }
    }

    private long add(Tally tally, @Nullable Identifier onlyOf) {
        long total = 0;
        for (Order each = oldest(); each != null; each = levels.behind(each)) {
            total += onlyOf == null || onlyOf.isSelf(each.identifier) ? tally.of(each) : 0;
        }
        return total;
    }
}

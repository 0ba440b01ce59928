package org.breakwater.engine.book;

import java.util.function.Consumer;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.records.Top;
import org.jspecify.annotations.Nullable;

/**
 * One side of a book. Quotes are in no level while they are {@linkplain Strip packed}, so asking for a level unpacks
 * those that are as good as it.
 */
public final class Ladder extends Rungs {
    private static final int FEW_PRICES = 32;

    private final Book book;
    private final Side side;

    /** From when it has thousands of prices, or an opening has asked about more than a few, until it is empty. */
    private @Nullable PriceIndex index;

    Ladder(Book book, Side side, Levels levels) {
        super(levels);
        this.book = book;
        this.side = side;
    }

    /** The best price, or {@link Price#NONE}. */
    public long bestPrice() {
        return book.bestPrice(side);
    }

    public @Nullable Level best() {
        book.beforeChange();
        if (book.quotedRank(side) != Price.NONE && book.quotedRank(side) >= rankOf(bestRung())) {
            book.unpackBest(side);
        }
        return levelOf(bestRung());
    }

    /** The best that is worse than this price. */
    public @Nullable Level behind(long price) {
        return levelBelow(side.rank(price));
    }

    public @Nullable Level at(long price) {
        Level level = levelBelow(side.rank(price) + 1);
        return level != null && level.price() == price ? level : null;
    }

    /** All that could trade at this price, reserve included. */
    public long sizeThrough(long price) {
        PriceIndex known = indexIfDeep();
        long size = 0;
        for (long rung = bestRung(); known == null && rankOf(rung) >= side.rank(price); rung = below(rankOf(rung))) {
            size += levels.qty((int) rung);
        }
        return known == null ? size : known.sizeFrom(side.rank(price));
    }

    /** The first in its queues that an opening may route at this price. */
    public @Nullable Order firstRoutable(long price) {
        PriceIndex known = indexIfDeep();
        Level level = known == null ? best() : known.routable.isEmpty() ? null : at(side.rank(known.routable.last()));
        for (; level != null && side.takes(price, level.price()); level = behind(level.price())) {
            Order first = level.first(Ranking.ROUTING);
            if (first != null) {
                return first;
            }
        }
        return null;
    }

    /** Puts size from the order's hand on the book, in the place that its priority gives it. */
    public void add(Order order, long price, int qty) {
        beforeChange(order);
        link(order, price, qty);
        order.incoming -= qty;
        book.touch();
    }

    /** Takes all that an order has here back in hand. */
    public void lift(Order order) {
        beforeChange(order);
        order.incoming += order.resting;
        unlink(order);
        book.touch();
    }

    /** Does what {@link #lift} and {@link #add} would, for an order with a new price and total. */
    public void move(Order order, long price, int qty, long priority) {
        beforeChange(order);
        unlink(order);
        order.price = price;
        order.qty = qty;
        order.priority = priority;
        link(order, price, qty - order.filled);
        book.touch();
    }

    /** Leaves this much of a resting order on show, and hides the rest. */
    public void show(Order order, int qty) {
        beforeChange(order);
        levels.resize(order, order.resting, Math.max(0, order.resting - qty));
    }

    /** Takes size from a resting order, its displayed size first. It keeps its place while it has any left. */
    public void reduce(Order order, int qty) {
        beforeChange(order);
        int left = order.resting - qty;
        if (left == 0) {
            unlink(order);
        } else {
            levels.resize(order, left, Math.min(order.hidden, left));
            track(order);
            index(order, -qty);
        }
        book.touch();
    }

    /** Remembers an order that will still rest after this trade, and must be seen to when the taker's turn ends. */
    public void noteHit(Order order, long trade) {
        levels.noteHit(order, trade);
    }

    /** A turn leaves them only at its last price, and that is the best. */
    public @Nullable Order firstHit() {
        return bestRung() == NONE ? null : levels.firstHit((int) bestRung());
    }

    public void forgetHit(Order order) {
        order.beforeChange();
        levels.forgetHit(order);
        levels.serve(order, false);
    }

    /** The one with this number, which was among the last. */
    public @Nullable Order findHit(long number) {
        return best() == null ? null : levels.findHit((int) bestRung(), number);
    }

    /** The best price at which a level shows anything, or {@link Price#NONE}. */
    long bestShown() {
        long rung = bestRung();
        while (rung != NONE && (levels.shown((int) rung) == 0 || priceOf(rung) == Order.atMarket(side))) {
            rung = below(rankOf(rung));
        }
        return priceOf(rung);
    }

    /** Adds all that the levels show at the top's price or a better one. */
    void addShown(Top top) {
        long least = side.rank(top.price);
        for (long rung = bestRung(); rankOf(rung) >= least; rung = rankOf(rung) == least ? NONE : below(rankOf(rung))) {
            if (priceOf(rung) != Order.atMarket(side)) {
                levels.addShown((int) rung, top);
            }
        }
    }

    /** Best price first, and then oldest first. It leaves packed quotes out. */
    void forEachInLevels(Consumer<Order> action) {
        for (long rung = bestRung(); rung != NONE; rung = below(rankOf(rung))) {
            for (Order order = levels.oldest((int) rung); order != null; order = levels.behind(order)) {
                action.accept(order);
            }
        }
    }

    /** This and {@link #unlink} are no change to the book when they only unpack or pack a quote. */
    void link(Order order, long price, int qty) {
        levels.join(levelFor(side.rank(price)), order, qty);
        tellBest();
        track(order);
        if (index != null) {
            index(order, qty);
        } else if (hasFar()) {
            index = newIndex();
        }
    }

    void unlink(Order order) {
        if (order.resting == 0) {
            throw new IllegalStateException("the order is not resting");
        }
        int had = order.resting;
        levels.leave(order);
        index(order, -had);
        if (order.isPerishable) {
            book.perish(order, false);
        }
        if (onLeft(order.level)) {
            tellBest();
        }
    }

    private @Nullable PriceIndex indexIfDeep() {
        book.unpackQuotes();
        if (index == null && rungs() > FEW_PRICES) {
            index = newIndex();
        }
        return index;
    }

    private PriceIndex newIndex() {
        PriceIndex made = new PriceIndex();
        for (long rung = bestRung(); rung != NONE; rung = below(rankOf(rung))) {
            made.add(rankOf(rung), levels.qty((int) rung));
            if (levels.hasRoutable((int) rung)) {
                made.routable.add(rankOf(rung));
            }
        }
        return made;
    }

    private void index(Order order, long more) {
        if (index != null) {
            long rank = levels.rank(order.level);
            index.add(rank, more);
            if (order.resting > 0 && Ranking.ROUTING.includes(order)) {
                index.routable.add(rank);
            } else if (index.routable.contains(rank) && !levels.hasRoutable(order.level)) {
                index.routable.remove(rank);
            }
        }
    }

    private void track(Order order) {
        if (order.isPerishable != Perishables.includes(order)) {
            book.perish(order, !order.isPerishable);
        }
    }

    private @Nullable Level levelBelow(long rank) {
        book.beforeChange();
        while (book.quotedRank(side) != Price.NONE && book.quotedRank(side) >= rankOf(below(rank))) {
            book.unpackBest(side);
        }
        return levelOf(below(rank));
    }

    private @Nullable Level levelOf(long rung) {
        return rung == NONE ? null : levels.at((int) rung, priceOf(rung));
    }

    private long priceOf(long rung) {
        return side.rank(rankOf(rung));
    }

    private void beforeChange(Order order) {
        order.beforeChange();
        Display display = book.status.display;
        if (display != null) {
            display.beforeChange(order);
        }
    }

    private void tellBest() {
        book.strip.levelsRank(book.rowOf(side), rankOf(bestRung()));
        if (index != null && bestRung() == NONE) {
            index = null;
        }
    }
}

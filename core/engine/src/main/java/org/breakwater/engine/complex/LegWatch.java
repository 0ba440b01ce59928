package org.breakwater.engine.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.Side;

/**
 * The strategies that one book is a leg of, each with the best bid and the best offer at which it must be looked at
 * again. Those prices are kept as their {@linkplain Side#rank ranks}, in which a missing price is lowest.
 */
final class LegWatch implements Book.Watcher {
    static final long ALWAYS = Long.MIN_VALUE;
    static final long ANY_PRICE = ALWAYS + 1;
    static final long NEVER = Long.MAX_VALUE;

    private final Book book;
    private final Queue<LegWatch> changed;
    private final List<Strategy> strategies = new ArrayList<>();

    /** A bid and then an offer for each strategy. */
    private long[] triggers = {};

    /** No trigger is below these, so nearly every change is dismissed by two comparisons. */
    private long lowestBid = NEVER;

    private long lowestOffer = NEVER;
    private boolean isChanged;
    private boolean hasNewPhase;

    LegWatch(Book book, Queue<LegWatch> changed) {
        this.book = book;
        this.changed = changed;
    }

    @Override
    public void onChange() {
        if (!isChanged) {
            isChanged = true;
            changed.add(this);
        }
    }

    @Override
    public void onPhase() {
        hasNewPhase = true;
        onChange();
    }

    Stream<Strategy> strategies() {
        return strategies.stream();
    }

    /** Returns its place. */
    int add(Strategy strategy) {
        triggers =
                2 * strategies.size() < triggers.length ? triggers : Arrays.copyOf(triggers, 2 * triggers.length + 2);
        strategies.add(strategy);
        return strategies.size() - 1;
    }

    void set(int place, Side side, long rank) {
        if (side == Side.BUY) {
            triggers[2 * place] = rank;
            lowestBid = Math.min(lowestBid, rank);
        } else {
            triggers[2 * place + 1] = rank;
            lowestOffer = Math.min(lowestOffer, rank);
        }
    }

    /** Hands over each strategy whose trigger the book has reached, to be given new ones. */
    void fire(Consumer<Strategy> action) {
        long bid = hasNewPhase || !FastPaths.areOn() ? NEVER : Side.BUY.rank(book.bestPrice(Side.BUY));
        long offer = Side.SELL.rank(book.bestPrice(Side.SELL));
        isChanged = false;
        hasNewPhase = false;
        if (bid < lowestBid && offer < lowestOffer) {
            return;
        }
        lowestBid = NEVER;
        lowestOffer = NEVER;
        for (int place = 0; place < strategies.size(); place++) {
            if (bid >= triggers[2 * place] || offer >= triggers[2 * place + 1]) {
                action.accept(strategies.get(place));
            }
            lowestBid = Math.min(lowestBid, triggers[2 * place]);
            lowestOffer = Math.min(lowestOffer, triggers[2 * place + 1]);
        }
    }
}

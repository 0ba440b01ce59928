package org.breakwater.engine.complex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.messages.Side;

/**
 * The strategies that one book is a leg of, each with the best bids and offers at which it must be looked at again.
 * Those prices are kept as their {@linkplain Side#rank ranks}, in which a missing price is lowest.
 */
final class LegWatch implements Book.Watcher {
    static final long ALWAYS = Long.MIN_VALUE;
    static final long ANY_PRICE = ALWAYS + 1;
    static final long NEVER = Long.MAX_VALUE;
    static final int NO_SCAN = -1;

    /** The bid and the offer, and then both turned round, so that a price that has fallen reaches a trigger too. */
    private static final int TRIGGERS = 4;

    final Book book;
    final List<Strategy> strategies = new ArrayList<>();

    /** Where its strategies are next to be looked at, if they are too many for one input. */
    int scanAt = NO_SCAN;

    /** The book has changed since that began. */
    boolean scansAgain;

    private final Queue<LegWatch> changed;
    private long[] triggers = {};

    /** No trigger is below these, so nearly every change is dismissed by a few comparisons. */
    private final long[] lowest = {NEVER, NEVER, NEVER, NEVER};

    private final long[] now = new long[TRIGGERS];
    private boolean isChanged;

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
        Arrays.fill(triggers, ALWAYS);
        Arrays.fill(lowest, ALWAYS);
        onChange();
    }

    /** It has been taken from the queue of those that have changed. */
    void onSeen() {
        isChanged = false;
    }

    /** Returns its place. */
    int add(Strategy strategy) {
        if (TRIGGERS * strategies.size() == triggers.length) {
            triggers = Arrays.copyOf(triggers, 2 * triggers.length + TRIGGERS);
        }
        strategies.add(strategy);
        return strategies.size() - 1;
    }

    void setAll(int place, long trigger) {
        for (int kind = 0; kind < TRIGGERS; kind++) {
            set(place, kind, trigger);
        }
    }

    void whenAtLeast(int place, Side side, long rank) {
        set(place, side == Side.BUY ? 0 : 1, rank);
    }

    void whenAtMost(int place, Side side, long rank) {
        set(place, side == Side.BUY ? 2 : 3, ~rank);
    }

    /** Hands over each strategy whose trigger the book has reached, to be given new ones. */
    void fire(Consumer<Strategy> action) {
        if (reaches(lowest, 0)) {
            Arrays.fill(lowest, NEVER);
            fire(0, strategies.size(), action);
            for (int at = 0; at < TRIGGERS * strategies.size(); at++) {
                lowest[at % TRIGGERS] = Math.min(lowest[at % TRIGGERS], triggers[at]);
            }
        }
    }

    /** The same, for some of them. */
    void fire(int from, int to, Consumer<Strategy> action) {
        for (int place = from; place < to; place++) {
            if (reaches(triggers, TRIGGERS * place)) {
                action.accept(strategies.get(place));
            }
        }
    }

    /** Reads the book, for the calls of {@link #fire} that follow. */
    LegWatch look() {
        now[0] = FastPaths.areOn() ? Side.BUY.rank(book.bestPrice(Side.BUY)) : NEVER;
        now[1] = Side.SELL.rank(book.bestPrice(Side.SELL));
        now[2] = ~now[0];
        now[3] = ~now[1];
        // A missing price must not reach a trigger that is never to be reached.
        now[2] -= now[2] == NEVER ? 1 : 0;
        now[3] -= now[3] == NEVER ? 1 : 0;
        return this;
    }

    private boolean reaches(long[] some, int at) {
        return now[0] >= some[at] || now[1] >= some[at + 1] || now[2] >= some[at + 2] || now[3] >= some[at + 3];
    }

    private void set(int place, int kind, long trigger) {
        triggers[TRIGGERS * place + kind] = trigger;
        lowest[kind] = Math.min(lowest[kind], trigger);
    }
}

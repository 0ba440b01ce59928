package org.breakwater.engine.matching;

import java.util.function.Consumer;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedNumbers;
import org.breakwater.engine.snapshot.Snapshot;

/** The exchange's counters. Each starts at 1. */
public final class Numbers {
    private long order;
    private long priority;
    private long trade;
    private int auction;
    private int route;

    public long nextOrder() {
        return ++order;
    }

    public long lastOrder() {
        return order;
    }

    /** Counts off the sides of quotes that a replay has left out, up to this number. Each took a priority too. */
    public void skipQuotesTo(long number) {
        priority += number - order;
        order = number;
    }

    public long nextPriority() {
        return ++priority;
    }

    public long nextTrade() {
        return ++trade;
    }

    /** The number that the next trade will have. */
    public long comingTrade() {
        return trade + 1;
    }

    public int nextAuction() {
        return ++auction;
    }

    /** Whether there has been such an auction. */
    public boolean hasAuction(int number) {
        return number > 0 && number <= auction;
    }

    public int nextRoute() {
        return ++route;
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(this::save);
        snapshot.restores(SavedNumbers.class, this::restore);
    }

    private void save(Consumer<Saved> out) {
        SavedNumbers saved = new SavedNumbers();
        saved.order = order;
        saved.priority = priority;
        saved.trade = trade;
        saved.auction = auction;
        saved.route = route;
        out.accept(saved);
    }

    private void restore(SavedNumbers saved) {
        order = saved.order;
        priority = saved.priority;
        trade = saved.trade;
        auction = saved.auction;
        route = saved.route;
    }
}

package org.breakwater.engine.day;

import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.work.Budget;
import org.breakwater.engine.work.Job;

/** Lets a large market's directory go out a part at a time, when a day begins. No event depends on it. */
public final class Announcing implements Job {
    private final Market market;
    private final EngineListener events;

    public Announcing(Market market, EngineListener events) {
        this.market = market;
        this.events = events;
        market.backlog.restores(JobKind.DIRECTORY, saved -> {
            market.unannounced = Math.max(1, saved.number);
            return this;
        });
    }

    void begin() {
        if (market.budget.isBeyondBound(market.reference.series.count())) {
            market.unannounced = 1;
            market.backlog.add(this, Budget.EXCHANGE);
        }
    }

    /** A series that is about to be used cannot wait for its turn. */
    public void catchUp(Series series) {
        if (series.number() >= market.unannounced) {
            events.announce(series);
        }
    }

    @Override
    public boolean goOn() {
        int next = market.reference.series.after(market.unannounced - 1);
        for (; next > 0 && !market.budget.isSpent(); next = market.reference.series.after(next)) {
            events.announce(market.reference.series.get(next));
            market.budget.step();
        }
        market.unannounced = next > 0 ? next : Market.ALL_ANNOUNCED;

        return next == 0;
    }

    @Override
    public void describe(SavedJob saved) {
        saved.kind = JobKind.DIRECTORY;
        saved.number = market.unannounced;
    }
}

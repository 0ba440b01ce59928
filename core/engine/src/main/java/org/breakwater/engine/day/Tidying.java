package org.breakwater.engine.day;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.work.Budget;
import org.breakwater.engine.work.Job;

/**
 * At the day's end, forgets the series that had expired before it began, and drops the books that hold nothing. A large
 * market goes class by class, at ticks.
 */
public final class Tidying implements Job {
    private final Market market;

    /** As the last roll named it. Nothing that members have been sent since mentions a series that was gone by then. */
    private LocalDate today = LocalDate.EPOCH;

    private int classesDone;

    public Tidying(Market market) {
        this.market = market;
        market.backlog.restores(JobKind.TIDYING, saved -> {
            classesDone = saved.number;
            return this;
        });
    }

    /** Empty if it is not known. */
    public String today() {
        return today.equals(LocalDate.EPOCH) ? "" : today.toString();
    }

    public void today(String date) {
        if (isInForce()) {
            today = requireNonNullElse(Times.dateOrNull(date), LocalDate.EPOCH);
        }
    }

    void begin() {
        classesDone = 0;
        if (market.budget.isBeyondBound(market.reference.series.count())) {
            market.backlog.add(this, Budget.EXCHANGE);
        } else if (isInForce()) {
            market.reference.classes.all().forEach(this::tidy);
        }
    }

    @Override
    public boolean goOn() {
        while (classesDone < market.reference.classes.size() && !market.budget.isSpent()) {
            OptionClass underlying = market.reference.classes.get(++classesDone);
            market.budget.look(4L * underlying.series().size() + 1);
            tidy(underlying);
        }
        return classesDone >= market.reference.classes.size();
    }

    @Override
    public void describe(SavedJob saved) {
        saved.kind = JobKind.TIDYING;
        saved.number = classesDone;
    }

    private boolean isInForce() {
        return market.reference.follows(RuleChange.EXPIRED_SERIES_ARE_FORGOTTEN);
    }

    private void tidy(OptionClass underlying) {
        market.reference.forget(
                underlying, series -> market.books.tidy(series, series.expiryDay() < today.toEpochDay()));
    }
}

package org.breakwater.engine.work;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.saved.SavedDebt;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.snapshot.Snapshot;

/**
 * What the input in hand may still do, in steps. A step is a trade, a cancel, or anything else that takes about as
 * long. Only what the state decides is counted, so a replay stops at the same place on any machine.
 *
 * <p>Inputs that can come in floods are on account. Each has a few steps of its own, and borrows the rest, which time
 * pays back. So a queue of them does little more than one could.
 */
public final class Budget {
    public static final int USUAL_STEPS = 5_000;

    /** The account of what no member has sent. Each member's has the member's number. */
    public static final int EXCHANGE = 0;

    /** The account of resting complex orders, whose turns are no fault of whoever has moved a leg. */
    public static final int STRATEGIES = -1;

    /** Passing over an order takes an eighth as long as trading with it. */
    private static final int LOOKS_IN_A_STEP = 8;

    private static final int LEAST_AT_ONCE = 64;
    private static final int FREE_PART = 500;
    private static final long REPAID_IN = 10 * Times.MILLISECOND;
    private static final long UNBOUNDED = Long.MAX_VALUE / 2;

    private final ReferenceData reference;
    private int steps;
    private long most;
    private long free;

    /** By account: when it will have paid back all that it has borrowed. */
    private long[] repaidAt = new long[2];

    private long now;
    private int account;
    private long credit;
    private long left = UNBOUNDED;
    private long searched;

    public Budget(ReferenceData reference) {
        this.reference = reference;
        steps(0);
    }

    /** The bound, or 0 if that is the usual one. */
    public int steps() {
        return steps;
    }

    public void steps(int steps) {
        this.steps = Math.max(0, steps);
        most = (long) LOOKS_IN_A_STEP * (steps > 0 ? steps : USUAL_STEPS);
        free = Math.max(LOOKS_IN_A_STEP, most / FREE_PART);
    }

    public boolean isBounded() {
        return reference.follows(RuleChange.WORK_IS_BOUNDED);
    }

    /** Whose the work in hand is. */
    public int account() {
        return account;
    }

    /** Begins work that has this fraction of the bound to itself, and owes nothing for it. */
    public void grant(int account, int fraction) {
        close();
        this.account = account;
        left = isBounded() ? Math.max(1, most / fraction) : UNBOUNDED;
    }

    /** Begins work on account. */
    public void lend(int account, long now) {
        grant(account, 1);
        if (isBounded()) {
            this.now = now;
            credit = most - most * Math.max(0, repaidAt(account) - now) / REPAID_IN;
            left = free + credit;
        }
    }

    /** Each quote of a block has its own few steps. */
    public void renew() {
        look(0);
        left = Math.min(Math.max(0, left), isBounded() ? credit : left) + free;
    }

    /** Ends the work in hand, and puts what it has borrowed on its account. */
    public void close() {
        look(0);
        if (credit > Math.max(0, left)) {
            owe(account, Math.max(now, repaidAt(account)) + REPAID_IN * (credit - Math.max(0, left)) / most);
        }
        credit = 0;
    }

    public boolean isSpent() {
        return left <= 0;
    }

    /** Whether the work in hand has taken a whole bound more than it had. */
    public boolean isOverdrawn() {
        return left < -most;
    }

    /** How many times the work in hand has taken this fraction of the bound beyond what it had. */
    int overdraft(int fraction) {
        return (int) Math.min(fraction, Math.max(0, -left) * fraction / most);
    }

    /** The most prices, or trades, for what can be neither paused nor left half done. */
    public int mostAtOnce() {
        return isBounded() ? Math.max(LEAST_AT_ONCE, 2 * bound()) : Integer.MAX_VALUE;
    }

    public boolean affords(long steps) {
        return steps * LOOKS_IN_A_STEP <= left;
    }

    /** Whether so many steps are more than any one input has. */
    public boolean isBeyondBound(long steps) {
        return isBounded() && steps * LOOKS_IN_A_STEP > most;
    }

    /** The steps that one input has. */
    public int bound() {
        return (int) (most / LOOKS_IN_A_STEP);
    }

    public void step() {
        step(1);
    }

    public void step(long times) {
        look(LOOKS_IN_A_STEP * times);
    }

    public void look(long times) {
        left -= times + searched;
        searched = 0;
    }

    /**
     * For looks that a pause would have to make again. They are paid for with whatever is done next, or else work that
     * begins with a long search would pause after it every time, and never move.
     */
    public void search(long looks) {
        searched += looks;
    }

    public void joinTo(Snapshot snapshot, LongSupplier clock) {
        snapshot.whole(out -> {
            for (int each = STRATEGIES; each + 1 < repaidAt.length; each++) {
                if (repaidAt(each) > clock.getAsLong()) {
                    SavedDebt saved = new SavedDebt();
                    saved.member = Math.max(EXCHANGE, each);
                    saved.strategies = each == STRATEGIES;
                    saved.repaidAt = repaidAt(each);
                    out.accept(saved);
                }
            }
        });
        snapshot.restores(
                SavedDebt.class, saved -> owe(saved.strategies ? STRATEGIES : accountOf(saved.member), saved.repaidAt));
    }

    /** For a number that a snapshot has given. */
    int accountOf(int member) {
        return member == EXCHANGE ? EXCHANGE : reference.members.get(member).number();
    }

    private long repaidAt(int account) {
        return account + 1 < repaidAt.length ? repaidAt[account + 1] : 0;
    }

    private void owe(int account, long until) {
        repaidAt = account + 1 < repaidAt.length ? repaidAt : Arrays.copyOf(repaidAt, 2 * account + 2);
        repaidAt[account + 1] = until;
    }
}

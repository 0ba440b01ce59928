package org.breakwater.engine.matching;

import java.util.function.Consumer;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedNumbers;
import org.breakwater.engine.snapshot.Snapshot;

/** The exchange's counters. Each starts at 1. */
public final class Numbers {
    // A restore skips more trades than the lost run can have made: these, and so many for each millisecond since the
    // backup's last input. So a later restore of the same backup also passes what an earlier one has used. Larger
    // steps would soon outgrow the 32 bits that the binary protocols have for a trade.
    private static final long ALWAYS_SKIPPED = 10_000_000;
    private static final long SKIPPED_A_MILLISECOND = 5;
    /** Orders and inputs have 64 bits on the wire, and are used this much faster. */
    private static final long ORDERS_A_TRADE = 1_000;
    /** Auctions and routes are ints, and come round again here. */
    private static final int INTS_WRAP_AT = 500_000_000;

    private long order;
    private long priority;
    private long trade;
    private int auction;
    private int route;
    private long skipped;
    private long restored = Times.NONE;

    public long nextOrder() {
        return ++order;
    }

    public long lastOrder() {
        return order;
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

    /** The number that the next auction will have. */
    public int comingAuction() {
        return auction + 1;
    }

    /** Whether there has been such an auction. */
    public boolean hasAuction(int number) {
        return number > 0 && number <= auction;
    }

    public int nextRoute() {
        return ++route;
    }

    /**
     * Moves every counter that members see past whatever the inputs that were lost between these times can have used.
     */
    public void skipLost(long lastKept, long now) {
        long lost = ALWAYS_SKIPPED + (now - lastKept) / Times.MILLISECOND * SKIPPED_A_MILLISECOND;
        order += lost * ORDERS_A_TRADE;
        trade += lost;
        auction = (int) ((auction + lost) % INTS_WRAP_AT);
        route = (int) ((route + lost) % INTS_WRAP_AT);
        skipped += lost;
        restored = now;
    }

    /** The stamp of the last restore, or {@link Times#NONE}. */
    public long restored() {
        return restored;
    }

    /** An input's number for use in ids. The journal's own numbers have no gaps, so a restore gives them out again. */
    public long ofInput(long sequence) {
        return sequence + skipped * ORDERS_A_TRADE;
    }

    /** Each day's adjustments are numbered from after this. */
    public int beforeFirstAdjustment() {
        return (int) (skipped % INTS_WRAP_AT);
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
        saved.skipped = skipped;
        saved.restored = restored;
        out.accept(saved);
    }

    private void restore(SavedNumbers saved) {
        order = saved.order;
        priority = saved.priority;
        trade = saved.trade;
        auction = saved.auction;
        route = saved.route;
        skipped = saved.skipped;
        restored = saved.restored;
    }
}

package org.breakwater.engine.book;

import java.time.LocalDate;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.ReferenceData;
import org.jspecify.annotations.Nullable;

/** The instructions that few orders have. They are kept apart so that an ordinary order pays nothing for them. */
public final class Terms {
    /** Absent once it has been triggered. */
    long stop = Price.NONE;

    /** The number of the first trade that could have reached its stop. */
    long firstTrade;

    /** Its stop has been reached in a limit state, but by no bid or offer, so a ruling may undo that. */
    boolean heldByTrade;

    @Nullable
    LocalDate expires;

    int display;
    int displayLow;
    int displayHigh;
    boolean refillAlways;

    @Nullable
    Identifier preferred;

    @Nullable
    AddLiquidity addLiquidity;

    int minQty;

    @Nullable
    Legs legs;

    /** These three let a port go on reporting an order on a later day, whose journal does not have its past. */
    final ReusedBytes memo = new ReusedBytes();

    final ReusedBytes replaceMemo = new ReusedBytes();
    long turnover;

    public @Nullable LocalDate expires() {
        return expires;
    }

    public int display() {
        return display;
    }

    public boolean refillAlways() {
        return refillAlways;
    }

    public @Nullable Identifier preferred() {
        return preferred;
    }

    public int minQty() {
        return minQty;
    }

    public ReusedBytes memo() {
        return memo;
    }

    public ReusedBytes replaceMemo() {
        return replaceMemo;
    }

    public long turnover() {
        return turnover;
    }

    /** How much a refill shows. The draw is from a number that the journal decides, so that a replay draws the same. */
    public int refill(long priority) {
        return displayHigh == 0
                ? display
                : displayLow + Math.floorMod(Hash.of(0, display, priority), displayHigh - displayLow + 1);
    }

    public void take(NewOrder request, ReferenceData reference) {
        stop = request.stop;
        expires = Times.dateOrNull(request.expires);
        display = request.display;
        displayLow = request.displayLow;
        displayHigh = request.displayHigh;
        refillAlways = request.refillAlways;
        preferred = reference.identifiers.find(request.preferred);
        addLiquidity = request.addLiquidity;
        minQty = request.minQty;
        memo.set(request.memo);
        turnover = 0;
    }

    /** For a complex order, whose fills so far have cost this much. */
    public void take(Legs legs, String expires, byte[] memo, long turnover) {
        this.legs = legs;
        this.expires = Times.dateOrNull(expires);
        this.memo.set(memo);
        this.turnover = turnover;
    }

    public void take(ReplaceOrder request, TimeInForce tif) {
        stop = request.stop;
        expires =
                tif != TimeInForce.GTD ? null : request.expires.isEmpty() ? expires : Times.dateOrNull(request.expires);
        display = request.display == 0 ? display : request.display;
        replaceMemo.set(request.memo);
    }

    void clear() {
        firstTrade = 0;
        heldByTrade = false;
        stop = Price.NONE;
        expires = null;
        display = 0;
        displayLow = 0;
        displayHigh = 0;
        refillAlways = false;
        preferred = null;
        addLiquidity = null;
        minQty = 0;
        legs = null;
        memo.clear();
        replaceMemo.clear();
    }
}

package org.breakwater.engine.book;

import java.time.LocalDate;
import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.reference.Identifier;
import org.jspecify.annotations.Nullable;

/** The instructions that few orders have. They are kept apart so that an ordinary order pays nothing for them. */
public final class Terms {
    /** Absent once it has been triggered. */
    public long stop = Price.NONE;

    public @Nullable LocalDate expires;
    public int display;
    public int displayLow;
    public int displayHigh;
    public boolean refillAlways;
    public @Nullable Identifier preferred;
    public @Nullable AddLiquidity addLiquidity;
    public int minQty;

    /** These three let a port go on reporting an order on a later day, whose journal does not have its past. */
    public byte[] memo = {};

    public byte[] replaceMemo = {};
    public long turnover;

    /** How much a refill shows. The draw is from a number that the journal decides, so that a replay draws the same. */
    public int refill(long priority) {
        return displayHigh == 0
                ? display
                : displayLow + Math.floorMod(Hash.of(0, display, priority), displayHigh - displayLow + 1);
    }
}

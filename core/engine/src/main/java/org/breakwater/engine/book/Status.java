package org.breakwater.engine.book;

import java.time.LocalDate;
import java.util.BitSet;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Where one venue is in its day, and which of its classes are held up. Its books start from this. */
public final class Status {
    public final Venue venue;
    public Phase phase = Phase.TRADING;

    /** Series and dated orders up to this date have expired. */
    public LocalDate expiredThrough = LocalDate.EPOCH;

    /** Classes, by number. */
    public final BitSet halted = new BitSet();

    public final BitSet inLimitState = new BitSet();

    /** Hears of each change to its books, if anything does. */
    public @Nullable Display display;

    Status(Venue venue) {
        this.venue = venue;
    }

    public boolean isHalted(Series series) {
        return halted.get(series.underlying().number());
    }

    /** The phase of a book of which nothing else is known. A halted one will have to open again. */
    public Phase phaseOf(Series series) {
        if (series.expiresBy(expiredThrough)) {
            return Phase.CLOSED;
        }
        return phase == Phase.TRADING && isHalted(series) ? Phase.OPENING : phase;
    }
}

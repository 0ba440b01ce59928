package org.breakwater.engine.book;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.breakwater.engine.messages.MoveKind;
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

    /** What has yet to be done to its books, to bring them to that phase and date. */
    public final List<Move> moves = new ArrayList<>();

    /** How many classes have made the first of those. */
    public int classesMoved;

    /** A class that is too large for one input goes series by series. This is the last of the next class's that has. */
    public int seriesMoved;

    /** The last that all of them have made. */
    public Move made = new Move(MoveKind.PHASE, Phase.TRADING, LocalDate.EPOCH);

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

    /** Whether it has had its turn at the first move. */
    public boolean hasMoved(Series series) {
        int ahead = series.underlying().number() - classesMoved;
        return ahead <= 0 || (ahead == 1 && series.number() <= seriesMoved);
    }

    /** The phase of a book of which nothing else is known. A halted one will have to open again. */
    public Phase phaseOf(Series series) {
        Move last = hasMoved(series) ? moves.get(0) : made;
        if (series.expiresBy(last.expiredThrough())) {
            return Phase.CLOSED;
        }
        return last.phase() == Phase.TRADING && isHalted(series) ? Phase.OPENING : last.phase();
    }
}

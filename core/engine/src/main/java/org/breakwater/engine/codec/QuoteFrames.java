package org.breakwater.engine.codec;

import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.saved.SavedType;

/** Finds the series of a quote without decoding the rest of it, for readers that pass over nearly all of them. */
public final class QuoteFrames {
    private QuoteFrames() {}

    /** Passes over the next event if it is an accepted quote, and returns its series. Otherwise 0, and it stays. */
    public static int skipQuoted(Decoder events) {
        if (events.nextType() != EventType.QUOTED.code()) {
            return 0;
        }
        events.begin();
        // Its port and its identifier come first.
        events.take();
        events.take();
        return events.takeInt();
    }

    /** The series of a snapshot's next piece, if that is one side of a quote, or else 0. It does not move on. */
    public static int seriesOfSavedQuote(Decoder pieces) {
        int start = pieces.frameEnd();
        // A saved order begins with its port, its id, its identifier and its series. A quote has no id.
        boolean isQuote = pieces.begin() == SavedType.ORDER.code()
                && pieces.take() > 0
                && pieces.take() == 0
                && pieces.take() > 0;
        int series = isQuote ? pieces.takeInt() : 0;
        pieces.at(start);
        return series;
    }
}

package org.breakwater.replay.explain;

import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.replay.review.Sentences;

/**
 * Tells when an order's trade range has moved, and why. No event says so, but later ones repeat the range as it then
 * is.
 */
final class RangeNotes {
    private final Story story;
    private long reference = Price.NONE;
    /** Only routing can have moved it, since no opening has come between. */
    private boolean sinceArrival;

    RangeNotes(Story story) {
        this.story = story;
    }

    void onArrival(long reference) {
        this.reference = reference;
        sinceArrival = reference != Price.NONE;
    }

    /** Its book has changed phase, or a new day has begun. */
    void onInterruption() {
        sinceArrival = false;
    }

    void onRange(Side side, long now, long limit) {
        if (now == Price.NONE || now == reference) {
            return;
        }
        if (sinceArrival) {
            story.tell("By the time of routing the national best " + Sentences.facing(side)
                    + " had improved, so the reference moved from " + Price.format(reference) + " to "
                    + Price.format(now) + ", and the range limit became " + Price.format(limit) + " (R5).");
        } else {
            story.tell("The opening gave it a new trade range, with a reference of " + Price.format(now)
                    + " and a range limit of " + Price.format(limit) + " (R1).");
        }
        reference = now;
    }
}

package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Times;

/** Where a venue is in its day. */
public final class SavedHours extends Saved {
    public int venue;
    public Phase phase = Phase.TRADING;

    /** When its schedule next needs a tick. */
    public long next = Times.NONE;

    /** Series and dated orders up to this date have expired. */
    public String expiredThrough = "";

    public SavedHours() {
        super(SavedType.HOURS);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        phase = fields.word("phase", phase, Phase.WORDS);
        next = fields.time("next", next);
        expiredThrough = fields.text("expiredThrough", expiredThrough);
    }
}

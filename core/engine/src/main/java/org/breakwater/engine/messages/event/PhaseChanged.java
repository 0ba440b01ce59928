package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;

/** A series is in another phase, or with no series named, the whole venue is. */
public final class PhaseChanged extends Event {
    public int venue;
    public int series;
    public Phase phase = Phase.TRADING;

    public PhaseChanged() {
        super(EventType.PHASE_CHANGED);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.name("venue", venue, NameKind.VENUE);
        series = fields.name("series", series, NameKind.SERIES);
        phase = fields.word("phase", phase, Phase.WORDS);
    }
}

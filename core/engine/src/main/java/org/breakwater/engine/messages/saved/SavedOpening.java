package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** A series that is waiting to open. */
public final class SavedOpening extends Saved {
    public int venue;
    public int series;

    /** How many imbalance messages its price discovery has sent. */
    public int imbalances;

    public long ends = Times.NONE;

    /** It has waited out the open delay. */
    public boolean late;

    public boolean reopening;

    public SavedOpening() {
        super(SavedType.OPENING);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        series = fields.required().name("series", series, NameKind.SERIES);
        imbalances = fields.count("imbalances", imbalances);
        ends = fields.time("ends", ends);
        late = fields.flag("late", late, false);
        reopening = fields.flag("reopening", reopening, false);
    }
}

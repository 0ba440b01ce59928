package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** A badge that must re-enter a class, or that has set its own limits in it. */
public final class SavedQuoteRisk extends Saved {
    public int venue;
    public int identifier;
    public int underlying;
    public boolean purged;
    public long window = Times.NONE;
    public int percentage;
    public int volume;
    public int delta;
    public int vega;

    public SavedQuoteRisk() {
        super(SavedType.QUOTE_RISK);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        identifier = fields.required().name("identifier", identifier, NameKind.IDENTIFIER);
        underlying = fields.required().name("underlying", underlying, NameKind.CLASS);
        purged = fields.flag("purged", purged, false);
        window = fields.duration("window", window);
        percentage = fields.count("percentage", percentage);
        volume = fields.count("volume", volume);
        delta = fields.count("delta", delta);
        vega = fields.count("vega", vega);
    }
}

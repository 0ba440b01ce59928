package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;

/** A book that has traded, or that is not in its venue's phase. */
public final class SavedBook extends Saved {
    public int venue;
    public int series;
    public Phase phase = Phase.TRADING;
    public boolean halted;
    public long last = Price.NONE;
    public long previousClose = Price.NONE;

    /** It has a halt of its own as well as its class's. */
    public boolean haltedTwice;

    public SavedBook() {
        super(SavedType.BOOK);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        series = fields.required().name("series", series, NameKind.SERIES);
        phase = fields.word("phase", phase, Phase.WORDS);
        halted = fields.flag("halted", halted, false);
        last = fields.price("last", last);
        previousClose = fields.price("previousClose", previousClose);
        haltedTwice = fields.flag("haltedTwice", haltedTwice, false);
    }
}

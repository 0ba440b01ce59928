package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/**
 * A badge's four quote limits, for each class on each venue. Its name is {@code BADGE}, or {@code BADGE/CLASS} for one
 * class.
 */
public final class DefineQuoteLimit extends Definition {
    public long window = Times.NONE;

    /** A limit of 0 does not apply. */
    public int percentage;

    public int volume;
    public int delta;
    public int vega;

    public DefineQuoteLimit() {
        super(InputType.DEFINE_QUOTE_LIMIT, NameKind.QUOTE_LIMIT);
    }

    @Override
    void details(Fields fields) {
        window = fields.required().duration("window", window);
        percentage = fields.count("percentage", percentage);
        volume = fields.count("volume", volume);
        delta = fields.count("delta", delta);
        vega = fields.count("vega", vega);
    }
}

package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** A market maker sets its own quote limits in a class, in place of any that are defined for it. */
public final class SetQuoteLimit extends PortInput {
    public int identifier;
    public int underlying;
    public long window = Times.NONE;
    public int percentage;
    public int volume;
    public int delta;
    public int vega;

    /** As on an order. */
    public byte[] memo = {};

    public SetQuoteLimit() {
        super(InputType.SET_QUOTE_LIMIT);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        underlying = fields.required().name("underlying", underlying, NameKind.CLASS);
        window = fields.required().duration("window", window);
        percentage = fields.count("percentage", percentage);
        volume = fields.count("volume", volume);
        delta = fields.count("delta", delta);
        vega = fields.count("vega", vega);
        memo = fields.bytes("memo", memo);
    }
}

package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Cancels the orders that this port entered for one identifier. */
public final class MassCancel extends PortInput {
    public final ClientId id = new ClientId();
    public int identifier;

    /** These three narrow it, if given. A series does not stand for the strategies that it is a leg of. */
    public int underlying;

    public int series;
    public int strategy;

    /** False to spare the single-leg orders. */
    public boolean simple = true;

    /** False to spare the complex orders. */
    public boolean complex = true;

    public MassCancel() {
        super(InputType.MASS_CANCEL);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.id("id", id);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        underlying = fields.name("underlying", underlying, NameKind.CLASS);
        series = fields.name("series", series, NameKind.SERIES);
        strategy = fields.count("strategy", strategy);
        simple = fields.flag("simple", simple, true);
        complex = fields.flag("complex", complex, true);
    }

    @Override
    public ClientId id() {
        return id;
    }

    @Override
    public ClientId freshId() {
        return id;
    }
}

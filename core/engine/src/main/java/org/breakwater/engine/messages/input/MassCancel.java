package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Cancels the orders that this port entered for one identifier. */
public final class MassCancel extends PortInput {
    public final ClientId id = new ClientId();
    public int identifier;

    /** These two narrow it, if given. */
    public int underlying;

    public int series;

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

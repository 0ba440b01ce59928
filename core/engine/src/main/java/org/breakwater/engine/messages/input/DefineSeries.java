package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A series, named by its unpadded OSI symbol. */
public final class DefineSeries extends Definition {
    public String underlying = "";

    public DefineSeries() {
        super(InputType.DEFINE_SERIES, NameKind.SERIES);
    }

    @Override
    void details(Fields fields) {
        underlying = fields.required().text("underlying", underlying);
    }
}

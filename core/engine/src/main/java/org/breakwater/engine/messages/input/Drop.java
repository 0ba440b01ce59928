package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A port's socket closed without a logout. */
public final class Drop extends Input {
    public int port;

    public Drop() {
        super(InputType.DROP);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.required().name("port", port, NameKind.PORT);
    }
}

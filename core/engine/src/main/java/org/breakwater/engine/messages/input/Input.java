package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Message;

/** Something that is journaled and then given to the engine. */
public abstract class Input implements Message {
    private final InputType type;

    Input(InputType type) {
        this.type = type;
    }

    @Override
    public final InputType type() {
        return type;
    }
}

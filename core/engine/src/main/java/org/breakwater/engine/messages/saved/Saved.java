package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Message;

/** One piece of the engine's state. A piece may name only those before it. */
public abstract class Saved implements Message {
    private final SavedType type;

    Saved(SavedType type) {
        this.type = type;
    }

    @Override
    public final SavedType type() {
        return type;
    }
}

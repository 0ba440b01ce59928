package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Message;

/** Something that the engine did because of an input. */
public abstract class Event implements Message {
    private final EventType type;

    Event(EventType type) {
        this.type = type;
    }

    @Override
    public final EventType type() {
        return type;
    }
}

package org.breakwater.engine.messages;

/**
 * An input or an event. Messages are mutable so that the order path can reuse them: whoever is handed one must copy
 * what it wants to keep.
 */
public interface Message extends Layout {
    MessageType type();
}

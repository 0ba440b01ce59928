package org.breakwater.engine.messages.event;

/** Where the engine's events go. The event is reused after the call. */
@FunctionalInterface
public interface EventSink {
    void onEvent(Event event);
}

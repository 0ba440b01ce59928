package org.breakwater.engine.messages.event;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Where the engine's events go. The event is reused after the call. */
@FunctionalInterface
@API(status = INTERNAL)
public interface EventSink {
    void onEvent(Event event);
}

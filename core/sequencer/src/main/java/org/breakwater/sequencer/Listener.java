package org.breakwater.sequencer;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.breakwater.engine.messages.event.Event;

/** Hears each new event, on the engine's thread, once the input that caused it is safe. It must not block or submit. */
@FunctionalInterface
@API(status = STABLE)
public interface Listener {
    /** The event is reused after the call. */
    void onEvent(long sequence, long timeNanos, Event event);
}

package org.breakwater.ports.gateway;

import org.breakwater.sequencer.DayReader;

/** One protocol on a {@link Gateway}, whose thread makes every call. */
public interface Service {
    /** The next journal entry. At start-up the whole day so far passes through here, before any socket is served. */
    void follow(DayReader entry);

    /** There are no more entries for now, so what they caused should be sent. */
    default void caughtUp() {}

    /** Called now and then, for heartbeats: every few milliseconds while there are connections. */
    void poll(long nanoTime);

    /** The exchange is about to stop. There is time for one more trip through the journal. */
    void closing();
}

package org.breakwater.ports.soup;

import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.wire.MalformedException;

/** What SoupBinTCP carries. */
public interface SoupProtocol {
    /** A request that is well formed, but cannot be put to the engine, becomes a {@link Refusal}. */
    PortInput translate(Port port, byte[] message) throws MalformedException;

    /** Called before each entry's events. */
    void beginEntry();

    /** Called with each event, for what members are to be sent. */
    void onEvent(Event event);

    /** Called after each entry's events. */
    void endOfEntry();
}

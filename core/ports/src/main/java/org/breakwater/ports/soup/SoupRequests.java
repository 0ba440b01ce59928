package org.breakwater.ports.soup;

import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.wire.MalformedException;

/** The requests that SoupBinTCP carries. For a gateway's thread. */
@FunctionalInterface
public interface SoupRequests {
    /**
     * The input may be one that the next call uses again. A request that is well formed, but cannot be put to the
     * engine, becomes a {@link Refusal}.
     */
    PortInput translate(Port port, byte[] message, int offset, int length) throws MalformedException;
}

package org.breakwater.engine.orders;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.reference.Port;

/**
 * On OTTO, every request's id comes from one namespace, and a member may safely send a request again after a reconnect.
 * So there a used id is refused before anything else is looked at.
 */
public final class ResentRequests {
    private final UsedIds usedIds;

    public ResentRequests(UsedIds usedIds) {
        this.usedIds = usedIds;
    }

    public boolean isResent(Port port, PortInput request) {
        ClientId id = port.protocol() == Protocol.OTTO ? request.freshId() : null;
        return id != null && usedIds.contains(port, id);
    }

    /** Uses up the id of a request that was carried out, and that is not an order. */
    public void remember(Port port, PortInput request) {
        if (port.protocol() == Protocol.OTTO) {
            usedIds.claim(port, request.id());
        }
    }
}

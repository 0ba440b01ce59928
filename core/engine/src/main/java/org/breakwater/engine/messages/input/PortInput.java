package org.breakwater.engine.messages.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.jspecify.annotations.Nullable;

/** An input that a member sent through a port. */
public abstract class PortInput extends Input {
    public int port;

    /**
     * On FIX, the MsgSeqNum that this used up. After a crash the port asks for whatever follows the last one journaled.
     */
    public int msgSeqNum;

    PortInput(InputType type) {
        super(type);
    }

    /** The id that a reject names; empty for a request that has none. */
    @API(status = INTERNAL)
    public ClientId id() {
        return new ClientId();
    }

    /** The id that the request brings into use, if it brings one. */
    @API(status = INTERNAL)
    public @Nullable ClientId freshId() {
        return null;
    }

    @Override
    public void layout(Fields fields) {
        port = fields.required().name("port", port, NameKind.PORT);
        msgSeqNum = fields.count("msgSeqNum", msgSeqNum);
    }
}

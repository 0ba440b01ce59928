package org.breakwater.ports.wire;

/** Bytes that are not the protocol at all. The connection that sent them is closed. */
public final class MalformedException extends Exception {
    private static final long serialVersionUID = 1;

    public MalformedException(String message) {
        super(message, null, false, false);
    }
}

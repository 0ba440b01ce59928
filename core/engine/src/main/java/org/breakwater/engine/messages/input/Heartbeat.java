package org.breakwater.engine.messages.input;

/** A message that says only that the member is there. */
public final class Heartbeat extends PortInput {

    public Heartbeat() {
        super(InputType.HEARTBEAT);
    }
}

package org.breakwater.engine.messages.input;

/** The member ends its session. */
public final class Logout extends PortInput {

    public Logout() {
        super(InputType.LOGOUT);
    }
}

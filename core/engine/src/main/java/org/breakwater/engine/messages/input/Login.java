package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Times;

/** A member whose password was right asks for a session. */
public final class Login extends PortInput {

    /** How long a silence ends this session, if the member gave one. */
    public long timeout = Times.NONE;

    public Login() {
        super(InputType.LOGIN);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        timeout = fields.duration("timeout", timeout);
    }
}

package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** Operations set a port's timeout, from its next session on (L6). */
public final class SetTimeout extends Input {
    public int port;
    public long timeout = Times.NONE;
    public String operator = "";

    public SetTimeout() {
        super(InputType.SET_TIMEOUT);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.required().name("port", port, NameKind.PORT);
        timeout = fields.required().duration("timeout", timeout);
        operator = fields.required().text("operator", operator);
    }
}

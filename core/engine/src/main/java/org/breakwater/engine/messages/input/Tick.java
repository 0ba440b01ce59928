package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Times;

/** The passing of time. Timers fire on nothing else. */
public final class Tick extends Input {

    /** Timers due by this time fire. The ports had read their sockets since then, so silence up to it is real. */
    public long due = Times.NONE;

    public Tick() {
        super(InputType.TICK);
    }

    @Override
    public void layout(Fields fields) {
        due = fields.required().time("due", due);
    }
}

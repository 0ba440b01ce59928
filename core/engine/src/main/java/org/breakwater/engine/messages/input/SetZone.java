package org.breakwater.engine.messages.input;

import java.util.List;
import org.breakwater.engine.messages.Fields;

/** A time zone's offsets as the exchange knew them, so that a replay does not depend on what its reader knows. */
public final class SetZone extends Input {
    public String name = "";

    /** Each is an instant, in order, with the offset that holds from then on: {@code 2030-03-10T03:00-04:00}. */
    public List<String> offsets = List.of();

    public SetZone() {
        super(InputType.SET_ZONE);
    }

    @Override
    public void layout(Fields fields) {
        name = fields.required().text("name", name);
        offsets = fields.required().texts("offsets", offsets);
    }
}

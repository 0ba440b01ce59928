package org.breakwater.engine.messages.input;

import java.util.List;
import org.breakwater.engine.messages.Fields;

/** The exchange file has been read again. The definitions that follow are its differences. */
public final class Reload extends Input {
    public String operator = "";

    /**
     * On a cluster, the console's users, for whichever node leads next. Each is a name, a role and any firm, with
     * spaces between.
     */
    public List<String> users = List.of();

    public Reload() {
        super(InputType.RELOAD);
    }

    @Override
    public void layout(Fields fields) {
        operator = fields.required().text("operator", operator);
        users = fields.texts("users", users);
    }
}

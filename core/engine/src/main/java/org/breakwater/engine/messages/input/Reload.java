package org.breakwater.engine.messages.input;

import java.util.List;
import org.breakwater.engine.messages.Fields;

/** The exchange file has been read again. The definitions that follow are its differences. */
public final class Reload extends Input {
    /** Empty unless an operator asked for it. */
    public String operator = "";

    /**
     * The console's users, each a name, a role and any firm with spaces between. After them, and after a dash each,
     * come the fingerprints of the passwords and tokens that have ended.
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

package org.breakwater.engine.messages.saved;

import java.util.List;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Times;

/** When the exchange file was last reloaded, and the users that it had. */
public final class SavedReload extends Saved {
    public long time = Times.NONE;
    public List<String> users = List.of();

    public SavedReload() {
        super(SavedType.RELOAD);
    }

    @Override
    public void layout(Fields fields) {
        time = fields.required().time("time", time);
        users = fields.texts("users", users);
    }
}

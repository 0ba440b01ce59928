package org.breakwater.engine.messages.saved;

import java.util.List;
import org.breakwater.engine.messages.Fields;

/** The offsets that have been journaled for a time zone. */
public final class SavedZone extends Saved {
    public String name = "";
    public List<String> offsets = List.of();

    public SavedZone() {
        super(SavedType.ZONE);
    }

    @Override
    public void layout(Fields fields) {
        name = fields.required().text("name", name);
        offsets = fields.required().texts("offsets", offsets);
    }
}

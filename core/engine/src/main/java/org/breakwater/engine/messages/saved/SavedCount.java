package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** Something that a market-wide limit still has in its window. */
public final class SavedCount extends Saved {
    public int limit;
    public long time = Times.NONE;
    public long count;

    public SavedCount() {
        super(SavedType.COUNT);
    }

    @Override
    public void layout(Fields fields) {
        limit = fields.required().name("limit", limit, NameKind.LIMIT);
        time = fields.required().time("time", time);
        count = fields.required().number("count", count);
    }
}

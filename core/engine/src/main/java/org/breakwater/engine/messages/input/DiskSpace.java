package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;

/** The journal's disk has run low, or has room again. While it is low, members can only take interest away. */
public final class DiskSpace extends Input {
    public boolean low;

    public DiskSpace() {
        super(InputType.DISK_SPACE);
    }

    @Override
    public void layout(Fields fields) {
        low = fields.bool("low", low);
    }
}

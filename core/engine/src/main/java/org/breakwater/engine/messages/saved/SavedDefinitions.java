package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;

/** Reference data, as the frames of the definitions that were accepted, in order. */
public final class SavedDefinitions extends Saved {
    public byte[] frames = {};

    public SavedDefinitions() {
        super(SavedType.DEFINITIONS);
    }

    @Override
    public void layout(Fields fields) {
        frames = fields.bytes("frames", frames);
    }
}

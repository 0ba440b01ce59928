package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Times;

/** The version of the rules in force, the stamp of the last input, and whether the disk is low. */
public final class SavedClock extends Saved {
    public int rules;
    public long now = Times.NONE;
    public boolean diskLow;

    /** The version of the wire messages, and when it changed if that was today. */
    public int messages;

    public long messagesChanged = Times.NONE;

    public SavedClock() {
        super(SavedType.CLOCK);
    }

    @Override
    public void layout(Fields fields) {
        rules = fields.required().count("rules", rules);
        now = fields.required().time("now", now);
        diskLow = fields.flag("diskLow", diskLow, false);
        messages = fields.count("messages", messages);
        messagesChanged = fields.time("messagesChanged", messagesChanged);
    }
}

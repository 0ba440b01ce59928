package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;

/** The exchange process has started. Every session that was live is lost. */
public final class Restart extends Input {

    /** The version of the rules that applies from here on. */
    public int rules;

    /** The version of Breakwater, for people to read. Release 1 left it empty. */
    public String release = "";
    /** The journal is a backup, so later inputs may have been lost, and their numbers are not to be used again. */
    public boolean restore;

    /**
     * The version of the wire messages from here on, or 0 to leave it. If it is another than before, what was sent
     * earlier in the day could not be sent again as it was, so new sessions begin.
     */
    public int messages;

    public Restart() {
        super(InputType.RESTART);
    }

    @Override
    public void layout(Fields fields) {
        rules = fields.count("rules", rules);
        release = fields.text("release", release);
        restore = fields.bool("restore", restore);
        messages = fields.count("messages", messages);
    }
}

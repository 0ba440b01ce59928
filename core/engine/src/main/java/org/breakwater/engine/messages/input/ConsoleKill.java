package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A Kill Switch request from the console, for identifiers or a group (K2). */
public final class ConsoleKill extends Input {
    public int member;
    public int venue;
    public int[] identifiers = {};
    public String group = "";
    public boolean orders;
    public boolean quotes;

    /** When staff pull it for a member (K9), who they are and who called. */
    public String operator = "";

    public String caller = "";

    /** The member's own console user, when it pulls the switch itself. */
    public String user = "";

    public ConsoleKill() {
        super(InputType.CONSOLE_KILL);
    }

    @Override
    public void layout(Fields fields) {
        member = fields.required().name("member", member, NameKind.MEMBER);
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        identifiers = fields.names("identifiers", identifiers, NameKind.IDENTIFIER);
        group = fields.text("group", group);
        orders = fields.flag("orders", orders, false);
        quotes = fields.flag("quotes", quotes, false);
        operator = fields.text("operator", operator);
        caller = fields.text("caller", caller);
        user = fields.text("user", user);
    }
}

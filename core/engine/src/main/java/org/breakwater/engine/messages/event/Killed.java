package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A Kill Switch request has been carried out on one venue (K7). It says what this request blocked. */
public final class Killed extends Event {
    public int venue;
    public int identifier;
    public boolean orders;
    public boolean quotes;

    /** A risk limit has blocked new orders, and left those that are open. */
    public boolean ordersStay;

    public Killed() {
        super(EventType.KILLED);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.name("venue", venue, NameKind.VENUE);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        orders = fields.bool("orders", orders);
        quotes = fields.bool("quotes", quotes);
        ordersStay = fields.flag("ordersStay", ordersStay, false);
    }
}

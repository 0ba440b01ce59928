package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** A quote was accepted in place of the badge's last. Its trades and cancels follow. */
public final class Quoted extends Event {
    public int port;
    public int identifier;
    public int series;
    public long bid = Price.NONE;
    public int bidQty;
    public long ask = Price.NONE;
    public int askQty;

    /** Each side is numbered like an order, and keeps its number while it keeps its priority. */
    public long bidOrder;

    public long askOrder;

    public Quoted() {
        super(EventType.QUOTED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        series = fields.name("series", series, NameKind.SERIES);
        bid = fields.price("bid", bid);
        bidQty = fields.count("bidQty", bidQty);
        ask = fields.price("ask", ask);
        askQty = fields.count("askQty", askQty);
        bidOrder = fields.number("bidOrder", bidOrder);
        askOrder = fields.number("askOrder", askOrder);
    }
}

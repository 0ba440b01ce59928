package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** One side of a quote was cancelled. */
public final class QuoteCancelled extends Event {
    public int port;
    public int identifier;
    public int series;
    public Side side = Side.BUY;
    public int qty;
    public CancelReason reason = CancelReason.USER;
    public long order;

    /** These three are the prices that stopped it, if prices did. */
    public long reference = Price.NONE;

    public long rangeLimit = Price.NONE;
    public long awayPrice = Price.NONE;

    public QuoteCancelled() {
        super(EventType.QUOTE_CANCELLED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        series = fields.name("series", series, NameKind.SERIES);
        side = fields.word("side", side, Side.WORDS);
        qty = fields.count("qty", qty);
        reason = fields.word("reason", reason, CancelReason.WORDS);
        order = fields.number("order", order);
        reference = fields.price("reference", reference);
        rangeLimit = fields.price("rangeLimit", rangeLimit);
        awayPrice = fields.price("awayPrice", awayPrice);
    }
}

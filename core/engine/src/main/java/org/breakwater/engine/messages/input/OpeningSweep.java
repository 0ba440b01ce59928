package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** A market maker's order for the opening alone. It replaces the badge's last on that side at that price. */
public final class OpeningSweep extends PortInput {
    public final ClientId id = new ClientId();
    public int identifier;
    public int series;
    public Side side = Side.BUY;
    public int qty;
    public long price = Price.NONE;

    /** As on an order. */
    public byte[] memo = {};

    public OpeningSweep() {
        super(InputType.OPENING_SWEEP);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.required().id("id", id);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        series = fields.required().name("series", series, NameKind.SERIES);
        side = fields.required().word("side", side, Side.WORDS);
        qty = fields.required().count("qty", qty);
        price = fields.required().price("price", price);
        memo = fields.bytes("memo", memo);
    }

    @Override
    public ClientId id() {
        return id;
    }

    @Override
    public ClientId freshId() {
        return id;
    }
}

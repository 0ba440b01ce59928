package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** Hidden interest against an auction. It takes the place of the port's last response to that auction. */
public final class Response extends PortInput {
    public final ClientId id = new ClientId();
    public int identifier;
    public int auction;
    public int qty;
    public long price = Price.NONE;
    public @Nullable Capacity capacity;

    /** If given, this must be the auction's, and the side must be its opposite. */
    public int series;

    public @Nullable Side side;

    /** As on an order. */
    public byte[] memo = {};

    /** As on an order. */
    public String user = "";

    public Response() {
        super(InputType.RESPONSE);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.required().id("id", id);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        auction = fields.required().count("auction", auction);
        qty = fields.required().count("qty", qty);
        price = fields.required().price("price", price);
        capacity = fields.optionalWord("capacity", capacity, Capacity.WORDS);
        series = fields.name("series", series, NameKind.SERIES);
        side = fields.optionalWord("side", side, Side.WORDS);
        memo = fields.bytes("memo", memo);
        user = fields.text("user", user);
    }

    @Override
    public ClientId freshId() {
        return id;
    }

    @Override
    public ClientId id() {
        return id;
    }
}

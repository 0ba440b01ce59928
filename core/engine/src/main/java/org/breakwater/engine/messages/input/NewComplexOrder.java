package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.jspecify.annotations.Nullable;

/** An order for a strategy, whose legs trade together. It gives either the legs or a listed strategy's number. */
public final class NewComplexOrder extends PortInput {
    public final ClientId id = new ClientId();

    /** The port's first identifier, if absent. */
    public int identifier;

    /** A buy trades the legs as they are given, and a sell the reverse. */
    public Side side = Side.BUY;

    /** In units of the strategy. */
    public int qty;

    /** The net price of a unit, which may be zero or negative. Absent for a market order. */
    public long price = Price.NONE;

    public final Items<Leg> legs = new Items<>(Leg::new);
    public int strategy;
    public TimeInForce tif = TimeInForce.DAY;

    /** These four are as on an order. */
    public @Nullable Capacity capacity;

    public byte[] memo = {};
    public String expires = "";
    public boolean allOrNone;

    /** Do not trade through: no leg may trade at a worse price than an away market's. */
    public boolean dntt;

    /** Who typed it, if it came from the console. */
    public String user = "";

    public NewComplexOrder() {
        super(InputType.COMPLEX_ORDER);
    }

    @Override
    public ClientId freshId() {
        return id;
    }

    @Override
    public ClientId id() {
        return id;
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.required().id("id", id);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        side = fields.required().word("side", side, Side.WORDS);
        qty = fields.required().count("qty", qty);
        price = fields.price("price", price);
        fields.items("legs", legs);
        strategy = fields.count("strategy", strategy);
        tif = fields.word("tif", tif, TimeInForce.WORDS);
        capacity = fields.optionalWord("capacity", capacity, Capacity.WORDS);
        memo = fields.bytes("memo", memo);
        expires = fields.text("expires", expires);
        allOrNone = fields.flag("allOrNone", allOrNone, false);
        dntt = fields.flag("dntt", dntt, false);
        user = fields.text("user", user);
    }
}

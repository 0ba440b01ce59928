package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.jspecify.annotations.Nullable;

/** A limit or market order. */
public final class NewOrder extends PortInput {
    public final ClientId id = new ClientId();

    /** The port's first identifier, if absent. */
    public int identifier;

    public int series;
    public Side side = Side.BUY;
    public int qty;

    /** Absent for a market order. */
    public long price = Price.NONE;

    public TimeInForce tif = TimeInForce.DAY;

    /** If absent, customer for a mnemonic and market maker for a badge. */
    public @Nullable Capacity capacity;

    /** What the port must echo or pass to clearing, in the port's own notation. The engine does not read it. */
    public byte[] memo = {};

    /** False to opt out of the Flash auction, which a customer may not. */
    public boolean flash = true;

    public boolean route = true;

    /** Routed at once, with no Flash, and IOC whatever its time in force says. */
    public boolean sweep;

    /** An intermarket sweep order: its sender has taken the better away quotes itself. */
    public boolean iso;

    public boolean allOrNone;

    /** Who typed it, on an order ticket. */
    public String user = "";

    public NewOrder() {
        super(InputType.ORDER);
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
        series = fields.required().name("series", series, NameKind.SERIES);
        side = fields.required().word("side", side, Side.WORDS);
        qty = fields.required().count("qty", qty);
        price = fields.price("price", price);
        tif = fields.word("tif", tif, TimeInForce.WORDS);
        capacity = fields.optionalWord("capacity", capacity, Capacity.WORDS);
        memo = fields.bytes("memo", memo);
        flash = fields.flag("flash", flash, true);
        route = fields.flag("route", route, true);
        sweep = fields.flag("sweep", sweep, false);
        iso = fields.flag("iso", iso, false);
        allOrNone = fields.flag("allOrNone", allOrNone, false);
        user = fields.text("user", user);
    }
}

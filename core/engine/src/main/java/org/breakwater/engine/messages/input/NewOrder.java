package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.AddLiquidity;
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

    /** It waits, unseen, until the market here reaches this. */
    public long stop = Price.NONE;

    /** The last date of a GTD order. */
    public String expires = "";

    /** Makes it a reserve order, which shows this much at a time. */
    public int display;

    /** If this is given, each refill is drawn from here to {@link #displayHigh}. */
    public int displayLow;

    public int displayHigh;

    /** After every trade, and not only when the display is used up. */
    public boolean refillAlways;

    /** The badge of its Preferred Market Maker. */
    public int preferred;

    public @Nullable AddLiquidity addLiquidity;

    /** On NOM, the least that it must trade at once. */
    public int minQty;

    /** It is for a Block auction, whose announcement leaves out what the fields that begin with "hide" say. */
    public boolean block;

    public boolean hidePrice;
    public boolean hideQty;
    public boolean hideSide;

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
        if (!fields.mayStop(hasNoInstructions())) {
            layoutOfInstructions(fields);
        }
    }

    private boolean hasNoInstructions() {
        return flash
                && route
                && !(sweep || iso || allOrNone || refillAlways || block || hidePrice || hideQty || hideSide)
                && (display | displayLow | displayHigh | preferred | minQty) == 0
                && stop == Price.NONE
                && addLiquidity == null
                && user.isEmpty()
                && expires.isEmpty();
    }

    private void layoutOfInstructions(Fields fields) {
        flash = fields.flag("flash", flash, true);
        route = fields.flag("route", route, true);
        sweep = fields.flag("sweep", sweep, false);
        iso = fields.flag("iso", iso, false);
        allOrNone = fields.flag("allOrNone", allOrNone, false);
        user = fields.text("user", user);
        stop = fields.price("stop", stop);
        expires = fields.text("expires", expires);
        display = fields.count("display", display);
        displayLow = fields.count("displayLow", displayLow);
        displayHigh = fields.count("displayHigh", displayHigh);
        refillAlways = fields.flag("refillAlways", refillAlways, false);
        preferred = fields.name("preferred", preferred, NameKind.IDENTIFIER);
        addLiquidity = fields.optionalWord("addLiquidity", addLiquidity, AddLiquidity.WORDS);
        minQty = fields.count("minQty", minQty);
        block = fields.flag("block", block, false);
        hidePrice = fields.flag("hidePrice", hidePrice, false);
        hideQty = fields.flag("hideQty", hideQty, false);
        hideSide = fields.flag("hideSide", hideSide, false);
    }
}

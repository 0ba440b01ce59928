package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.AddLiquidity;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.jspecify.annotations.Nullable;

/** A live order, or one side of a quote, which has no id. */
public final class SavedOrder extends Saved {
    public int port;
    public final ClientId id = new ClientId();
    public int identifier;
    public int series;
    public Side side = Side.BUY;
    public int qty;
    public long price = Price.NONE;
    public TimeInForce tif = TimeInForce.DAY;
    public Capacity capacity = Capacity.CUSTOMER;
    public long order;
    public long priority;
    public int resting;
    public int filled;

    /** Size that is in an auction. */
    public int exposed;

    public boolean flash;
    public boolean route;
    public long reference = Price.NONE;
    public long rangeLimit = Price.NONE;
    public boolean sweep;
    public boolean iso;
    public @Nullable CancelReason cancelOnReturn;

    public int hidden;
    public boolean allOrNone;
    public boolean openingSweep;
    public long stop = Price.NONE;
    public String expires = "";
    public int display;
    public int displayLow;
    public int displayHigh;
    public boolean refillAlways;
    public int preferred;
    public @Nullable AddLiquidity addLiquidity;

    /** These three are kept for an order that may outlive the day, whose port must go on reporting it. */
    public byte[] memo = {};

    public byte[] replaceMemo = {};
    public long turnover = Price.NONE;

    /** A stop that was reached during a limit state. */
    public boolean held;
    /** What it takes of the room for live orders, beyond its own place. */
    public int extraPlaces;

    public SavedOrder() {
        super(SavedType.ORDER);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.required().name("port", port, NameKind.PORT);
        fields.id("id", id);
        identifier = fields.required().name("identifier", identifier, NameKind.IDENTIFIER);
        series = fields.required().name("series", series, NameKind.SERIES);
        side = fields.required().word("side", side, Side.WORDS);
        qty = fields.required().count("qty", qty);
        price = fields.price("price", price);
        tif = fields.word("tif", tif, TimeInForce.WORDS);
        capacity = fields.word("capacity", capacity, Capacity.WORDS);
        order = fields.required().number("order", order);
        priority = fields.number("priority", priority);
        resting = fields.count("resting", resting);
        filled = fields.count("filled", filled);
        exposed = fields.count("exposed", exposed);
        flash = fields.flag("flash", flash, false);
        route = fields.flag("route", route, false);
        reference = fields.price("reference", reference);
        rangeLimit = fields.price("rangeLimit", rangeLimit);
        sweep = fields.flag("sweep", sweep, false);
        iso = fields.flag("iso", iso, false);
        cancelOnReturn = fields.optionalWord("cancelOnReturn", cancelOnReturn, CancelReason.WORDS);
        hidden = fields.count("hidden", hidden);
        allOrNone = fields.flag("allOrNone", allOrNone, false);
        openingSweep = fields.flag("openingSweep", openingSweep, false);
        stop = fields.price("stop", stop);
        expires = fields.text("expires", expires);
        display = fields.count("display", display);
        displayLow = fields.count("displayLow", displayLow);
        displayHigh = fields.count("displayHigh", displayHigh);
        refillAlways = fields.flag("refillAlways", refillAlways, false);
        preferred = fields.name("preferred", preferred, NameKind.IDENTIFIER);
        addLiquidity = fields.optionalWord("addLiquidity", addLiquidity, AddLiquidity.WORDS);
        memo = fields.bytes("memo", memo);
        replaceMemo = fields.bytes("replaceMemo", replaceMemo);
        turnover = fields.price("turnover", turnover);
        held = fields.flag("held", held, false);
        extraPlaces = fields.count("extraPlaces", extraPlaces);
    }
}

package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.jspecify.annotations.Nullable;

/** Changes an order and gives it a new id. A lower quantity at the same price keeps its place in the queue. */
public final class ReplaceOrder extends PortInput {
    public final ClientId id = new ClientId();
    public final ClientId newId = new ClientId();

    /** The new total, fills included. */
    public int qty;

    /** Absent to make it a market order. */
    public long price = Price.NONE;

    /** Unchanged if absent. */
    public @Nullable TimeInForce tif;

    /** If given, this, the side and the capacity must be the order's. */
    public int series;

    public @Nullable Side side;
    public @Nullable Capacity capacity;

    /** As on an order. */
    public byte[] memo = {};

    /** Unchanged if unset. */
    public Election route = Election.UNSET;

    /** The new price needs a new sweep of the away markets, so this is never carried over. */
    public boolean iso;

    /** If given, it must be the order's. */
    public int identifier;

    /** A stop order that is still waiting must be given this again. */
    public long stop = Price.NONE;

    /** This and the display are unchanged if absent. */
    public String expires = "";

    public int display;

    /** If set, the order must be add-liquidity-only already. */
    public boolean addsLiquidity;

    /** If given, they must be a complex order's own, in any order. */
    public final Items<Leg> legs = new Items<>(Leg::new);

    /** For a complex order. Unchanged if unset. */
    public Election dntt = Election.UNSET;

    public ReplaceOrder() {
        super(InputType.REPLACE);
    }

    @Override
    public ClientId freshId() {
        return newId;
    }

    @Override
    public ClientId id() {
        return id;
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.required().id("id", id);
        fields.required().id("newId", newId);
        qty = fields.required().count("qty", qty);
        price = fields.price("price", price);
        if (!fields.mayStop(changesNothingElse())) {
            layoutOfRest(fields);
        }
    }

    private boolean changesNothingElse() {
        return tif == null
                && side == null
                && capacity == null
                && route == Election.UNSET
                && dntt == Election.UNSET
                && !(iso || addsLiquidity)
                && (series | identifier | display | memo.length | legs.size()) == 0
                && stop == Price.NONE
                && expires.isEmpty();
    }

    private void layoutOfRest(Fields fields) {
        tif = fields.optionalWord("tif", tif, TimeInForce.WORDS);
        series = fields.name("series", series, NameKind.SERIES);
        side = fields.optionalWord("side", side, Side.WORDS);
        capacity = fields.optionalWord("capacity", capacity, Capacity.WORDS);
        memo = fields.bytes("memo", memo);
        route = fields.word("route", route, Election.WORDS);
        iso = fields.flag("iso", iso, false);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        stop = fields.price("stop", stop);
        expires = fields.text("expires", expires);
        display = fields.count("display", display);
        addsLiquidity = fields.flag("addsLiquidity", addsLiquidity, false);
        fields.items("legs", legs);
        dntt = fields.word("dntt", dntt, Election.WORDS);
    }
}

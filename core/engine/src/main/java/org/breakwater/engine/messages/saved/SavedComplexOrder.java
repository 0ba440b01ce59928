package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;

/** A complex order that rests, in its sender's terms. */
public final class SavedComplexOrder extends Saved {
    /** What a leg's fills have cost, for its average price. */
    public static final class Turnover implements Layout {
        public long amount = Price.NONE;

        @Override
        public void layout(Fields fields) {
            amount = fields.required().price("amount", amount);
        }
    }

    public int port;
    public final ClientId id = new ClientId();
    public int identifier;
    public final Items<Leg> legs = new Items<>(Leg::new);
    public Side side = Side.BUY;
    public int qty;
    public long price = Price.NONE;
    public TimeInForce tif = TimeInForce.DAY;
    public Capacity capacity = Capacity.CUSTOMER;
    public long order;
    public long priority;
    public int filled;
    public boolean dntt;
    public String expires = "";
    public byte[] memo = {};
    public byte[] replaceMemo = {};

    /** In the strategy's order. There are none before its first fill. */
    public final Items<Turnover> turnovers = new Items<>(Turnover::new);
    /** What it takes of the room for live orders, beyond its own place. */
    public int extraPlaces;

    public SavedComplexOrder() {
        super(SavedType.COMPLEX_ORDER);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.required().name("port", port, NameKind.PORT);
        fields.required().id("id", id);
        identifier = fields.required().name("identifier", identifier, NameKind.IDENTIFIER);
        fields.required().items("legs", legs);
        side = fields.required().word("side", side, Side.WORDS);
        qty = fields.required().count("qty", qty);
        price = fields.price("price", price);
        tif = fields.word("tif", tif, TimeInForce.WORDS);
        capacity = fields.word("capacity", capacity, Capacity.WORDS);
        order = fields.required().number("order", order);
        priority = fields.number("priority", priority);
        filled = fields.count("filled", filled);
        dntt = fields.flag("dntt", dntt, false);
        expires = fields.text("expires", expires);
        memo = fields.bytes("memo", memo);
        replaceMemo = fields.bytes("replaceMemo", replaceMemo);
        fields.items("turnovers", turnovers);
        extraPlaces = fields.count("extraPlaces", extraPlaces);
    }
}

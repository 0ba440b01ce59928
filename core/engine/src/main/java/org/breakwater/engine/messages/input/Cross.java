package org.breakwater.engine.messages.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** An agency order and a counter-side for all of it. Its type says which auction or cross it is for. */
public final class Cross extends PortInput {
    /** The share of a PIM or a Facilitation that its counter-side is guaranteed. */
    @API(status = INTERNAL)
    public static final int GUARANTEED_PERCENT = 40;

    public final ClientId id = new ClientId();
    public final ClientId counterId = new ClientId();
    public int identifier;
    public int series;

    /** The agency order's. */
    public Side side = Side.BUY;

    public int qty;
    public long price = Price.NONE;
    public Capacity capacity = Capacity.CUSTOMER;

    /** If absent, customer in a customer cross and otherwise firm. */
    public @Nullable Capacity counterCapacity;

    /** The counter-side matches better prices, as far as the limit if there is one. */
    public boolean autoMatch;

    public long autoMatchLimit = Price.NONE;

    /** How many points of its 40% the counter-side gives up. */
    public int waive;

    public boolean iso;

    /** As on an order, for each side. */
    public byte[] memo = {};

    public byte[] counterMemo = {};

    private Cross(InputType type) {
        super(type);
    }

    public static Cross pim() {
        return new Cross(InputType.PIM);
    }

    public static Cross facilitation() {
        return new Cross(InputType.FACILITATION);
    }

    public static Cross solicitation() {
        return new Cross(InputType.SOLICITATION);
    }

    public static Cross customerCross() {
        return new Cross(InputType.CUSTOMER_CROSS);
    }

    /** A Qualified Contingent Cross. */
    public static Cross qcc() {
        return new Cross(InputType.QCC);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.required().id("id", id);
        fields.required().id("counterId", counterId);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        series = fields.required().name("series", series, NameKind.SERIES);
        side = fields.required().word("side", side, Side.WORDS);
        qty = fields.required().count("qty", qty);
        price = fields.required().price("price", price);
        capacity = fields.word("capacity", capacity, Capacity.WORDS);
        counterCapacity = fields.optionalWord("counterCapacity", counterCapacity, Capacity.WORDS);
        autoMatch = fields.flag("autoMatch", autoMatch, false);
        autoMatchLimit = fields.price("autoMatchLimit", autoMatchLimit);
        waive = fields.count("waive", waive);
        iso = fields.flag("iso", iso, false);
        memo = fields.bytes("memo", memo);
        counterMemo = fields.bytes("counterMemo", counterMemo);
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

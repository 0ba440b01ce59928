package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** Cancels what is left of an order that the same port entered. */
public final class CancelOrder extends PortInput {
    public final ClientId id = new ClientId();

    /** The request's own id, where the protocol has one. */
    public final ClientId requestId = new ClientId();

    /** If given, this and the side must be the order's. */
    public int series;

    public @Nullable Side side;

    /** If given, it must be the order's. */
    public int identifier;

    /** As on an order. */
    public String user = "";

    /** If given, they must be a complex order's own, in any order. */
    public final Items<Leg> legs = new Items<>(Leg::new);

    public CancelOrder() {
        super(InputType.CANCEL);
    }

    @Override
    public ClientId id() {
        return id;
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.required().id("id", id);
        fields.id("requestId", requestId);
        series = fields.name("series", series, NameKind.SERIES);
        side = fields.optionalWord("side", side, Side.WORDS);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        user = fields.text("user", user);
        fields.items("legs", legs);
    }
}

package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;

/** A complex order has traded some units. The trades of its legs came just before. */
public final class ComplexFilled extends Event {
    /** What the order did in one series. */
    public static final class LegFill implements Layout {
        public int series;
        public Side side = Side.BUY;
        public int qty;
        public long price = Price.NONE;

        /** The number of its first trade. */
        public long trade;

        @Override
        public void layout(Fields fields) {
            series = fields.name("series", series, NameKind.SERIES);
            side = fields.word("side", side, Side.WORDS);
            qty = fields.count("qty", qty);
            price = fields.price("price", price);
            trade = fields.number("trade", trade);
        }
    }

    public int port;
    public final ClientId id = new ClientId();
    public long order;
    public int strategy;
    public int qty;

    /** The net price, for the legs as the order gave them. */
    public long price = Price.NONE;

    /** It was the order whose turn it was. */
    public boolean taker;

    /** It traded with the single-leg books, and not with another complex order. */
    public boolean leggedIn;

    /** In the strategy's order. */
    public final Items<LegFill> legs = new Items<>(LegFill::new);

    public ComplexFilled() {
        super(EventType.COMPLEX_FILLED);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        fields.id("id", id);
        order = fields.number("order", order);
        strategy = fields.count("strategy", strategy);
        qty = fields.count("qty", qty);
        price = fields.price("price", price);
        taker = fields.bool("taker", taker);
        leggedIn = fields.bool("leggedIn", leggedIn);
        fields.items("legs", legs);
    }
}

package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;

/** One badge's quotes in many series. Each is accepted or rejected on its own, in order. */
public final class QuoteBlock extends PortInput {
    /** One quote of a block. */
    public static final class Entry implements Layout {
        public int series;
        public long bid = Price.NONE;
        public int bidQty;
        public long ask = Price.NONE;
        public int askQty;
        /** The market maker's own name for it, which its executions repeat. */
        public long quoteId;

        @Override
        public void layout(Fields fields) {
            series = fields.required().name("series", series, NameKind.SERIES);
            bid = fields.price("bid", bid);
            bidQty = fields.count("bidQty", bidQty);
            ask = fields.price("ask", ask);
            askQty = fields.count("askQty", askQty);
            quoteId = fields.number("quoteId", quoteId);
        }
    }

    public int identifier;
    public final Items<Entry> quotes = new Items<>(Entry::new);

    /** As on an order. */
    public byte[] memo = {};

    public QuoteBlock() {
        super(InputType.QUOTE_BLOCK);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        fields.required().items("quotes", quotes);
        memo = fields.bytes("memo", memo);
    }
}

package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.jspecify.annotations.Nullable;

/**
 * An operator busts one of today's trades, or adjusts its price. Its type says which. The engine keeps no trades, so
 * the console looks the trade up, and this carries all that the ports need to tell of it.
 */
public final class Ruling extends Input {
    /** One side of a trade. */
    public static final class Party implements Layout {
        public int port;
        public int identifier;
        public final ClientId id = new ClientId();
        public long order;
        public Side side = Side.BUY;
        public Capacity capacity = Capacity.CUSTOMER;

        /** These are the order's terms when it traded. A complex order's size is this leg's, and its price is net. */
        public int qty;

        public long price = Price.NONE;
        public TimeInForce tif = TimeInForce.DAY;
        public byte[] memo = {};

        /**
         * What its port reported as one execution. A complex order's leg is one, under the first of that leg's trades.
         */
        public int executed;

        /** Its port's code for how it came to trade. */
        public int liquidity;

        /** Which of its input's FIX reports that was. */
        public int report;

        /** For a complex order: its strategy, this leg's place there, and the leg's place in the memo. */
        public int strategy;

        public int leg;
        public int memoPlace;

        /** The leg's place as its member wrote the legs, from 1. */
        public int legAsSent;

        public long stop = Price.NONE;

        /** It is a side of a quote, and this is the market maker's own name for that. */
        public boolean quote;

        public long quoteId;

        @Override
        public void layout(Fields fields) {
            port = fields.required().name("port", port, NameKind.PORT);
            identifier = fields.required().name("identifier", identifier, NameKind.IDENTIFIER);
            fields.id("id", id);
            order = fields.number("order", order);
            side = fields.required().word("side", side, Side.WORDS);
            capacity = fields.word("capacity", capacity, Capacity.WORDS);
            qty = fields.count("qty", qty);
            price = fields.price("price", price);
            tif = fields.word("tif", tif, TimeInForce.WORDS);
            memo = fields.bytes("memo", memo);
            executed = fields.count("executed", executed);
            liquidity = fields.count("liquidity", liquidity);
            report = fields.count("report", report);
            strategy = fields.count("strategy", strategy);
            leg = fields.count("leg", leg);
            memoPlace = fields.count("memoPlace", memoPlace);
            legAsSent = fields.count("legAsSent", legAsSent);
            stop = fields.price("stop", stop);
            quote = fields.flag("quote", quote, false);
            quoteId = fields.number("quoteId", quoteId);
        }
    }

    /** A trade as it was made. */
    public static final class Trade implements Layout {
        public long trade;

        /** The number of the input that made it, as its FIX ExecIDs have it. */
        public long input;

        public long cross;
        public int venue;
        public int series;
        public long price = Price.NONE;
        public int qty;
        public Share share = Share.TIME;
        public @Nullable AuctionType auctionType;

        /** The buyer, and then the seller. */
        public final Items<Party> parties = new Items<>(Party::new);

        /** Its taker was an intermarket sweep order. */
        public boolean iso;

        /** It was part of an opening that followed a halt. */
        public boolean reopens;

        public Party party(Side side) {
            return parties.get(side == Side.BUY ? 0 : 1);
        }

        public boolean isLeg() {
            return parties.stream().anyMatch(party -> party.strategy != 0);
        }

        @Override
        public void layout(Fields fields) {
            trade = fields.required().number("trade", trade);
            input = fields.number("input", input);
            cross = fields.number("cross", cross);
            venue = fields.required().name("venue", venue, NameKind.VENUE);
            series = fields.required().name("series", series, NameKind.SERIES);
            price = fields.required().price("price", price);
            qty = fields.required().count("qty", qty);
            share = fields.word("share", share, Share.WORDS);
            auctionType = fields.optionalWord("auctionType", auctionType, AuctionType.WORDS);
            fields.required().items("parties", parties);
            iso = fields.flag("iso", iso, false);
            reopens = fields.flag("reopens", reopens, false);
        }
    }

    public long trade;

    /** The new price, for an adjustment. */
    public long price = Price.NONE;

    public String reason = "";
    public String operator = "";

    /** That trade, with all the others of its fill if it is a leg. There are none if today has had no such trade. */
    public final Items<Trade> trades = new Items<>(Trade::new);

    private Ruling(InputType type) {
        super(type);
    }

    public static Ruling bust() {
        return new Ruling(InputType.BUST);
    }

    public static Ruling adjust() {
        return new Ruling(InputType.ADJUST);
    }

    /** Fails unless it is one of them. */
    public Trade find(long number) {
        return trades.stream().filter(each -> each.trade == number).findFirst().orElseThrow();
    }

    @Override
    public void layout(Fields fields) {
        trade = fields.required().number("trade", trade);
        price = (type() == InputType.ADJUST ? fields.required() : fields).price("price", price);
        reason = fields.required().text("reason", reason);
        operator = fields.required().text("operator", operator);
        fields.items("trades", trades);
    }
}

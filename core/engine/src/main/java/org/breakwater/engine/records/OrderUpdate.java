package org.breakwater.engine.records;

import java.util.List;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.jspecify.annotations.Nullable;

/** An order, or a side of a quote, as it stands once something has happened to it. Its sizes show the change. */
public final class OrderUpdate {
    public enum Kind {
        ACCEPTED,
        REPLACED,
        /** It rests at another price than the one that it has just been sent with. */
        REPRICED,
        /** Repeats a {@linkplain OrderUpdate#provisional provisional} acceptance or replace, with its final price. */
        PRICED,
        TRADED,
        /** A complex order has traded on every leg. */
        COMPLEX_FILLED,
        FILLED_AWAY,
        /** What it had here is cancelled, which may be nothing. Whatever it has left is away. */
        CANCELLED,
        /** Nothing has happened, but a publisher has asked. */
        STATUS
    }

    public Kind kind = Kind.STATUS;

    // Whose it is, and in what. A complex order has a strategy, and its series is its first leg's.
    public int port;
    public int identifier;
    public int venue;
    public int series;
    public int strategy;
    public long number;
    public final ClientId id = new ClientId();

    /** Empty unless this tells of a replace. */
    public final ClientId previousId = new ClientId();

    // Its terms, as its member sent them. A stop order keeps its stop price once it has been triggered.
    public Side side = Side.BUY;
    public Capacity capacity = Capacity.CUSTOMER;
    public TimeInForce tif = TimeInForce.DAY;
    public int qty;
    public long price;
    public long stop;
    public boolean iso;

    /** What its port journaled with it for its reports to repeat, as its replaces have left that. */
    public final ReusedBytes fields = new ReusedBytes();

    public boolean isQuote;

    /** For a quote's side, what {@link Records#onQuoted} gave. */
    public long quoteId;

    /** The auction that it responds to, or that the cross of which it is a side is about to begin; or else 0. */
    public int auction;

    public boolean isResponse;

    /** It may yet be repriced. {@link Kind#PRICED} follows, before any other update of this order. */
    public boolean provisional;

    public int filled;
    public int leaves;

    /** The sum of price times quantity over its fills. */
    public long turnover;

    // The fill that this tells of. For a cancel, the size is what has been cancelled.
    public long lastPrice;
    public int lastQty;
    public long trade;
    public int liquidity;
    public Share share = Share.TIME;
    public @Nullable AuctionType auctionType;

    /** The trade is of an opening that follows a halt. */
    public boolean reopens;

    /** The number of the first of all the taker's trades at this price, or of all the legs of a complex fill. */
    public long cross;

    /** Where it was filled, if that was away. */
    public int market;

    /** Why some of it has been cancelled, now or earlier. It is pending while the order has size left. */
    public @Nullable CancelReason cancelled;

    /** Of the member's request to cancel it. */
    public final ClientId cancelRequestId = new ClientId();

    /** A cancel has come while an earlier one of its member's is pending, and has changed nothing. */
    public boolean cancelIsRepeated;

    /** A complex order's legs, as its member ordered them. */
    public List<LegUpdate> legs = List.of();

    /** The side of its strategy that a complex order is on, since its member may have written the legs reversed. */
    public Side strategySide = Side.BUY;

    /**
     * In a trade of a complex order's leg, that leg, which shows the trade. The complex order's own sizes show it only
     * once every leg has traded.
     */
    public @Nullable LegUpdate leg;

    public int tradedSeries() {
        return leg == null ? series : leg.series();
    }

    public Side tradedSide() {
        return leg == null ? side : leg.side();
    }

    /** Where the leg that has traded is among {@link #legs}, or 0 if none has. */
    public int placeOfTradedLeg() {
        int place = 0;
        while (leg != null && legs.get(place).place() != leg.place()) {
            place++;
        }
        return place;
    }
}

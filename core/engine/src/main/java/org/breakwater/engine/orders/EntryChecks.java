package org.breakwater.engine.orders;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.market.Room;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.risk.PriceProtection;
import org.jspecify.annotations.Nullable;

/** The fixed limits on what may be entered. Each returns why something is refused, or null. */
public final class EntryChecks {
    public static final int MAX_QTY = 999_999;

    /** An OTTO order in the short form, or a FIX order with an account and a short text, has fewer. */
    private static final int MEMO_BYTES_A_PLACE = 96;

    private EntryChecks() {}

    /** The identifier is null if the port may not send this for it, and the series if it is not listed. */
    public static @Nullable RejectReason sender(
            Market market, UsedIds usedIds, Port port, @Nullable Identifier identifier, @Nullable Series series) {
        RejectReason refusal = sender(market, usedIds, port, identifier);
        return refusal == null && series == null ? RejectReason.UNKNOWN_SERIES : refusal;
    }

    public static @Nullable RejectReason sender(
            Market market, UsedIds usedIds, Port port, @Nullable Identifier identifier) {
        if (identifier == null) {
            return RejectReason.NOT_PERMITTED;
        }
        if (market.blocks.ordersBlocked(identifier, port.venue())) {
            return RejectReason.KILLED;
        }
        if (!mayHaveAnotherOrder(market, port.member())) {
            return RejectReason.TOO_MANY_ORDERS;
        }
        return usedIds.isFull(port) ? RejectReason.TOO_MANY_IDS : null;
    }

    /**
     * The places that an order needs beyond its own: one for each 96 bytes that its port must remember, and one if it
     * is complex. A place stands for 500 to 900 bytes of the heap.
     */
    public static int extraPlaces(Market market, byte[] memo, boolean isComplex) {
        return market.reference.sharesMemory() ? memo.length / MEMO_BYTES_A_PLACE + (isComplex ? 1 : 0) : 0;
    }

    static boolean mayHaveAnotherOrder(Market market, Member member) {
        return market.live.countOf(member) < member.maxOrders() && hasRoom(market, member);
    }

    /** The room is such that a member who is alone in it can reach its own limit. */
    static boolean hasRoom(Market market, Member member) {
        ReferenceData reference = market.reference;
        long places = reference.largestMaxOrders() * 5L / 4;
        return !reference.sharesMemory()
                || Room.admits(places, market.live.places(), market.live.placesOf(member), reference.members.size());
    }

    static @Nullable Objection price(Book book, Side side, long price) {
        if (PriceProtection.allows(book, side, price)) {
            return null;
        }
        return price != Price.NONE
                ? Objection.of(RejectReason.PRICE_PROTECTION)
                : new Objection(
                        RejectReason.PRICE_PROTECTION,
                        book.isInLimitState()
                                ? "market orders are refused while the underlying is in a limit state"
                                : "market orders are refused while the national spread is over 5.00",
                        book.isInLimitState() ? Fault.LIMIT_STATE : Fault.NONE);
    }

    /** In a PIM or a Block any penny will do, and in a Facilitation or a Solicitation half a tick. */
    static @Nullable RejectReason auctionTerms(Book book, AuctionType type, int qty, long price) {
        if (type == AuctionType.FLASH || price <= 0 || price > Price.MAX) {
            return limitTerms(book, qty, price);
        }
        long halfTick = Math.max(Price.CENT, book.series.underlying().ticks().at(price) / 2);
        long increment = type == AuctionType.PIM || type == AuctionType.BLOCK ? Price.CENT : halfTick;
        return price % increment != 0 ? RejectReason.BAD_PRICE : terms(book, qty, Price.NONE);
    }

    /** An absent price passes: that is a market order. */
    public static @Nullable RejectReason terms(Book book, int qty, long price) {
        if (qty < 1 || qty > MAX_QTY) {
            return RejectReason.BAD_QTY;
        }
        return price == Price.NONE || book.accepts(price) ? null : RejectReason.BAD_PRICE;
    }

    public static @Nullable RejectReason limitTerms(Book book, int qty, long price) {
        return price == Price.NONE ? RejectReason.BAD_PRICE : terms(book, qty, price);
    }
}

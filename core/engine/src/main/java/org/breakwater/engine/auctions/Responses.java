package org.breakwater.engine.auctions;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.RuleChange;

/** Brings an auction's responses to the book, for its allocation. */
final class Responses {
    private Responses() {}

    /** A response counts for no more than the order has. */
    static void place(Auction auction, Matching matching) {
        for (int i = 0; i < auction.responses.size() && auction.order.incoming() > 0; i++) {
            Order response = auction.responses.get(i);
            int counted = auction.type == AuctionType.FLASH
                    ? response.incoming()
                    : Math.min(response.incoming(), auction.order.qty());
            matching.place(response, priceAgainst(auction.order, response), counted);
        }
    }

    /** Its own price, unless the market would give it a better one: it must not trade through either. */
    static long priceAgainst(Order exposed, Order other) {
        long limit = other.book().venue.follows(RuleChange.FLASH_IS_MET_WITHIN_RANGE) ? other.cap() : other.price();
        long price = other.side().better(limit, other.book().nationalBest(other.side()));
        return price != Price.NONE
                ? price
                : exposed.side().better(exposed.book().nationalBest(exposed.side()), exposed.cap());
    }

    /** The nearest price that is better for this side. */
    static long justInside(Side side, long price) {
        return price - side.rank(1);
    }
}

package org.breakwater.engine.auctions;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.allocation.Allocation;
import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.RuleChange;

/**
 * How a PIM (ISE Rule 723) or a Facilitation (Rule 716) is allocated. The counter-side takes what nobody else does, so
 * the agency order fills unless the book has moved through its price.
 */
public final class Guarantees {
    private final Matching matching;

    Guarantees(Matching matching) {
        this.matching = matching;
    }

    /**
     * By a marketable order on either side as it arrives, or by one on the agency order's side as it comes to rest at a
     * better price.
     */
    static boolean isEndedBy(Auction pim, Order order, boolean rests) {
        boolean betters = order.side() == pim.order.side()
                && order.side().rank(order.price()) > order.side().rank(pim.price);
        if (!order.book().venue.follows(RuleChange.PIM_ENDS_FOR_WHAT_RESTS)) {
            return !rests && (isMarketable(order) || betters);
        }
        return rests ? betters : isMarketable(order) && order.addLiquidity() == null;
    }

    /** Halfway between the best that the agency order had been offered and the price that this order would have had. */
    void tradeAtMidpoint(Auction pim, Order incoming) {
        Order agency = pim.order;
        long offered = agency.side()
                .better(pim.price, agency.book().bestPrice(agency.side().opposite()));
        for (Order response : pim.responses) {
            offered = agency.side().better(offered, response.price());
        }
        long otherwise = incoming.book().nationalBest(incoming.side());
        long cents = otherwise == Price.NONE ? 2 * offered / Price.CENT : (offered + otherwise) / Price.CENT;
        long price = (cents + (agency.side() == Side.BUY ? 0 : 1)) / 2 * Price.CENT;
        if (incoming.side() != agency.side()
                && agency.side().takes(price, offered)
                && incoming.side().takes(price, incoming.capHere())) {
            matching.cross(agency, incoming, price, Math.min(agency.incoming(), incoming.incoming()), Share.MIDPOINT);
        }
    }

    void allocate(Auction auction) {
        Order agency = auction.order;
        if (auction.isThroughOwnSide() && agency.book().venue.follows(RuleChange.GUARANTEE_RESPECTS_THE_BOOK)) {
            return;
        }
        Ladder facing = agency.book().facing(agency.side());
        Allocation usual = matching.allocationOn(agency.book().venue);
        Responses.place(auction, matching);
        long better = Responses.justInside(agency.side(), auction.price);
        Allocation.Fills fills = fillsFor(auction, better);
        while (agency.incoming() > 0
                && agency.side().takes(facing.bestPrice(), better)
                && !agency.book().isBusy()) {
            long price = facing.bestPrice();
            long competing = requireNonNull(facing.best()).qty();
            boolean matched = auction.autoMatch && agency.side().opposite().takes(price, auction.autoMatchLimit);
            if (matched && 2 * competing >= agency.incoming()) {
                allocateFinally(auction, price, fills);
            } else {
                int before = agency.incoming();
                matching.fillAt(agency, price, usual, fills);
                matching.cross(
                        agency,
                        requireNonNull(auction.counter),
                        price,
                        matched ? before - agency.incoming() : 0,
                        Share.AUTO_MATCH);
            }
        }
        allocateFinally(auction, auction.price, fills);
        matching.refill(agency.book(), agency.side().opposite());
    }

    /**
     * Customers, the counter-side's share, and everyone else. What would then be left is the counter-side's too, and
     * goes in the same trade.
     */
    private void allocateFinally(Auction auction, long price, Allocation.Fills fills) {
        Order agency = auction.order;
        Ladder facing = agency.book().facing(agency.side());
        matching.fillCustomers(agency, price, fills);
        if (agency.book().isBusy()) {
            return;
        }
        long others =
                facing.bestPrice() == price ? requireNonNull(facing.best()).qty() : 0;
        long share = ((long) agency.qty() * (AuctionType.GUARANTEED_PERCENT - auction.waived) + 99) / 100;
        matching.cross(
                agency,
                requireNonNull(auction.counter),
                price,
                (int) Math.min(agency.incoming(), Math.max(share, agency.incoming() - others)),
                Share.GUARANTEE);
        // It has had its share, should the rest have to pause.
        auction.waived = AuctionType.GUARANTEED_PERCENT;
        matching.fillAt(agency, price, matching.allocationOn(agency.book().venue), fills);
    }

    /** In a Facilitation that better prices cannot fill, a customer who offered one gets the facilitation price. */
    private Allocation.Fills fillsFor(Auction auction, long better) {
        if (auction.type == AuctionType.PIM || sizeWithin(auction, better) >= auction.order.incoming()) {
            return matching.fills;
        }
        return (agency, resting, price, qty, share, among) -> matching.fills.fill(
                agency, resting, resting.capacity() == Capacity.CUSTOMER ? auction.price : price, qty, share, among);
    }

    /** What others offer at this price or a better one, and what the counter-side would match of that. */
    private long sizeWithin(Auction auction, long price) {
        Order agency = auction.order;
        long others = matching.fillable(agency, price);
        if (!auction.autoMatch || !agency.book().venue.follows(RuleChange.AUTO_MATCH_COUNTS_AS_BETTER)) {
            return others;
        }
        long unmatched = auction.autoMatchLimit == Price.NONE
                ? 0
                : matching.fillable(agency, Responses.justInside(agency.side(), auction.autoMatchLimit));
        return 2 * others - Math.min(others, unmatched);
    }

    private static boolean isMarketable(Order order) {
        return order.price() == Price.NONE
                || order.side().takes(order.book().nationalBest(order.side()), order.price());
    }
}

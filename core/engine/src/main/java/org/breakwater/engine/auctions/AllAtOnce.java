package org.breakwater.engine.auctions;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;

/** How a Solicitation, which is all or none, and a Block, which is all at one price, are allocated: ISE Rule 716. */
final class AllAtOnce {
    private final Matching matching;

    AllAtOnce(Matching matching) {
        this.matching = matching;
    }

    void solicitation(Auction auction) {
        Order agency = auction.order;
        Side side = agency.side();
        Ladder facing = agency.book().facing(side);
        long better = Responses.justInside(side, auction.price);
        boolean outsideTheMarket = side.takes(facing.bestPrice(), better) || auction.isThroughOwnSide();
        Responses.place(auction, matching);
        boolean customerWaits = false;
        long reach = matching.reachOf(agency, auction.price);
        for (Level level = facing.best();
                level != null && side.takes(level.price(), reach);
                level = facing.behind(level.price())) {
            customerWaits |= level.shownByCustomers() > 0;
        }
        if (matching.fillable(agency, customerWaits ? auction.price : better) == agency.incoming()
                && !matching.isTooMuchAtOnce(agency, auction.price)) {
            matching.trade(agency, auction.price);
        } else if (!customerWaits && !outsideTheMarket) {
            matching.cross(agency, requireNonNull(auction.counter), auction.price, agency.incoming(), Share.CROSS);
        }
    }

    /** At the best price that fills the most. */
    void block(Auction auction) {
        Order order = auction.order;
        Responses.place(auction, matching);
        int most = matching.fillable(order, order.capHere());
        if (most == 0
                || (order.mustFillWhole()
                        && (most < order.incoming() || matching.isTooMuchAtOnce(order, order.capHere())))) {
            return;
        }
        Ladder facing = order.book().facing(order.side());
        Level last = requireNonNull(facing.best());
        for (long found = last.qty(); found < most; found += last.qty()) {
            last = requireNonNull(facing.behind(last.price()));
        }
        // After a pause it goes on at the same price.
        long single = order.filled() > 0 ? auction.price : last.price();
        auction.price = single;
        matching.trade(
                order,
                single,
                matching.allocationOn(order.book().venue),
                (incoming, resting, price, qty, share, among) ->
                        matching.fills.fill(incoming, resting, single, qty, share, among));
    }
}

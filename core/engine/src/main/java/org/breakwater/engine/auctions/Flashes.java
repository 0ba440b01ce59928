package org.breakwater.engine.auctions;

import org.breakwater.engine.allocation.Allocation;
import org.breakwater.engine.allocation.ProRata;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Numbers;

/** How a Flash is allocated: ISE Rule 1901, Supplementary Material .02, and step 3 of the rulebook. */
final class Flashes {
    private final Matching matching;
    private final Numbers numbers;
    private final Allocation bySize = new ProRata();

    Flashes(Matching matching, Numbers numbers) {
        this.matching = matching;
        this.numbers = numbers;
    }

    static boolean isMetBy(Auction flash, Order incoming) {
        Order exposed = flash.order;
        return exposed.side() != incoming.side()
                && exposed.side().takes(Responses.priceAgainst(exposed, incoming), exposed.capHere());
    }

    static boolean isExecutable(Auction flash) {
        Order exposed = flash.order;
        return exposed.side().takes(exposed.book().bestPrice(exposed.side().opposite()), exposed.capHere());
    }

    /**
     * On time, the book has nothing at the national best price, or the Flash would have ended early. So only responses
     * trade.
     */
    void allocate(Auction flash, boolean isEarly) {
        Responses.place(flash, matching);
        matching.trade(
                flash.order,
                flash.order.capHere(),
                isEarly ? matching.allocationOn(flash.order.book().venue) : bySize,
                matching.fills);
    }

    void allocateWith(Auction flash, Order incoming) {
        incoming.takePriority(numbers.nextPriority());
        matching.place(incoming, Responses.priceAgainst(flash.order, incoming), incoming.incoming());
        allocate(flash, /* isEarly= */ true);
        matching.lift(incoming);
    }
}

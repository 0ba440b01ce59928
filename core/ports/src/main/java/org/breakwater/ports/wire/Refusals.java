package org.breakwater.ports.wire;

import org.breakwater.engine.auctions.Auction;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.reference.Port;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;

/** What the market was like when it refused a request, for protocols whose codes say more than the engine's reasons. */
public final class Refusals {
    private Refusals() {}

    /** Of the series that the input in hand names, as members are told of it. */
    public static Phase phase(Entry entry) {
        Book book = book(entry);
        return book == null ? Phase.CLOSED : book.shownPhase();
    }

    public static boolean isInLimitState(Entry entry) {
        Book book = book(entry);
        return book != null && book.isInLimitState();
    }

    public static boolean isTooLate(Entry entry, Response response) {
        return entry.market().numbers.hasAuction(response.auction) && entry.auction(response.auction) == null;
    }

    /** A response that does not match its auction has this or the wrong series. */
    public static boolean hasWrongSide(Entry entry, Response response) {
        Auction auction = entry.auction(response.auction);
        return auction != null && auction.order().side() == response.side;
    }

    private static @Nullable Book book(Entry entry) {
        if (!(entry.input() instanceof PortInput request)) {
            return null;
        }
        Port port = entry.reference().ports.get(request.port);
        if (request instanceof ReplaceOrder replace) {
            Order order = entry.market().live.find(port, replace.id);
            return order == null ? null : order.book();
        }
        int series = request instanceof NewOrder order
                ? order.series
                : request instanceof Cross cross
                        ? cross.series
                        : request instanceof OpeningSweep sweep ? sweep.series : Directory.NONE;
        return series > 0 ? entry.market().books.find(port.venue(), series) : null;
    }
}

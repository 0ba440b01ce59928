package org.breakwater.ports.wire;

import java.util.Comparator;
import java.util.stream.Stream;
import org.breakwater.engine.auctions.Auction;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.NewComplexOrder;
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
            ComplexOrder complex = order == null ? null : ComplexOrder.of(order);
            return complex != null ? complex.strategy.slowestBook() : order == null ? null : order.book();
        }
        if (request instanceof NewComplexOrder order) {
            Strategy strategy = entry.strategies().find(port.venue(), order.strategy);
            return strategy != null ? strategy.slowestBook() : slowestOf(entry, port, order.legs);
        }
        int series = request instanceof NewOrder order
                ? order.series
                : request instanceof Cross cross
                        ? cross.series
                        : request instanceof OpeningSweep sweep ? sweep.series : Directory.NONE;
        return series > 0 ? entry.market().books.find(port.venue(), series) : null;
    }

    private static @Nullable Book slowestOf(Entry entry, Port port, Items<Leg> legs) {
        return legs.stream()
                .filter(leg -> leg.series > 0)
                .flatMap(leg -> Stream.ofNullable(entry.market().books.find(port.venue(), leg.series)))
                .min(Comparator.comparing(Book::isTrading))
                .orElse(null);
    }
}

package org.breakwater.engine.orders;

import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.routing.Balance;

/** The one way into the market, for orders and for quotes' sides (R9). The steps are those of docs/rulebook.md. */
public record OrderPath(
        Admission admission, Matching matching, Auctions auctions, Balance balance, Waiting waiting, Turn turn) {
    /**
     * Matches the size that an order has in hand, and then flashes, routes, books or cancels the rest.
     *
     * <p>It first reports {@code accepted}, {@code replaced} or {@code triggered}, if the arrival is of that kind. Then
     * comes a {@code traded} for each fill. What is left causes {@code auctionStarted}, {@code routed} or
     * {@code cancelled}, or rests with no event. A stop order only waits, and so does any order until its book opens.
     *
     * <p>Nothing is rejected here: size that fails a check is cancelled. An order with no size in hand is left alone.
     * The order may be done when this returns, and so may any other that a risk limit has taken.
     */
    public void enter(Order order, Arrival arrival) {
        if (!admit(order, arrival)) {
            return;
        }
        if (order.isPlain() && onlyRests(order.book(), order.side(), order.price()) && arrival != Arrival.RETURN) {
            matching.rest(order);
        } else {
            takeSteps(order, arrival);
            turn.end();
            auctions.review(order.book().series);
        }
    }

    void enterBlock(Order order, NewOrder request) {
        if (admit(order, Arrival.ORDER)) {
            auctions.startBlock(order, request);
        }
    }

    /** Whether a plain order, or a side of a quote, would pass every step untouched at this price, as nearly all do. */
    public boolean onlyRests(Book book, Side side, long price) {
        return FastPaths.areOn() && !auctions.isRunningIn(book.series) && !book.isMarketable(side, price);
    }

    /**
     * Whatever traded just before, such as an opening or an away market, may have passed a limit that takes this order.
     */
    private boolean admit(Order order, Arrival arrival) {
        turn.end();
        return order.incoming() > 0 && admission.admit(order, arrival);
    }

    private void takeSteps(Order order, Arrival arrival) {
        if (order.stop() != Price.NONE) {
            waiting.forStop(order);
        } else if (!order.book().isTrading()) {
            balance.dispose(order);
        } else if (arrival == Arrival.RETURN) {
            balance.onReturn(order);
        } else if (order.addLiquidity() != null) {
            auctions.meet(order, false);
            waiting.toBeTaken(order);
        } else {
            trade(order);
        }
    }

    private void trade(Order order) {
        int least = order.mustFillWhole()
                ? order.incoming()
                : order.terms() == null ? 0 : order.terms().minQty();
        auctions.meet(order, least == 0);
        if (least == 0 || matching.fillable(order, order.capHere()) >= least) {
            matching.tradeOnEntry(order, order.capHere());
        }
        if (order.incoming() > 0 && mayFlash(order) && Balance.facesAwayMarket(order)) {
            auctions.startFlash(order);
        } else {
            balance.dispose(order);
        }
    }

    /** After an opening an order may have size away, which must not come back into a running Flash. */
    private static boolean mayFlash(Order order) {
        return order.mayFlash() && order.tif().rests() && order.away() == 0;
    }
}

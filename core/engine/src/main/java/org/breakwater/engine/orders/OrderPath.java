package org.breakwater.engine.orders;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Stage;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.routing.Balance;
import org.breakwater.engine.work.Budget;

/** The one way into the market, for orders and for quotes' sides (R9). The steps are those of docs/rulebook.md. */
public record OrderPath(
        Admission admission,
        Matching matching,
        Auctions auctions,
        Balance balance,
        Waiting waiting,
        Budget budget,
        Turn turn) {
    /**
     * Matches the size that an order has in hand, and then flashes, routes, books or cancels the rest.
     *
     * <p>It first reports {@code accepted}, {@code replaced} or {@code triggered}, if the arrival is of that kind. Then
     * comes a {@code traded} for each fill. What is left causes {@code auctionStarted}, {@code routed} or
     * {@code cancelled}, or rests with no event. A stop order only waits, and so does any order until its book opens,
     * or while it is busy.
     *
     * <p>Nothing is rejected here: size that fails a check is cancelled. An order with no size in hand is left alone.
     * The order may be done when this returns, and so may any other that a risk limit has taken.
     */
    public void enter(Order order, Arrival arrival) {
        if (!admit(order, arrival)) {
            return;
        }
        if (!turn.isFree(order.book())) {
            order.waitInLine(
                    switch (arrival) {
                        case ORDER, REPLACE, QUOTE -> Stage.ARRIVED;
                        case RETURN -> Stage.RETURNED;
                        case STOP, LEFTOVER -> Stage.MEETING;
                    });
        } else if (order.incoming() > 0
                && order.isPlain()
                && onlyRests(order.book(), order.side(), order.price())
                && arrival != Arrival.RETURN) {
            matching.rest(order);
        } else {
            takeTurn(order, arrival == Arrival.RETURN ? Stage.ROUTING : Stage.MEETING);
        }
    }

    /** Gives the first in a free book's line its turn, or the rest of it. */
    public void resume(Order first) {
        Stage stage = requireNonNull(first.stage());
        Order order = first.endWait();
        switch (stage) {
            case ARRIVED -> {
                if (admission.readmit(order)) {
                    takeTurn(order, Stage.MEETING);
                }
            }
            case LEFTOVER -> enter(order, Arrival.LEFTOVER);
            case RETURNED -> takeTurn(order, Stage.ROUTING);
            case AUCTION_DUE, ENDING_ON_TIME, ENDING_EARLY -> auctions.resume(order, stage);
            default -> takeTurn(order, stage);
        }
        budget.step();
    }

    /** Gives what an opening has left its turns. */
    public void enterLeftovers(Book book) {
        while (book.hasLine() && hasLeftover(book) && turn.isFree(book) && hasLeftover(book) && !turn.mustPause(book)) {
            resume(requireNonNull(book.line().first()));
        }
    }

    void enterBlock(Order order, NewOrder request) {
        if (admit(order, Arrival.ORDER)) {
            auctions.startBlock(order, request);
        }
    }

    /** Whether a plain order, or a side of a quote, would pass every step untouched at this price, as nearly all do. */
    public boolean onlyRests(Book book, Side side, long price) {
        return FastPaths.areOn()
                && !book.isBusy()
                && !auctions.isRunningIn(book.series)
                && !book.isMarketable(side, price);
    }

    /**
     * Whatever traded just before, such as an opening or an away market, may have passed a limit that takes this order.
     */
    private boolean admit(Order order, Arrival arrival) {
        turn.end();
        return order.incoming() > 0 && admission.admit(order, arrival);
    }

    private static boolean hasLeftover(Book book) {
        Order first = book.line().first();
        return first != null && first.stage() == Stage.LEFTOVER;
    }

    private void takeTurn(Order order, Stage from) {
        if (order.incoming() > 0) {
            takeSteps(order, from);
        }
        turn.end();
        auctions.review(order.book().series);
    }

    private void takeSteps(Order order, Stage from) {
        if (order.stop() != Price.NONE) {
            waiting.forStop(order);
        } else if (!order.book().isTrading() || from == Stage.DISPOSING) {
            balance.dispose(order);
        } else if (from == Stage.ROUTING) {
            balance.route(order);
        } else if (from == Stage.MEETING && !meet(order)) {
            order.waitInLine(Stage.MEETING);
        } else if (order.addLiquidity() != null) {
            waiting.toBeTaken(order);
        } else {
            trade(order, from);
        }
    }

    /** False if it has had to pause. An auction that it ends may pass a limit, which removes more from the book. */
    private boolean meet(Order order) {
        auctions.meet(order, order.addLiquidity() == null && leastOf(order) == 0);
        if (order.book().hasLine()) {
            // One that has paused may have ended with its refills still to come.
            matching.refill(order.book(), Side.BUY);
            matching.refill(order.book(), Side.SELL);
        }
        return turn.isFree(order.book());
    }

    private static int leastOf(Order order) {
        return order.mustFillWhole()
                ? order.incoming()
                : order.terms() == null ? 0 : order.terms().minQty();
    }

    private void trade(Order order, Stage from) {
        Book book = order.book();
        int least = from == Stage.MEETING ? leastOf(order) : 0;
        boolean wasPromised = from != Stage.MEETING && !order.mayPause();
        long limit = wasPromised ? book.line().promisedLimit : order.capHere();
        if (least == 0 || matching.fillable(order, limit) >= least) {
            if (from != Stage.TRADING) {
                matching.entitle(order, limit);
            }
            Stage next = book.isBusy() ? Stage.ENTITLING : Stage.TRADING;
            if (next == Stage.TRADING) {
                matching.trade(order, limit);
            }
            if (book.isBusy()) {
                if (!order.mayPause()) {
                    book.line().promise(wasPromised ? limit : matching.reachOf(order, limit));
                }
                order.waitInLine(next);
                return;
            }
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

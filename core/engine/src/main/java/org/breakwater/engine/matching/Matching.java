package org.breakwater.engine.matching;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.allocation.Allocation;
import org.breakwater.engine.allocation.CustomersFirst;
import org.breakwater.engine.allocation.Entitlements;
import org.breakwater.engine.allocation.PriceTime;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Ladder;
import org.breakwater.engine.book.Level;
import org.breakwater.engine.book.LiveOrders;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Tally;
import org.breakwater.engine.book.Terms;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Share;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.work.Budget;

/** Moves an order's size between the hand, the book and the tape. An order with no size left stops being live. */
public final class Matching {
    /**
     * Carries out what an {@link Allocation} decides. Whoever uses it directly calls {@link #refill} when it has done.
     */
    public final Allocation.Fills fills = this::fill;

    private final LiveOrders live;
    private final Numbers numbers;
    private final Reports reports;
    private final Turn turn;
    private final Budget budget;
    private final Allocation customersFirst = new CustomersFirst();
    private final Allocation priceTime = new PriceTime();
    private boolean isAtOnce;

    public Matching(LiveOrders live, Numbers numbers, Budget budget, Reports reports, Turn turn) {
        this.budget = budget;
        this.live = live;
        this.numbers = numbers;
        this.reports = reports;
        this.turn = turn;
    }

    public Allocation allocationOn(Venue venue) {
        return venue.rules().proRata() ? customersFirst : priceTime;
    }

    /** As {@link #trade}, for an order that has just arrived, of which a market maker may be entitled to a share. */
    public void tradeOnEntry(Order order, long limit) {
        entitle(order, limit);
        trade(order, limit);
    }

    /** The first part of that. If it leaves the book busy, the entitlement is still to come. */
    public void entitle(Order order, long limit) {
        Book book = order.book();
        long best = book.bestPrice(order.side().opposite());
        if (order.incoming() > 0
                && order.side().takes(best, limit)
                && Entitlements.mayApplyTo(order)
                && best == book.nationalBest(order.side())) {
            cancelOwn(order, best);
            fillCustomers(order, best, fills);
            Ladder facing = book.facing(order.side());
            if (order.incoming() > 0 && facing.bestPrice() == best && !book.isBusy()) {
                Entitlements.fill(order, requireNonNull(facing.best()), fills);
            }
        }
    }

    /**
     * Trades the incoming size with the book, best price first, at prices no worse than the limit. If the budget runs
     * out it leaves the book busy, and is to be called again.
     */
    public void trade(Order order, long limit) {
        trade(order, limit, allocationOn(order.book().venue), fills);
    }

    public void trade(Order order, long limit, Allocation allocation, Allocation.Fills how) {
        Ladder facing = order.book().facing(order.side());
        while (order.incoming() > 0 && order.side().takes(facing.bestPrice(), limit) && !pauses(order)) {
            long price = facing.bestPrice();
            cancelOwn(order, price);
            fillAt(order, price, allocation, how);
        }
        refill(order.book(), order.side().opposite());
    }

    /** Trades until the order has no size left, or this price is no longer the best. */
    public void fillAt(Order order, long price, Allocation allocation, Allocation.Fills how) {
        Ladder facing = order.book().facing(order.side());
        while (order.incoming() > 0 && facing.bestPrice() == price && !pauses(order)) {
            allocation.fillNext(order, requireNonNull(facing.best()), how);
        }
    }

    /** Trades with what Priority Customers show, if this price is the best. */
    public void fillCustomers(Order order, long price, Allocation.Fills how) {
        Ladder facing = order.book().facing(order.side());
        while (order.incoming() > 0
                && facing.bestPrice() == price
                && requireNonNull(facing.best()).shownByCustomers() > 0
                && !pauses(order)) {
            customersFirst.fillNext(order, requireNonNull(facing.best()), how);
        }
    }

    /** How much {@link #trade} would fill, hidden size included. It looks no further than {@link #reachOf}. */
    public int fillable(Order order, long limit) {
        return (int) Math.min(sizeWithin(order, limit, order.incoming()), order.incoming());
    }

    /** The limit, or a better price if there are more on the way than one input may look through. */
    public long reachOf(Order order, long limit) {
        Ladder facing = order.book().facing(order.side());
        long price = facing.bestPrice();
        for (int i = 1; i < budget.mostAtOnce() && order.side().takes(price, limit); i++) {
            Level next = facing.behind(price);
            price = next == null ? Price.NONE : next.price();
        }
        return order.side().better(price, limit);
    }

    /** Whether filling it could take more trades than one input may make. */
    public boolean isTooMuchAtOnce(Order order, long limit) {
        Ladder facing = order.book().facing(order.side());
        long orders = 0;
        long size = 0;
        for (Level level = order.incoming() > budget.mostAtOnce() ? facing.best() : null;
                level != null
                        && size < order.incoming()
                        && orders <= budget.mostAtOnce()
                        && order.side().takes(level.price(), limit);
                level = facing.behind(level.price())) {
            orders += level.orders();
            size += level.qty();
        }
        return orders > budget.mostAtOnce();
    }

    /** It stops counting once it has found enough. */
    long sizeWithin(Order order, long limit, long enough) {
        Ladder facing = order.book().facing(order.side());
        long found = 0;
        int prices = 0;
        for (Level level = facing.best();
                level != null
                        && found < enough
                        && prices < budget.mostAtOnce()
                        && order.side().takes(level.price(), limit);
                level = facing.behind(level.price())) {
            prices++;
            found += avoidsOwn(order) ? level.totalFor(order.identifier(), Tally.SIZE) : level.qty();
        }
        budget.search(enough == Long.MAX_VALUE ? 0 : prices);
        return found;
    }

    /** As {@link #trade}, with no pause. */
    void tradeAtOnce(Order order, long limit) {
        isAtOnce = true;
        trade(order, limit);
        isAtOnce = false;
    }

    /** A trade between two orders that are both in hand. */
    public void cross(Order order, Order other, long price, int qty, Share share) {
        if (qty > 0) {
            execute(order, other, price, qty, share, 0);
            other.release(qty);
            retireIfDone(other);
            retireIfDone(order);
        }
    }

    /** Puts the incoming size, with any that already rests, at the back of the queue at the order's price. */
    public void rest(Order order) {
        lift(order);
        order.takePriority(numbers.nextPriority());
        putBack(order);
    }

    /** Gives an order that shows all it has a new price and total, at the back of its new queue. */
    public void move(Order order, long price, int qty) {
        order.book().side(order.side()).move(order, price, qty, numbers.nextPriority());
    }

    /** Puts the incoming size on the book in the place that it had. */
    public void putBack(Order order) {
        place(order, order.bookPrice(), order.incoming());
        if (order.isReserve()) {
            show(order, requireNonNull(order.terms()).display());
        }
    }

    /** Puts some of the incoming size on the book at this price, with the priority that the order has. */
    public void place(Order order, long price, int qty) {
        order.book().side(order.side()).add(order, price, qty);
    }

    /** Takes the order off the book and back in hand, without an event. */
    public void lift(Order order) {
        if (order.resting() > 0) {
            order.book().side(order.side()).lift(order);
        }
    }

    /** Cancels the size in hand. */
    public void cancelIncoming(Order order, CancelReason reason) {
        int qty = order.incoming();
        order.beforeChange();
        order.leaveLine();
        order.release(qty);
        if (order.isQuote()) {
            reports.quoteCancelled(order, qty, reason);
        } else {
            reports.cancelled(order, qty, reason);
        }
        retireIfDone(order);
    }

    /** Cancels whatever it has here, in hand or on the book, if it has any. */
    public void cancelHere(Order order, CancelReason reason) {
        lift(order);
        if (order.incoming() > 0) {
            cancelIncoming(order, reason);
        }
    }

    /** Counts a fill, here or away, whose size the caller then takes. */
    public void count(Order order, long price, int qty) {
        turn.onExecution(order, qty);
        order.fill(price, qty);
    }

    /**
     * Ends a turn's trading with one side. It shows more of each reserve order that is due, from the back of its queue.
     */
    public void refill(Book book, Side side) {
        Ladder ladder = book.side(side);
        for (Order order = ladder.firstHit(); order != null && !book.isBusy(); order = ladder.firstHit()) {
            // Whether a quote is among them depends on whether it has been packed, so it must cost nothing.
            if (!order.isQuote() && turn.mustPause(book)) {
                return;
            }
            budget.look(order.isQuote() ? 0 : 4);
            ladder.forgetHit(order);
            Terms terms = order.terms();
            if (terms != null && order.hidden() > 0 && (order.shown() == 0 || terms.refillAlways())) {
                lift(order);
                order.takePriority(numbers.nextPriority());
                place(order, order.bookPrice(), order.incoming());
                show(order, terms.refill(order.priority()));
            }
        }
        if (book.hasLine() && !book.isBusy()) {
            book.line().servedQuotes.clear();
        }
    }

    /** The last trade has left it resting, and it is to be seen to when the turn ends. */
    public void noteHit(Order resting) {
        resting.book().side(resting.side()).noteHit(resting, numbers.comingTrade() - 1);
    }

    public void retireIfDone(Order order) {
        if (order.open() == 0 && order.kind().isLive()) {
            live.remove(order);
        }
    }

    private void fill(Order incoming, Order resting, long price, int qty, Share share, long among) {
        execute(incoming, resting, price, qty, share, among);
        if (resting.hidden() > 0 || resting.isServed()) {
            noteHit(resting);
        }
        resting.book().side(resting.side()).reduce(resting, qty);
        retireIfDone(resting);
        retireIfDone(incoming);
    }

    private void execute(Order incoming, Order other, long price, int qty, Share share, long among) {
        incoming.beforeChange();
        other.beforeChange();
        budget.step();
        long trade = numbers.nextTrade();
        reports.traded(trade, incoming, other, price, qty, share, among);
        count(incoming, price, qty);
        count(other, price, qty);
        incoming.release(qty);
        if (share != Share.COMPLEX || !incoming.book().venue.follows(RuleChange.COMPLEX_TRADE_IS_NO_SALE)) {
            incoming.book().onSale(trade, price);
        }
    }

    private void show(Order order, int qty) {
        order.book().side(order.side()).show(order, qty);
        reports.displayed(order);
    }

    /**
     * Anti-internalization: a market maker's own interest at the best price goes, and its incoming interest carries on.
     */
    private void cancelOwn(Order incoming, long price) {
        Ladder facing = incoming.book().facing(incoming.side());
        while (avoidsOwn(incoming) && facing.bestPrice() == price) {
            Order own = requireNonNull(facing.best()).oldestOf(incoming.identifier());
            if (own == null || pauses(incoming)) {
                return;
            }
            budget.step();
            cancelHere(own, CancelReason.SELF_TRADE);
        }
    }

    private boolean pauses(Order order) {
        if (isAtOnce || !(budget.isSpent() || order.book().isBusy())) {
            return false;
        }
        boolean mayBePromised = order.auction() == 0 && !order.isLeg() && budget.isOverdrawn();
        return (order.mayPause() || mayBePromised) && turn.mustPause(order.book());
    }

    private static boolean avoidsOwn(Order incoming) {
        return incoming.identifier().isBadge() && incoming.auction() == 0;
    }
}

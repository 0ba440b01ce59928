package org.breakwater.engine.orders;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.breakwater.engine.book.Instrument;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.OrderList;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.messages.saved.SavedRemoval;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.work.Budget;
import org.breakwater.engine.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * Takes many orders out of the market, oldest first, for a kill, a loss, a mass cancel or an expiry (V12). What does
 * not fit in its input goes on at ticks. Until then, each book is {@linkplain #clear cleared} of them before it is
 * used.
 */
public final class Removals implements Removal.Orders {
    /**
     * Of one holding. Past so many, a book waits for the removal to be done, since that takes less than a search each
     * time.
     */
    private static final int MOST_SPARED = 16;

    /**
     * Each that is under way makes every order dearer, and so counts against its member as an order of this size would.
     */
    private static final int CONTRACTS = 2_500;

    private final Market market;
    private final Cancels cancels;
    private final Map<CancelReason, Function<SavedRemoval, Removal.Scope>> scopes = new EnumMap<>(CancelReason.class);
    private final List<UnderWay> underWay = new ArrayList<>();

    private final class UnderWay implements Job {
        final SavedRemoval terms;
        final Removal.Scope scope;
        int account = Budget.EXCHANGE;

        /**
         * For each list, the orders that have been passed and are still live, so that it is read on from the last. It
         * only saves time, and so is not in a snapshot.
         */
        final Map<OrderList, Deque<Order>> passed = new HashMap<>();

        UnderWay(SavedRemoval terms) {
            this.terms = terms;
            scope = requireNonNull(scopes.get(terms.reason)).apply(terms);
        }

        @Override
        public boolean goOn() {
            return endIf(cancelSome(this));
        }

        boolean endIf(boolean isDone) {
            if (isDone) {
                underWay.remove(this);
                market.backlog.countContracts(account, -CONTRACTS);
                scope.afterLast().run();
            }
            return isDone;
        }

        @Override
        public void describe(SavedJob saved) {
            saved.kind = JobKind.REMOVAL;
            saved.number = underWay.indexOf(this) + 1;
        }
    }

    private record Place(OrderList list, Order order) {}

    public Removals(Market market, Cancels cancels) {
        this.market = market;
        this.cancels = cancels;
    }

    /** Says what the removals for one reason take. That is asked again of those in a snapshot. */
    public void define(CancelReason reason, Function<SavedRemoval, Removal.Scope> scope) {
        scopes.put(reason, scope);
    }

    @Override
    public void begin(SavedRemoval terms, Runnable alongside) {
        terms.through = market.numbers.lastOrder();
        UnderWay removal = new UnderWay(terms);
        underWay.add(removal);
        removal.account = market.budget.account();
        market.backlog.countContracts(removal.account, CONTRACTS);
        boolean isDone = cancelSome(removal);
        alongside.run();
        if (!removal.endIf(isDone)) {
            market.backlog.add(removal);
        }
    }

    @Override
    public Stream<SavedRemoval> underWay() {
        return underWay.stream().map(removal -> removal.terms);
    }

    /** Cancels what they have yet to take from one instrument. False if the budget has run out first. */
    public boolean clear(Instrument instrument) {
        for (int i = 0; i < underWay.size(); i++) {
            if (!clear(instrument, underWay.get(i))) {
                return false;
            }
        }
        return true;
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(out -> underWay().forEach(out));
        snapshot.restores(SavedRemoval.class, saved -> underWay.add(new UnderWay(Decoder.copyOf(saved))));
        market.backlog.restores(JobKind.REMOVAL, saved -> underWay.get(saved.number - 1));
    }

    private boolean clear(Instrument instrument, UnderWay removal) {
        while (true) {
            Order oldest = null;
            boolean isSure = true;
            for (OrderList holding : market.live.holdingsIn(instrument, removal.scope.covers())) {
                Order order = holding.oldest();
                int spared = 0;
                while (order != null
                        && order.number() <= removal.terms.through
                        && !isDue(order, removal)
                        && spared++ < MOST_SPARED) {
                    order = holding.after(order);
                }
                if (order != null && order.number() <= removal.terms.through) {
                    isSure &= isDue(order, removal);
                    oldest = oldest == null || order.number() < oldest.number() ? order : oldest;
                }
            }
            if (oldest == null || market.budget.isSpent()) {
                return oldest == null;
            }
            if (!isSure) {
                return cancelSome(removal);
            }
            market.budget.step();
            removal.terms.cancelled++;
            cancels.cancel(oldest, removal.terms.reason);
        }
    }

    /** One whose size is all away has been told already that it is to be cancelled. */
    private static boolean isDue(Order order, UnderWay removal) {
        return removal.scope.takes().test(order) && (order.cancelOnReturn() == null || order.open() > order.away());
    }

    /** True if it has reached the last. */
    private boolean cancelSome(UnderWay removal) {
        Queue<Place> next = new PriorityQueue<>(Comparator.comparingLong(place -> place.order.number()));
        for (OrderList list : removal.scope.lists().get()) {
            Deque<Order> passed = removal.passed.computeIfAbsent(list, same -> new ArrayDeque<>());
            while (!passed.isEmpty()
                    && (passed.peek().open() == 0 || passed.peek().number() > removal.terms.after)) {
                passed.pop();
            }
            Order order = passed.isEmpty() ? list.oldest() : passed.peek();
            while (order != null && order.number() <= removal.terms.after) {
                order = list.after(order);
            }
            offer(next, list, order, removal);
        }
        List<Order> chosen = new ArrayList<>();
        while (!next.isEmpty() && !market.budget.isSpent()) {
            Place place = next.remove();
            removal.terms.after = place.order.number();
            requireNonNull(removal.passed.get(place.list)).push(place.order);
            if (removal.scope.takes().test(place.order)) {
                market.budget.step();
                chosen.add(place.order);
            } else {
                market.budget.look(1);
            }
            offer(next, place.list, place.list.after(place.order), removal);
        }
        removal.terms.after = next.isEmpty() ? removal.terms.through : removal.terms.after;
        removal.terms.cancelled += chosen.size();
        cancels.cancelAll(chosen, removal.terms.reason);
        return next.isEmpty();
    }

    private static void offer(Queue<Place> next, OrderList list, @Nullable Order order, UnderWay removal) {
        if (order != null && order.number() <= removal.terms.through) {
            next.add(new Place(list, order));
        }
    }
}

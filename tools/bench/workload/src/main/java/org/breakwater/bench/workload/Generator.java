package org.breakwater.bench.workload;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/**
 * Makes the mix that exchange-core measures itself by: 10% new orders, 3% IOC, 6% cancels and 81% moves, with about
 * 1,000 live orders and 5% of messages trading. It keeps a plain book, so that every cancel and move names a live
 * order.
 */
final class Generator {
    private static final int LIVE_ORDERS = 1_000;
    private static final int SPREAD_CENTS = 1_000;

    private static final class Order {
        int number;
        int trader;
        boolean buy;
        int cents;
        int qty;
        int open;
        int liveIndex;
    }

    private final Workload workload;
    private final Random random = new Random(1);
    private final List<Order> live = new ArrayList<>();
    private final NavigableMap<Integer, Deque<Order>> bids = new TreeMap<>(Comparator.reverseOrder());
    private final NavigableMap<Integer, Deque<Order>> asks = new TreeMap<>();
    private int lastTrade = 100_000;
    private int orders;

    Generator(int size) {
        workload = new Workload(size);
    }

    Workload generate() {
        for (int i = 0; i < workload.size(); i++) {
            int roll = live.size() < LIVE_ORDERS / 2 ? 0 : random.nextInt(100);
            byte kind =
                    roll < 10 ? Workload.NEW : roll < 13 ? Workload.IOC : roll < 19 ? Workload.CANCEL : Workload.MOVE;
            Order order = kind == Workload.NEW || kind == Workload.IOC ? newOrder(kind) : takeLiveOrder();
            if (kind == Workload.MOVE) {
                // A hundredth of the way to the last trade, and always by something, since the two sides treat no
                // change differently.
                int toward = (lastTrade - order.cents) / 100;
                order.cents += toward != 0 ? toward : order.buy ? 1 : -1;
            }
            record(i, kind, order);
            if (kind != Workload.CANCEL) {
                match(order);
                if (order.open > 0 && kind != Workload.IOC) {
                    rest(order);
                }
            }
        }
        return workload;
    }

    private Order newOrder(byte kind) {
        Order order = new Order();
        order.number = ++orders;
        order.trader = 1 + random.nextInt(Workload.TRADERS);
        order.buy = random.nextBoolean();
        boolean marketable = kind == Workload.IOC || random.nextInt(100) < 18;
        int away = marketable ? -SPREAD_CENTS / 10 : (int) (SPREAD_CENTS * Math.pow(random.nextDouble(), 2));
        order.cents = order.buy ? lastTrade - away : lastTrade + away;
        // Takers grow hungrier as the book fills, which holds it near its size.
        int most = kind == Workload.NEW ? 100 : Math.max(1, (live.size() - LIVE_ORDERS + 50) * 2);
        order.qty = 1 + random.nextInt(most);
        order.open = order.qty;
        return order;
    }

    private void match(Order incoming) {
        NavigableMap<Integer, Deque<Order>> facing = incoming.buy ? asks : bids;
        while (incoming.open > 0 && !facing.headMap(incoming.cents, true).isEmpty()) {
            Order resting = facing.firstEntry().getValue().element();
            int qty = Math.min(incoming.open, resting.open);
            incoming.open -= qty;
            resting.open -= qty;
            lastTrade = resting.cents;
            if (resting.open == 0) {
                remove(resting);
            }
        }
    }

    private void rest(Order order) {
        (order.buy ? bids : asks)
                .computeIfAbsent(order.cents, cents -> new ArrayDeque<>())
                .add(order);
        order.liveIndex = live.size();
        live.add(order);
    }

    private Order takeLiveOrder() {
        Order order = live.get(random.nextInt(live.size()));
        remove(order);
        return order;
    }

    private void remove(Order order) {
        (order.buy ? bids : asks)
                .computeIfPresent(order.cents, (cents, queue) -> queue.remove(order) && queue.isEmpty() ? null : queue);
        Order last = live.remove(live.size() - 1);
        if (!last.equals(order)) {
            last.liveIndex = order.liveIndex;
            live.set(last.liveIndex, last);
        }
    }

    private void record(int i, byte kind, Order order) {
        workload.kind[i] = kind;
        workload.buy[i] = order.buy;
        workload.trader[i] = order.trader;
        workload.order[i] = order.number;
        workload.cents[i] = order.cents;
        workload.qty[i] = order.qty;
    }
}

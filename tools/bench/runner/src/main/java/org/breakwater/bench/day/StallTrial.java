package org.breakwater.bench.day;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.HdrHistogram.Histogram;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.ports.otto.OttoClient;

/**
 * One member does its worst to the shipped jar, while another times an order every 5 ms. The arguments are a scratch
 * folder, and then the command that runs the jar.
 */
public final class StallTrial {
    private static final int DEPTH = 100_000;
    private static final int MOST_CONTRACTS = 50_000;
    private static final int SERIES = Chain.SERIES_IN_A_CLASS;

    private final Semaphore answers = new Semaphore(0);
    private final AtomicLong fills = new AtomicLong();
    private int ids;

    private StallTrial() {}

    public static void main(String[] arguments) throws Exception {
        Readings.print(() ->
                new StallTrial().run(Path.of(arguments[0]), List.of(arguments).subList(1, arguments.length)));
    }

    private Readings run(Path folder, List<String> java) throws Exception {
        Chain chain = new Chain(SERIES);
        String name = DayFile.orderPortOf(0);
        try (DatagramSocket subscriber = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                AwayMarket away = new AwayMarket(chain)) {
            DayFile file = DayFile.write(folder, chain, subscriber.getLocalPort(), away, false, Protocol.OTTO);
            try (RunningJar exchange = new RunningJar(java, file, "data");
                    OttoClient hog = new OttoClient(
                            exchange.address("otto"), name, file.passwordOf(name), name, this::onMessage);
                    Customer customer = new Customer(exchange.address("otto"), file.passwordOf(Customer.NAME))) {
                offer(hog, DEPTH, 1);
                customer.otherClock = exchange.engineClock();
                FutureTask<Histogram> orders = new FutureTask<>(() -> customer.trade(SERIES - 1));
                new Thread(orders, "customer").start();
                buy(hog, 20_000, 1, TimeInForce.IOC);
                buy(hog, 1, MOST_CONTRACTS, TimeInForce.FOK);
                offer(hog, DEPTH, 1);
                buy(hog, 2, MOST_CONTRACTS, TimeInForce.IOC);
                offer(hog, DEPTH, 10_000);
                hog.kill("kill");
                answers.acquire();
                customer.stop();
                if (fills.get() != 2 * (20_000 + 3L * MOST_CONTRACTS)) {
                    throw new IllegalStateException("there were " + fills + " fills");
                }
                return new Readings()
                        .put("order", orders.get())
                        .put("longest", orders.get().getMaxValue() / 1e6)
                        .put("engine", customer.longestByOther.get() / 1e6);
            }
        }
    }

    /** Of one lot each, at so many prices. */
    private void offer(OttoClient hog, int count, int prices) throws IOException, InterruptedException {
        for (int i = 0; i < count; i++) {
            hog.order("s" + ids++, SERIES, Side.SELL, 1, (100 + i % prices * 5) * Price.CENT, TimeInForce.DAY);
        }
        answers.acquire(count);
    }

    private void buy(OttoClient hog, int count, int qty, TimeInForce tif) throws IOException, InterruptedException {
        for (int i = 0; i < count; i++) {
            hog.order("b" + ids++, SERIES, Side.BUY, qty, Price.DOLLAR, tif);
        }
        answers.acquire(count);
    }

    private void onMessage(byte[] message) {
        switch (message[0]) {
            case 'b', 'k' -> answers.release();
            case 'e' -> fills.incrementAndGet();
            case 'j' -> throw new IllegalStateException("an order was rejected");
            default -> {}
        }
    }
}

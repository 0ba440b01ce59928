package org.breakwater.bench.day;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.HdrHistogram.Histogram;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.otto.OttoClient;

/** An OTTO member that takes a bid or an offer every 5 ms, and times each answer from when its order was due. */
final class Customer implements AutoCloseable {
    static final String NAME = "FLOW";

    private static final long NANOS_APART = 5 * Times.MILLISECOND;
    private static final long THROUGH = 10 * Price.CENT;

    final Histogram nanos = new Histogram(3);
    final AtomicLong fills = new AtomicLong();

    /** A second clock, and the longest that an order has waited by it. */
    volatile LongSupplier otherClock = () -> 0;

    final LongAccumulator longestByOther = new LongAccumulator(Math::max, 0);

    private final Queue<Long> sentByOther = new ConcurrentLinkedQueue<>();

    private final OttoClient client;
    private final Semaphore answers = new Semaphore(0);
    private volatile long start = System.nanoTime();
    private volatile boolean stopped;
    private long answered;

    Customer(InetSocketAddress address, String password) throws IOException {
        client = new OttoClient(address, NAME, password, NAME, this::onMessage);
    }

    /** Until it is stopped, and then waits for the last answer. */
    Histogram trade(int series) throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(3);
        start = System.nanoTime();
        int sent = 0;
        for (; !stopped; sent++) {
            LockSupport.parkNanos(start + sent * NANOS_APART - System.nanoTime());
            order(Integer.toString(sent), 1 + random.nextInt(series), random.nextBoolean() ? Side.BUY : Side.SELL);
        }
        answers.acquire(sent);
        return nanos;
    }

    void stop() {
        stopped = true;
    }

    void tradeOnce() throws IOException, InterruptedException {
        order("again", 1, Side.BUY);
        answers.acquire();
    }

    @Override
    public void close() throws IOException {
        client.close();
    }

    private void order(String id, int series, Side side) throws IOException {
        sentByOther.add(otherClock.getAsLong());
        client.order(id, series, side, 1, Chain.FAIR_CENTS * Price.CENT + side.rank(THROUGH), TimeInForce.IOC);
    }

    private void onMessage(byte[] message) {
        if (message[0] == 'b') {
            nanos.recordValue(Math.max(0, System.nanoTime() - start - answered++ * NANOS_APART));
            longestByOther.accumulate(otherClock.getAsLong() - sentByOther.remove());
            answers.release();
        } else if (message[0] == 'e') {
            fills.incrementAndGet();
        } else if (message[0] == 'j') {
            throw new IllegalStateException("an order was rejected");
        }
    }
}

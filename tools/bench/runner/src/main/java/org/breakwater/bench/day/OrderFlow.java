package org.breakwater.bench.day;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;

/**
 * One port's requests. It enters bids, replaces each three times and cancels it, and takes one in ten with an IOC
 * order. It keeps to series of its own, so that it knows which of its orders are live.
 */
final class OrderFlow {
    static final int CHUNK = 120;

    private static final int LIVE = 50;
    private static final int REPLACES = 3;
    private static final int TAKEN_CENTS = 90;

    private record Bid(String id, int series, int replaces) {}

    private final OrderPort port;
    private final int firstSeries;
    private final boolean randomIds;
    private final SplittableRandom random;
    private final List<Bid> live = new ArrayList<>();
    private long ids = 10_000_000;

    OrderFlow(OrderPort port, int number, boolean randomIds) {
        this.port = port;
        this.firstSeries = number;
        this.randomIds = randomIds;
        random = new SplittableRandom(number);
    }

    /** The last request is its only IOC order that finds nothing, so that cancel shows that all are answered. */
    byte[] nextChunk() {
        List<byte[]> requests = new ArrayList<>();
        while (requests.size() < CHUNK - 1) {
            if (live.size() >= LIVE) {
                requests.add(change(live.remove(random.nextInt(live.size()))));
            } else if (requests.size() < CHUNK - 2 && random.nextInt(10) == 0) {
                int series = series();
                requests.add(port.enter(id(), series, Side.BUY, TAKEN_CENTS, TimeInForce.DAY));
                requests.add(port.enter(id(), series, Side.SELL, TAKEN_CENTS, TimeInForce.IOC));
            } else {
                Bid bid = new Bid(id(), series(), 0);
                live.add(bid);
                requests.add(port.enter(bid.id, bid.series, Side.BUY, cents(), TimeInForce.DAY));
            }
        }
        requests.add(port.enter(id(), firstSeries, Side.BUY, 1, TimeInForce.IOC));
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        requests.forEach(chunk::writeBytes);
        return chunk.toByteArray();
    }

    /** It only rests, and so has one answer. */
    byte[] loneOrder() {
        return port.enter(id(), series(), Side.BUY, 5, TimeInForce.DAY);
    }

    private byte[] change(Bid bid) {
        String newId = id();
        if (bid.replaces == REPLACES) {
            return port.cancel(bid.id, newId, bid.series);
        }
        live.add(new Bid(newId, bid.series, bid.replaces + 1));
        return port.replace(bid.id, newId, bid.series, cents());
    }

    private String id() {
        return randomIds ? HexFormat.of().toHexDigits(random.nextLong()) : "ID" + ++ids;
    }

    private int series() {
        return firstSeries + OrdersTrial.PORTS * random.nextInt(OrdersTrial.SERIES / OrdersTrial.PORTS);
    }

    private int cents() {
        return random.nextInt(10, 80);
    }
}

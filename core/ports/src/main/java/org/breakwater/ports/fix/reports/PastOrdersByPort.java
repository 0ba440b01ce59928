package org.breakwater.ports.fix.reports;

import static java.util.Objects.requireNonNull;

import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.journal.streams.Streams;
import org.breakwater.ports.fix.stream.Report;
import org.jspecify.annotations.Nullable;

/**
 * Every FIX port's past orders, in one bounded room. Whenever that is full, the most that a port may keep is halved, so
 * only the busiest lose any. That follows from how many orders each has had, and so a restart finds it again.
 */
final class PastOrdersByPort {
    /** These take 45 to 90 MB of the heap. */
    static final int MOST = 1 << 19;

    private final Streams streams;
    private final Int2ObjectHashMap<PastOrders> byPort = new Int2ObjectHashMap<>();
    private int reach = PastOrders.MOST;
    private long held;

    PastOrdersByPort(Streams streams) {
        this.streams = streams;
    }

    void open(int port) {
        PastOrders past = new PastOrders(streams.open("fix-past-orders-" + port));
        past.shorten(reach);
        byPort.put(port, past);
        held += past.sizeWith(reach);
    }

    /** Once every port is open. */
    void restore() {
        fit();
        byPort.values().forEach(PastOrders::restore);
    }

    void add(int port, Report order) {
        PastOrders past = of(port);
        held -= past.sizeWith(reach);
        past.add(order);
        held += past.sizeWith(reach);
        fit();
    }

    /** The next call uses the report again. */
    @Nullable
    Report find(int port, ClientId id) {
        return of(port).find(id);
    }

    private void fit() {
        while (held > MOST) {
            reach /= 2;
            held = 0;
            for (PastOrders past : byPort.values()) {
                past.shorten(reach);
                held += past.sizeWith(reach);
            }
        }
    }

    private PastOrders of(int port) {
        return requireNonNull(byPort.get(port));
    }
}

package org.breakwater.engine.auctions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.timers.Timer;
import org.jspecify.annotations.Nullable;

/** One running Flash. Instances are reused. */
public final class Flash extends Timer {
    private final Consumer<Flash> onTimer;

    int number;
    Order order;
    long ends;
    /** Oldest first. */
    final List<Order> responses = new ArrayList<>();
    /** The next oldest in the same series, on any venue. */
    @Nullable
    Flash next;

    Flash(Order order, Consumer<Flash> onTimer) {
        this.order = order;
        this.onTimer = onTimer;
    }

    /** The order that is exposed. */
    public Order order() {
        return order;
    }

    public long ends() {
        return ends;
    }

    public @Nullable Order responseFrom(Port port) {
        for (int i = 0; i < responses.size(); i++) {
            if (responses.get(i).port.equals(port)) {
                return responses.get(i);
            }
        }
        return null;
    }

    public void add(Order response) {
        response.isResponse = true;
        response.auction = number;
        responses.add(response);
    }

    @Override
    protected long deadline() {
        return ends;
    }

    @Override
    protected long tieBreak() {
        return (1L << Integer.SIZE) + number;
    }

    @Override
    protected void expire() {
        onTimer.accept(this);
    }
}

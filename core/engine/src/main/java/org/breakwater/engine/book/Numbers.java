package org.breakwater.engine.book;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.Saved;

/** The exchange's counters. Each starts at 1. */
public final class Numbers {
    private long order;
    private long priority;
    private long trade;
    private int auction;
    private int route;

    public long nextOrder() {
        return ++order;
    }

    public long nextPriority() {
        return ++priority;
    }

    public long nextTrade() {
        return ++trade;
    }

    public int nextAuction() {
        return ++auction;
    }

    public int nextRoute() {
        return ++route;
    }

    public void save(Encoder out) {
        out.begin(Saved.NUMBERS.code());
        out.put(order).put(priority).put(trade).put(auction).put(route).end();
    }

    public void restore(Decoder in) {
        order = in.take();
        priority = in.take();
        trade = in.take();
        auction = in.takeInt();
        route = in.takeInt();
    }
}

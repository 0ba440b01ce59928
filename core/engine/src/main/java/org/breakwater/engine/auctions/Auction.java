package org.breakwater.engine.auctions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.breakwater.engine.book.Instruction;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.timers.Timer;
import org.jspecify.annotations.Nullable;

/** One running auction, of any type. */
public final class Auction extends Timer {
    private final Consumer<Auction> onTimer;
    final int number;
    final AuctionType type;
    final Order order;
    final long ends;
    long price;

    /** The other side that the order's sender supplied, with its terms. */
    @Nullable
    Order counter;

    boolean autoMatch;
    long autoMatchLimit = Price.NONE;
    int waived;

    /** Oldest first. */
    final List<Order> responses = new ArrayList<>();

    /** A Flash's place among its book's. */
    long reach;

    Auction(int number, AuctionType type, Order order, long price, long ends, Consumer<Auction> onTimer) {
        this.number = number;
        this.type = type;
        this.order = order;
        this.price = price;
        this.ends = ends;
        this.onTimer = onTimer;
    }

    static @Nullable Auction older(@Nullable Auction one, @Nullable Auction other) {
        return one == null || (other != null && other.number < one.number) ? other : one;
    }

    public AuctionType type() {
        return type;
    }

    /** The order that is exposed. */
    public Order order() {
        return order;
    }

    public long price() {
        return price;
    }

    public long ends() {
        return ends;
    }

    public boolean isCounter(Order other) {
        return other.equals(counter);
    }

    /** A PIM's counter-side may better its price while it runs. */
    public void improve(long price) {
        this.price = price;
    }

    public @Nullable Order responseFrom(Port port) {
        for (int i = 0; i < responses.size(); i++) {
            if (responses.get(i).port().equals(port)) {
                return responses.get(i);
            }
        }
        return null;
    }

    public void add(Order response) {
        response.instruct(Instruction.RESPONSE, true);
        response.join(number, type);
        responses.add(response);
    }

    /**
     * Whether interest rests on the exposed order's side at a better price, which the counter-side would trade through.
     */
    boolean isThroughOwnSide() {
        Side counterSide = order.side().opposite();
        return counterSide.takes(order.book().bestPrice(order.side()), Responses.justInside(counterSide, price));
    }

    void guarantee(Order counter, boolean autoMatch, long autoMatchLimit, int waived) {
        this.counter = counter;
        this.autoMatch = autoMatch;
        this.autoMatchLimit = autoMatchLimit;
        this.waived = waived;
        counter.join(number, type);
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

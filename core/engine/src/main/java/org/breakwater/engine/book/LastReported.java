package org.breakwater.engine.book;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.TimeInForce;
import org.jspecify.annotations.Nullable;

/**
 * What an order's reports say beyond the order as it stands. It is kept only where something is published, and no rule
 * reads it.
 */
public final class LastReported {
    /** What the port journaled with the order, and echoes. */
    public final ReusedBytes memo = new ReusedBytes();
    /** Of the member's request to cancel it, which may be answered only once size has come back. */
    public final ClientId cancelRequestId = new ClientId();
    /** The id and the terms that the member was last told. */
    public final ClientId id = new ClientId();

    public long price;
    public long stop;
    public TimeInForce tif = TimeInForce.DAY;
    /** The sum of price times quantity over its fills. */
    public long turnover;
    /** Why some of it was cancelled, if some was. */
    public @Nullable CancelReason cancelled;

    /** From the order's terms as they stand. */
    public LastReported begin(Order order) {
        memo.clear();
        cancelRequestId.clear();
        turnover = 0;
        return restate(order);
    }

    public LastReported restate(Order order) {
        id.set(order.id);
        price = order.price;
        stop = order.stop();
        if (tif != order.tif) {
            tif = order.tif;
        }
        cancelled = null;
        return this;
    }

    void save(Encoder out) {
        out.put(memo).put(cancelRequestId).putOptional(price).putOptional(stop).put(turnover);
        out.optionalWord("", cancelled, CancelReason.WORDS);
        out.word("", tif, TimeInForce.WORDS);
    }

    void restore(Order order, Decoder in) {
        id.set(order.id);
        in.take(memo);
        in.take(cancelRequestId);
        price = in.takeOptional();
        stop = in.takeOptional();
        turnover = in.take();
        cancelled = in.optionalWord("", null, CancelReason.WORDS);
        tif = in.word("", tif, TimeInForce.WORDS);
    }
}

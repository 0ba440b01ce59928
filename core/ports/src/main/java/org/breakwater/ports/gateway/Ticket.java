package org.breakwater.ports.gateway;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/** An order as its events have told of it. */
public final class Ticket {
    public final long number;
    public final Port port;
    public final Identifier identifier;
    public final Series series;
    public final Side side;
    public final Capacity capacity;

    /** The auction that it responds to, or 0. */
    public final int responseTo;

    public String id;
    public int qty;
    public long price;
    public TimeInForce tif;
    public long stop;
    /** What the port chose to journal with the order. */
    public byte[] memo = {};

    public int open;
    public int filled;
    /** The sum of price times quantity over its fills. */
    public long turnover;

    /** Why some of it was cancelled, if some was. */
    public @Nullable CancelReason cancelled;
    /** The id of the member's request to cancel it, which may be answered only once size has come back. */
    public String cancelRequestId = "";

    /** One that an earlier day left live. */
    Ticket(Order order) {
        number = order.number;
        port = order.port;
        identifier = order.identifier;
        series = order.book.series;
        side = order.side;
        capacity = order.capacity;
        responseTo = order.isResponse ? order.auction : 0;
        id = order.id.toString();
        qty = order.qty;
        price = order.price;
        tif = order.tif;
        stop = order.stop();
        open = order.open();
        filled = order.filled;
        cancelled = order.cancelOnReturn;
        turnover = order.terms == null ? order.filled * Math.max(0, order.price) : order.terms.turnover;
        memo = order.terms == null ? memo : order.terms.memo;
    }

    Ticket(Accepted accepted, ReferenceData reference) {
        number = accepted.order;
        port = reference.ports.get(accepted.port);
        identifier = reference.identifiers.get(accepted.identifier);
        series = reference.series.get(accepted.series);
        side = accepted.side;
        capacity = accepted.capacity;
        responseTo = accepted.auction;
        id = accepted.id.toString();
        qty = accepted.qty;
        price = accepted.price;
        tif = accepted.tif;
        stop = accepted.stop;
        open = accepted.qty;
    }
}

package org.breakwater.engine.orders;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/** New orders. One that is refused changes nothing, and its id may be used again. */
public final class OrderEntry {
    private final State state;
    private final Reports reports;
    private final OrderPath path;

    public OrderEntry(State state, Reports reports, OrderPath path) {
        this.state = state;
        this.reports = reports;
        this.path = path;
    }

    public void enter(Port port, NewOrder request) {
        RejectReason refusal = tryEnter(port, request);
        if (refusal != null) {
            reports.rejected(request.port, request.id, refusal);
        }
    }

    private @Nullable RejectReason tryEnter(Port port, NewOrder request) {
        Identifier identifier = port.actingFor(request.identifier);
        if (identifier == null || port.protocol() == Protocol.SQF) {
            return RejectReason.NOT_PERMITTED;
        }
        if (state.blocks.ordersBlocked(identifier, port.venue())) {
            return RejectReason.KILLED;
        }
        Series series = state.reference.series.listed(request.series);
        if (series == null) {
            return RejectReason.UNKNOWN_SERIES;
        }
        Book book = state.books.of(port.venue(), series);
        Capacity capacity = request.capacity != null ? request.capacity : identifier.usualCapacity();
        RejectReason refusal = EntryChecks.terms(book, request.qty, request.price);
        if (refusal == null) {
            refusal = Instructions.check(port, request, capacity);
        }
        if (refusal == null) {
            refusal = state.usedIds.claim(port, request.id);
        }
        if (refusal == null) {
            Order order = state.live.add(port, identifier, book, request.id);
            order.begin(state.numbers.nextOrder(), request.side, request.qty, request.price);
            order.capacity = capacity;
            Instructions.apply(request, order);
            TradeRange.onReceipt(order);
            reports.accepted(order);
            path.work(order);
        }
        return refusal;
    }
}

package org.breakwater.engine.orders;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/** New orders. One that is refused changes nothing, and its id may be used again. */
public record OrderEntry(Market market, UsedIds usedIds, Reports reports, OrderPath path, Turn turn) {
    /**
     * Causes one {@code rejected}, or else {@code accepted} and all that {@link OrderPath#enter} says. An id that the
     * port has used today is rejected.
     */
    public void enter(Port port, NewOrder request) {

        Identifier identifier = port.actingFor(request.identifier);
        Series series = market.reference.series.listed(request.series);
        RejectReason refusal =
                EntryChecks.sender(market, usedIds, port, port.protocol() == Protocol.SQF ? null : identifier, series);
        if (refusal != null) {
            reports.rejected(request.port, request.id, refusal);
            return;
        }
        Book book = market.books.of(port.venue(), requireNonNull(series));
        turn.isFree(book);
        Capacity capacity = request.capacity != null
                ? request.capacity
                : requireNonNull(identifier).usualCapacity();
        Objection objection = check(port, book, request, capacity);
        if (objection != null) {
            objection.tell(reports, request);
        } else {
            accept(market.live.add(port, requireNonNull(identifier), book, request.id), request, capacity);
        }
    }

    private @Nullable Objection check(Port port, Book book, NewOrder request, Capacity capacity) {
        Objection objection = Objection.ifAny(EntryChecks.terms(book, request.qty, request.price));
        objection = objection != null ? objection : Instructions.check(port, request, capacity);
        objection = objection != null ? objection : OrderTypes.check(port, book, request, market.reference);
        if (objection == null && request.stop == Price.NONE) {
            objection = EntryChecks.price(book, request.side, request.price);
        }
        return objection != null ? objection : Objection.ifAny(usedIds.claim(port, request.id));
    }

    private void accept(Order order, NewOrder request, Capacity capacity) {
        order.begin(
                market.numbers.nextOrder(),
                request.side,
                request.qty,
                request.price,
                Instructions.timeInForce(request),
                capacity);
        Instructions.apply(request, order, market.reference);
        market.live.reserve(order, EntryChecks.extraPlaces(market, request.memo, false));

        if (request.block) {
            path.enterBlock(order, request);
        } else {
            path.enter(order, Arrival.ORDER);
        }
    }
}

package org.breakwater.engine.opening;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Instruction;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.orders.EntryChecks;
import org.breakwater.engine.orders.Objection;
import org.breakwater.engine.orders.UsedIds;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.jspecify.annotations.Nullable;

/** A market maker's orders for the opening alone, which stand only while its Valid Width Quote does. */
public record OpeningSweeps(Market market, UsedIds usedIds, Matching matching, Reports reports) {
    public void enter(Port port, OpeningSweep request) {
        Identifier badge = port.actingFor(request.identifier);
        Series series = market.reference.series.listed(request.series);
        Objection objection = Objection.ifAny(EntryChecks.sender(market, usedIds, port, badge, series));
        objection = objection != null
                ? objection
                : check(port, requireNonNull(badge), market.books.of(port.venue(), requireNonNull(series)), request);
        if (objection != null) {
            objection.tell(reports, request);
            return;
        }
        Book book = market.books.of(port.venue(), requireNonNull(series));
        cancel(
                book,
                earlier -> earlier.identifier().equals(badge)
                        && earlier.side() == request.side
                        && earlier.price() == request.price,
                CancelReason.USER);
        Order sweep = market.live.add(port, requireNonNull(badge), book, request.id);
        sweep.begin(
                market.numbers.nextOrder(),
                request.side,
                request.qty,
                request.price,
                TimeInForce.OPG,
                Capacity.MARKET_MAKER);
        sweep.instruct(Instruction.OPENING_SWEEP, true);
        book.mayHaveSweeps(true);
        reports.accepted(sweep);
        matching.rest(sweep);
    }

    public void review(Book book) {
        if (book.mayHaveSweeps()) {
            cancel(book, sweep -> !book.hasValidWidthQuote(sweep.identifier()), CancelReason.QUOTE_LAPSED);
        }
    }

    private @Nullable Objection check(Port port, Identifier badge, Book book, OpeningSweep request) {
        if (book.venue.rules().opensByCross()) {
            return Objection.byVenue(book.venue, "Opening Sweeps");
        }
        if (port.protocol() != Protocol.SQF) {
            return Objection.byPort(port, "Opening Sweeps");
        }
        if (book.isTrading() || book.phase() == Phase.CLOSED) {
            return Objection.byPhase(book, "Opening Sweeps");
        }
        if (!port.covers(book.series.underlying()) || !book.hasValidWidthQuote(badge)) {
            return new Objection(
                    RejectReason.NOT_PERMITTED,
                    "an Opening Sweep needs its badge's Valid Width Quote, in a class that the port covers");
        }
        RejectReason refusal = EntryChecks.limitTerms(book, request.qty, request.price);
        return Objection.ifAny(refusal != null ? refusal : usedIds.claim(port, request.id));
    }

    private void cancel(Book book, Predicate<Order> doomed, CancelReason reason) {
        if (book.mayHaveSweeps()) {
            List<Order> sweeps = book.restingOrders(Order::isOpeningSweep);
            book.mayHaveSweeps(!sweeps.isEmpty());
            sweeps.stream().filter(doomed).forEach(sweep -> matching.cancelHere(sweep, reason));
        }
    }
}

package org.breakwater.engine.opening;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Instruction;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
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
public record OpeningSweeps(Market market, UsedIds usedIds, Matching matching, Turn turn, Reports reports) {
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
        Order earlier = book.perishables() == null
                ? null
                : book.perishables().sweepAt(requireNonNull(badge), request.side, request.price);
        if (earlier != null) {
            matching.cancelHere(earlier, CancelReason.USER);
        }
        Order sweep = market.live.add(port, requireNonNull(badge), book, request.id);
        sweep.begin(
                market.numbers.nextOrder(),
                request.side,
                request.qty,
                request.price,
                TimeInForce.OPG,
                Capacity.MARKET_MAKER);
        sweep.instruct(Instruction.OPENING_SWEEP, true);

        reports.accepted(sweep);
        matching.rest(sweep);
    }

    public void review(Book book) {
        for (Order sweep = firstLapsed(book); sweep != null && !turn.mustPause(book); sweep = firstLapsed(book)) {
            market.budget.step();
            matching.cancelHere(sweep, CancelReason.QUOTE_LAPSED);
        }
    }

    private @Nullable Objection check(Port port, Identifier badge, Book book, OpeningSweep request) {
        turn.isFree(book);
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

    private static @Nullable Order firstLapsed(Book book) {
        return book.perishables() == null
                ? null
                : book.perishables().firstSweepOf(badge -> !book.hasValidWidthQuote(badge));
    }
}

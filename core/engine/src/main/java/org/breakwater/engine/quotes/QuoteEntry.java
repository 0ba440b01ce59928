package org.breakwater.engine.quotes;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.orders.EntryChecks;
import org.breakwater.engine.orders.OrderPath;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.risk.QuoteLimits;
import org.jspecify.annotations.Nullable;

/** New quotes. A side that keeps its price and does not grow keeps its place in the queue. */
public final class QuoteEntry {
    private final State state;
    private final Quotes quotes;
    private final Matching matching;
    private final OrderPath path;
    private final QuoteLimits limits;
    private final Runnable settle;
    private final EventSink events;
    private final NewQuote fromBlock = new NewQuote();
    private final Quoted quoted = new Quoted();
    private final QuoteRejected rejected = new QuoteRejected();

    public QuoteEntry(
            State state,
            Quotes quotes,
            Matching matching,
            OrderPath path,
            QuoteLimits limits,
            Runnable settle,
            EventSink events) {
        this.limits = limits;
        this.settle = settle;
        this.state = state;
        this.quotes = quotes;
        this.matching = matching;
        this.path = path;
        this.events = events;
    }

    public void enter(Port port, NewQuote request) {
        RejectReason refusal = tryEnter(port, request);
        if (refusal != null) {
            reject(request, refusal);
        }
    }

    public void enter(Port port, QuoteBlock block) {
        fromBlock.port = block.port;
        fromBlock.identifier = block.identifier;
        for (int i = 0; i < block.quotes.size(); i++) {
            QuoteBlock.Entry entry = block.quotes.get(i);
            fromBlock.series = entry.series;
            fromBlock.bid = entry.bid;
            fromBlock.bidQty = entry.bidQty;
            fromBlock.ask = entry.ask;
            fromBlock.askQty = entry.askQty;
            enter(port, fromBlock);
            // A limit that one quote's trade passes must stop the next quote.
            settle.run();
        }
    }

    public void reject(NewQuote request, RejectReason reason) {
        Port port = state.reference.ports.find(request.port);
        Identifier badge = port == null ? null : port.actingFor(request.identifier);
        rejected.port = request.port;
        rejected.identifier = badge == null ? request.identifier : badge.number();
        rejected.series = request.series;
        rejected.reason = reason;
        events.onEvent(rejected);
    }

    private @Nullable RejectReason tryEnter(Port port, NewQuote request) {
        Identifier badge = port.actingFor(request.identifier);
        if (badge == null || port.protocol() != Protocol.SQF) {
            return RejectReason.NOT_PERMITTED;
        }
        if (state.blocks.quotesBlocked(badge, port.venue())) {
            return RejectReason.KILLED;
        }
        Series series = state.reference.series.listed(request.series);
        if (series == null) {
            return RejectReason.UNKNOWN_SERIES;
        }
        if (!port.covers(series.underlying())) {
            return RejectReason.NOT_PERMITTED;
        }
        Book book = state.books.of(port.venue(), series);
        if (book.phase == Phase.CLOSED) {
            return RejectReason.WRONG_PHASE;
        }
        RejectReason refusal = limits.isPurged(badge, port.venue(), series.underlying())
                ? RejectReason.PURGED
                : checkSides(book, request);
        if (refusal == null) {
            replace(port, quotes.of(port, badge, book), request);
        }
        return refusal;
    }

    private static @Nullable RejectReason checkSides(Book book, NewQuote request) {
        RejectReason refusal = checkSide(book, request.bidQty, request.bid);
        if (refusal == null) {
            refusal = checkSide(book, request.askQty, request.ask);
        }
        boolean twoSided = request.bidQty > 0 && request.askQty > 0;
        return refusal == null && twoSided && request.bid >= request.ask ? RejectReason.BAD_SPREAD : refusal;
    }

    private static @Nullable RejectReason checkSide(Book book, int qty, long price) {
        return qty == 0 ? null : EntryChecks.limitTerms(book, qty, price);
    }

    private void replace(Port port, Quote quote, NewQuote request) {
        // Both old sides go before either new one trades, or the quote could meet itself.
        restate(port, quote.bid, request.bidQty, request.bid);
        restate(port, quote.ask, request.askQty, request.ask);
        report(quote);
        work(quote.bid);
        work(quote.ask);
    }

    private void work(Order side) {
        if (side.incoming > 0) {
            TradeRange.onReceipt(side);
            path.work(side);
        }
    }

    private void restate(Port port, Order side, int qty, long price) {
        side.port = port;
        if (qty > 0 && price == side.price && qty <= side.resting) {
            side.book.side(side.side).reduce(side, side.resting - qty);
        } else {
            matching.lift(side);
            side.begin(qty > 0 ? state.numbers.nextOrder() : 0, side.side, qty, qty > 0 ? price : Price.NONE);
        }
    }

    private void report(Quote quote) {
        quoted.port = quote.bid.port.number();
        quoted.identifier = quote.bid.identifier.number();
        quoted.series = quote.bid.book.series.number();
        quoted.bid = quote.bid.price;
        quoted.bidQty = quote.bid.open();
        quoted.ask = quote.ask.price;
        quoted.askQty = quote.ask.open();
        quoted.bidOrder = quote.bid.number;
        quoted.askOrder = quote.ask.number;
        events.onEvent(quoted);
    }
}

package org.breakwater.engine.quotes;

import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Display;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.book.Prefetcher;
import org.breakwater.engine.book.Quote;
import org.breakwater.engine.book.Quoter;
import org.breakwater.engine.fast.FastPaths;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Promises;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.orders.Arrival;
import org.breakwater.engine.orders.EntryChecks;
import org.breakwater.engine.orders.OrderPath;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.risk.QuoteLimits;
import org.jspecify.annotations.Nullable;

/**
 * New quotes. A side that keeps its price and does not grow keeps its place in the queue.
 *
 * <p>A quote that can only rest is written straight into its book. Any other is unpacked, and takes the
 * {@link OrderPath} as an order does.
 */
public final class QuoteEntry {
    /** A block of this many quotes has enough to read without the inputs that follow it. */
    public static final int PREFETCHED_ALONE = 16;

    private final Market market;
    private final Prefetcher prefetcher;
    private final OrderPath path;
    private final Promises promises;
    private final QuoteLimits limits;
    private final Turn turn;
    private final EngineListener events;
    private final QuoteBlock.Entry single = new QuoteBlock.Entry();
    private final Quoted quoted = new Quoted();
    private final QuoteRejected rejected = new QuoteRejected();

    /** The class in which the sender is known to be free to quote. Whatever might change that clears it. */
    private @Nullable OptionClass cleared;

    public QuoteEntry(
            Market market,
            Prefetcher prefetcher,
            OrderPath path,
            Promises promises,
            QuoteLimits limits,
            Turn turn,
            EngineListener events) {
        this.market = market;
        this.prefetcher = prefetcher;
        this.path = path;
        this.promises = promises;
        this.limits = limits;
        this.turn = turn;
        this.events = events;
    }

    public void enter(Port port, NewQuote request) {
        single.series = request.series;
        single.bid = request.bid;
        single.bidQty = request.bidQty;
        single.ask = request.ask;
        single.askQty = request.askQty;
        enter(port, request.identifier, begin(port, request.identifier), single);
    }

    /**
     * Each quote takes the place of the badge's last in its series, and causes {@code quoted} and then its trades, or
     * else {@code quoteRejected}, which leaves the last as it was. One that is rejected does not stop the others.
     */
    public void enter(Port port, QuoteBlock block) {
        Quoter quoter = begin(port, block.identifier);
        if (quoter != null && block.quotes.size() >= PREFETCHED_ALONE) {
            for (int i = 0; i < block.quotes.size(); i++) {
                prefetcher.add(port.venue().number(), block.quotes.get(i).series, quoter.badge.number());
            }
            prefetcher.read();
        }

        for (int i = 0; i < block.quotes.size(); i++) {
            enter(port, block.identifier, quoter, block.quotes.get(i));
        }
    }

    public void reject(int portNumber, int identifier, int series, RejectReason reason) {
        Port port = market.reference.ports.find(portNumber);
        Identifier badge = port == null ? null : port.actingFor(identifier);
        rejected.port = portNumber;
        rejected.identifier = badge == null ? identifier : badge.number();
        rejected.series = series;
        rejected.reason = reason;
        events.onEvent(rejected);
    }

    /** Null if the port may not quote for this badge. */
    private @Nullable Quoter begin(Port port, int identifier) {
        cleared = null;
        Identifier badge = port.actingFor(identifier);
        return badge == null || port.protocol() != Protocol.SQF ? null : market.books.quoter(badge, port.venue());
    }

    private void enter(Port port, int identifier, @Nullable Quoter quoter, QuoteBlock.Entry request) {
        boolean isBehind = !market.backlog.isEmpty();
        RejectReason refusal = quoter == null ? RejectReason.NOT_PERMITTED : tryEnter(port, quoter, request);
        if (refusal != null) {
            reject(port.number(), identifier, request.series, refusal);
        }
        if (isBehind) {
            // Catching its book up may have left that, or another, to be reviewed.
            turn.settle();
            cleared = null;
        }
    }

    private @Nullable RejectReason tryEnter(Port port, Quoter quoter, QuoteBlock.Entry request) {
        Series series = market.reference.series.listed(request.series);
        if (series == null) {
            return isKilled(quoter) ? RejectReason.KILLED : RejectReason.UNKNOWN_SERIES;
        }
        Book book = market.books.of(quoter.venue, series);
        market.budget.renew();
        if (!market.backlog.isEmpty()) {
            turn.isFree(book);
            cleared = null;
        }
        RejectReason refusal = series.underlying().equals(cleared) && book.phase() != Phase.CLOSED
                ? null
                : checkSender(port, quoter, book);
        refusal = refusal != null ? refusal : checkSides(book, request);
        if (refusal == null) {
            if (book.isBusy()) {
                quoter.dropWaiting(book);
                promises.beforeWithdrawal(quoter.badge, book);
            }
            replace(port, market.books.quote(quoter, book), request);
        }
        return refusal;
    }

    private @Nullable RejectReason checkSender(Port port, Quoter quoter, Book book) {
        OptionClass underlying = book.series.underlying();
        if (isKilled(quoter)) {
            return RejectReason.KILLED;
        }
        if (!port.covers(underlying)) {
            return RejectReason.NOT_PERMITTED;
        }
        if (book.phase() == Phase.CLOSED) {
            return RejectReason.WRONG_PHASE;
        }
        if (limits.isPurged(quoter.badge, quoter.venue, underlying)) {
            return RejectReason.PURGED;
        }
        cleared = FastPaths.areOn() ? underlying : null;
        return null;
    }

    private boolean isKilled(Quoter quoter) {
        return market.blocks.quotesBlocked(quoter.badge, quoter.venue);
    }

    private static @Nullable RejectReason checkSides(Book book, QuoteBlock.Entry request) {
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

    private void replace(Port port, PackedQuote quote, QuoteBlock.Entry request) {
        Book book = quote.book();
        boolean rested = quote.rests();
        quote.sentBy(port);
        Display display = book.status.display;
        if (display != null) {
            display.beforeChange(quote);
        }
        // Both old sides go before either new one trades, or the quote could meet itself.
        long newBid = restate(quote, Side.BUY, request.bidQty, request.bid);
        long newAsk = restate(quote, Side.SELL, request.askQty, request.ask);
        report(port, quote, request, newBid, newAsk);
        if (rested) {
            book.touch();
        } else if (newBid == 0 && newAsk == 0) {
            return;
        }
        events.onQuotesChanged(book.venue.number(), request.series, request.series);
        boolean onlyRests = (newBid == 0 || path.onlyRests(book, Side.BUY, request.bid))
                && (newAsk == 0 || path.onlyRests(book, Side.SELL, request.ask));
        if (onlyRests) {
            rest(quote, Side.BUY, newBid, request.bidQty, request.bid);
            rest(quote, Side.SELL, newAsk, request.askQty, request.ask);
            book.touch();
        }
        if (display != null) {
            display.afterChange(quote);
        }
        if (!onlyRests) {
            Quote sides = quote.unpack();
            // Both are in hand first, so that a purge between their turns takes the second.
            takeInHand(sides.side(Side.BUY), newBid, request.bidQty, request.bid);
            takeInHand(sides.side(Side.SELL), newAsk, request.askQty, request.ask);
            path.enter(sides.side(Side.BUY), Arrival.QUOTE);
            path.enter(sides.side(Side.SELL), Arrival.QUOTE);
        }
        if (!onlyRests || book.needsReview()) {
            // A limit that one quote's trade passes must stop the next quote.
            turn.settle();
            cleared = null;
        }
    }

    /** Returns the number of the side that is still to be entered, or 0 if it has kept its place or has no size. */
    private long restate(PackedQuote quote, Side side, int qty, long price) {
        if (qty > 0 && qty <= quote.resting(side) && price == quote.price(side)) {
            quote.reduceTo(side, qty);
            return 0;
        }
        quote.withdraw(side);
        return qty > 0 ? market.numbers.nextOrder() : 0;
    }

    private void rest(PackedQuote quote, Side side, long number, int qty, long price) {
        if (number != 0) {
            long reference = TradeRange.referenceOnReceipt(quote.book(), side);
            quote.rest(
                    side,
                    number,
                    market.numbers.nextPriority(),
                    qty,
                    price,
                    reference,
                    TradeRange.limitFrom(reference, quote.book(), side));
        }
    }

    private static void takeInHand(Order side, long number, int qty, long price) {
        if (number != 0) {
            side.begin(number, side.side(), qty, price, TimeInForce.DAY, Capacity.MARKET_MAKER);
        }
    }

    private void report(Port port, PackedQuote quote, QuoteBlock.Entry request, long newBid, long newAsk) {
        quoted.port = port.number();
        quoted.identifier = quote.quoter().badge.number();
        quoted.series = request.series;
        quoted.bid = request.bidQty > 0 ? request.bid : Price.NONE;
        quoted.bidQty = request.bidQty;
        quoted.ask = request.askQty > 0 ? request.ask : Price.NONE;
        quoted.askQty = request.askQty;
        quoted.bidOrder = quote.resting(Side.BUY) > 0 ? quote.number(Side.BUY) : newBid;
        quoted.askOrder = quote.resting(Side.SELL) > 0 ? quote.number(Side.SELL) : newAsk;
        events.onQuoted(quoted, quote);
    }
}

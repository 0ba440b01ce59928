package org.breakwater.ports.sqf;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.soup.SoupPublisher;
import org.breakwater.ports.soup.SoupRequests;
import org.breakwater.sequencer.output.OutputContext;
import org.jspecify.annotations.Nullable;

/**
 * What SQF sends. Executions and the directory are sequenced; replies and notices are not, and are never sent again.
 */
public final class SqfPublisher extends SoupPublisher {
    private final SqfWriter out;
    private final SqfReplies replies;
    private final Executions executions;
    private final Purges purges;
    private final SqfNotices notices;

    /** Of the block in hand: whether each quote has an id of its own, and if not, the id of them all. */
    private boolean hasQuoteIds;

    private long messageId;

    public SqfPublisher(OutputContext context) {
        super(context, Protocol.SQF);
        out = new SqfWriter(context, this);
        replies = new SqfReplies(out);
        executions = new Executions(out);
        purges = new Purges(out);
        notices = new SqfNotices(out);
    }

    @Override
    protected SoupRequests requests(Gateway gateway) {
        return new SqfRequests(gateway.reference(), gateway.exchange()::recorded);
    }

    @Override
    public void save(Encoder saved) {
        super.save(saved);
        purges.save(saved);
    }

    @Override
    public void restore(Decoder saved) {
        super.restore(saved);
        purges.restore(saved);
    }

    @Override
    public void beforeInput() {
        out.beforeInput();
        hasQuoteIds = Character.toUpperCase(out.request.fields.type(1)) == 'M';
        messageId = out.request.fields.messageId();
    }

    @Override
    public long onQuoted(Quoted quoted) {
        long quoteId = hasQuoteIds ? ((QuoteBlock) context.input()).quotes.get(replies.quotes()).quoteId : messageId;
        replies.onQuote(SqfReplies.ACCEPTED, quoted.bidOrder, quoted.askOrder);
        return quoteId;
    }

    @Override
    public void onQuoteCancelled(QuoteCancelled cancel, int venue, long quoteId) {
        purges.onSideCancelled(cancel, venue, quoteId, replies.quotes());
    }

    @Override
    public void onOrder(OrderUpdate order) {
        if (order.kind == OrderUpdate.Kind.ACCEPTED) {
            executions.onAccepted(order);
        } else if (order.kind == OrderUpdate.Kind.CANCELLED) {
            executions.onCancelled(order);
        }
    }

    @Override
    public void onTrade(Traded trade, OrderUpdate buyer, OrderUpdate seller) {
        executions.onTraded(trade.taker == Side.BUY ? buyer : seller, trade);
        executions.onTraded(trade.taker == Side.BUY ? seller : buyer, trade);
        executions.onQuoteTraded(buyer, trade);
        executions.onQuoteTraded(seller, trade);
    }

    @Override
    public void onRefused(Rejected rejected, Fault fault) {
        replies.reply(
                context.input() instanceof Refusal refusal
                        ? (byte) refusal.code
                        : SqfReplies.statusOf(rejected.reason, fault));
    }

    @Override
    public void onEvent(Event event) {
        super.onEvent(event);
        purges.onEvent(event);
        if (event instanceof QuoteRejected rejected && find(rejected.port) != null) {
            replies.onQuote(SqfReplies.statusOf(rejected.reason, Fault.NONE), 0, 0);
        } else if (event instanceof Done done && find(done.port) != null) {
            replies.reply(SqfReplies.ACCEPTED);
            if (context.input() instanceof Subscribe subscribe) {
                get(done.port).subscribe(subscribe.letters);
            } else if (context.input() instanceof ResumeQuoting) {
                purges.onResumed(get(done.port));
            }
        }
    }

    @Override
    public void onKilled(Killed killed, @Nullable Input request) {
        purges.onKilled(killed, request);
    }

    @Override
    public void onAuction(AuctionNotice auction) {
        notice(
                auction.venue,
                classOf(auction.series),
                notices.auction(auction),
                auction.type == AuctionType.FLASH ? "AI" : "A");
    }

    @Override
    public void onImbalance(Imbalance imbalance, boolean reopens) {
        notice(imbalance.venue, classOf(imbalance.series), notices.imbalance(imbalance), "A");
    }

    /** Quotes enter the book as soon as orders do, which SQF says with a code of its own. */
    @Override
    public void onSystemEvent(Venue venue, char code) {
        broadcast(venue, notices.systemEvent(code), "");
        if (code == 'S') {
            broadcast(venue, notices.systemEvent('B'), "");
        }
    }

    @Override
    public void onSeries(Series series) {
        broadcast(notices.directory(series), "");
    }

    @Override
    public void onState(Venue venue, Series series, @Nullable TradingState before, TradingState now) {
        if (now.changesHalt(before)) {
            broadcast(venue, notices.tradingAction(series, now), "H");
        }
    }

    @Override
    public void afterInput() {
        replies.afterInput();
        super.afterInput();
    }

    private OptionClass classOf(int series) {
        return context.reference().series.get(series).underlying();
    }
}

package org.breakwater.ports.sqf;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.PasswordChecker;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.soup.SoupService;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.AuctionStarts;
import org.breakwater.ports.wire.OwnOrders;
import org.breakwater.sequencer.output.Entry;
import org.breakwater.sequencer.output.Publisher;

/**
 * What SQF sends. Executions and the directory are sequenced; replies and notices are not, and are never sent again.
 */
public final class SqfPublisher implements Publisher {
    private final Entry entry;
    private final SqfWriter out;
    private final SoupPorts ports;
    private final SqfReplies replies;
    private final Executions executions;
    private final OwnOrders orders;
    private final Purges purges;
    private final SqfNotices notices;
    private final Announcer announcer;
    private final AuctionStarts auctions = new AuctionStarts();

    /** Of the block in hand: whether each quote has an id of its own, and if not, the id of them all. */
    private boolean hasQuoteIds;

    private long messageId;

    public SqfPublisher(Entry entry) {
        this.entry = entry;
        out = new SqfWriter(entry);
        ports = out.ports;
        replies = new SqfReplies(out);
        executions = new Executions(out);
        orders = new OwnOrders(entry, Protocol.SQF, executions);
        purges = new Purges(out);
        notices = new SqfNotices(out);
        announcer = new Announcer(entry, notices);
    }

    public SoupService serveOn(Gateway gateway, PasswordChecker passwords) {
        return new SoupService(
                gateway, passwords, ports, new SqfRequests(gateway.reference(), gateway.exchange()::recorded));
    }

    @Override
    public String name() {
        return Protocol.SQF.label();
    }

    @Override
    public boolean followsQuotes() {
        return true;
    }

    @Override
    public void beginDay() {
        ports.beginDay();
        orders.beginDay();
    }

    @Override
    public void save(Encoder saved) {
        ports.save(saved);
        announcer.save(saved);
        auctions.save(saved);
    }

    @Override
    public void restore(Decoder saved) {
        ports.restore(saved);
        announcer.restore(saved);
        auctions.restore(saved);
    }

    @Override
    public void beforeInput() {
        announcer.beforeInput();
        boolean isBlock = entry.input() instanceof QuoteBlock;
        CharSequence type = isBlock ? out.request().chars("Type") : "";
        hasQuoteIds = "QM".contentEquals(type) || "Qm".contentEquals(type);
        messageId = isBlock ? out.request().number("MessageId") : 0;
    }

    @Override
    public void onQuoted(Quoted event, PackedQuote quote) {
        replies.onQuoted(event);
        quote.tag(hasQuoteIds ? ((QuoteBlock) entry.input()).quotes.get(replies.quoteIndex()).quoteId : messageId);
    }

    @Override
    public void onEvent(Event event) {
        ports.onEvent(event);
        announcer.onEvent(event);
        replies.onEvent(event);
        purges.onEvent(event);
        if (event instanceof Imbalance imbalance) {
            notices.imbalance(imbalance);
        } else if (event instanceof Done done) {
            carriedOut(done);
        }
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        orders.onOrderEvent(event, order);
        AuctionStarted auction = auctions.onEvent(event);
        if (auction != null) {
            notices.auction(auction, order, event instanceof AuctionStarted ? 'S' : 'E');
        } else if (event instanceof QuoteCancelled cancel) {
            purges.onSideCancelled(order, cancel.reason, replies.quoteIndex() + 1);
        }
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        executions.beforeTrade(trade);
        orders.onTraded(trade, buy, sell);
        if (buy.isQuote()) {
            executions.onQuoteTraded(buy, trade);
        }
        if (sell.isQuote()) {
            executions.onQuoteTraded(sell, trade);
        }
    }

    @Override
    public void afterInput() {
        replies.afterInput();
        purges.afterInput();
        announcer.afterInput();
        ports.afterInput();
    }

    @Override
    public void afterBatch() {
        ports.afterBatch();
    }

    private void carriedOut(Done done) {
        SoupPort port = ports.find(done.port);
        if (port != null && entry.input() instanceof Subscribe subscribe) {
            port.subscribe(subscribe.letters);
        } else if (port != null && entry.input() instanceof ResumeQuoting resume && port.wants("E")) {
            port.unsequenced(out.stamped(SqfForms.REENTERED).recall(resume.memo).set("ReentryScope", 'N'));
        }
    }
}

package org.breakwater.ports.sqf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.soup.SoupProtocol;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.AuctionStarts;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/**
 * SQF over SoupBinTCP. Executions and the directory are sequenced; replies and notices are not, and are never sent
 * again.
 */
public final class Sqf implements SoupProtocol {

    private final DayReader entry;
    private final SoupPorts ports;
    private final SqfRequests requests;
    private final SqfReplies replies;
    private final Executions executions;
    private final SqfNotices notices;
    private final Announcer announcer;
    private final AuctionStarts auctions = new AuctionStarts();
    /** The venues and badges that this entry has purged. */
    private final Set<List<Integer>> purged = new HashSet<>();

    private @Nullable Packet request;

    public Sqf(Gateway gateway, SoupPorts ports) {
        this.entry = gateway.journal();
        this.ports = ports;
        this.requests = new SqfRequests(entry);
        this.replies = new SqfReplies(entry, ports);
        this.executions = new Executions(entry, ports);
        this.notices = new SqfNotices(entry, ports);
        this.announcer = new Announcer(entry, notices);
    }

    @Override
    public PortInput translate(Port port, byte[] message) throws MalformedException {
        return requests.translate(port, message);
    }

    @Override
    public void beginEntry() {
        announcer.beginEntry();
    }

    @Override
    public void onEvent(Event event) {
        announcer.onEvent(event);
        replies.onEvent(event);
        executions.onEvent(event);
        AuctionStarted auction = auctions.onEvent(event);
        if (auction != null) {
            notices.auction(auction, event instanceof AuctionStarted ? 'S' : 'E');
        } else if (event instanceof Imbalance imbalance) {
            notices.imbalance(imbalance);
        } else if (event instanceof Quoted quote) {
            boolean ownId = entry.input() instanceof QuoteBlock
                    && request().text("Type").equalsIgnoreCase("QM");
            executions.onQuoted(
                    quote,
                    ownId
                            ? ((QuoteBlock) entry.input()).quotes.get(replies.quoteIndex()).quoteId
                            : request().number("MessageId"));
        } else if (event instanceof QuoteCancelled cancel) {
            sideCancelled(cancel);
        } else if (event instanceof QuotesPurged purge) {
            if (purge.reason == CancelReason.KILL_SWITCH) {
                purged.add(List.of(purge.venue, purge.identifier));
            }
            OptionClass underlying = entry.reference().classes.get(purge.underlying);
            notify(
                    purge.venue,
                    purge.identifier,
                    "Z",
                    port -> port.covers(underlying),
                    purgeNotice(underlying.name(), purge.reason));
        } else if (event instanceof Killed killed
                && killed.quotes
                && !purged.contains(List.of(killed.venue, killed.identifier))) {
            // K7: it must hear of the block even if it had nothing to purge.
            notify(
                    killed.venue,
                    killed.identifier,
                    "Z",
                    port -> true,
                    purgeNotice(SqfRequests.ALL, CancelReason.KILL_SWITCH));
        } else if (event instanceof ReentryEnabled reentry) {
            notify(
                    reentry.venue,
                    reentry.identifier,
                    "E",
                    port -> true,
                    stamped(SqfForms.REENTERED)
                            .set("Underlying", SqfRequests.ALL)
                            .set("ReentryScope", 'K'));
        } else if (event instanceof Done done) {
            carriedOut(done);
        }
    }

    @Override
    public void endOfEntry() {
        replies.endOfEntry();
        purged.clear();
        request = null;
        announcer.endOfEntry();
    }

    private void sideCancelled(QuoteCancelled cancel) {
        Packet notice = stamped(SqfForms.INSTRUMENT_PURGED)
                .set("MessageId", executions.quoteId(cancel.port, cancel.identifier, cancel.series))
                .set("InstrumentId", cancel.series)
                .set("PurgeReason", cancel.reason == CancelReason.SELF_TRADE ? 'Q' : 'S')
                .set("Sequence", SqfReplies.sequence(entry, replies.quoteIndex() + 1));
        OptionClass underlying = entry.reference().series.get(cancel.series).underlying();
        notify(
                entry.reference().ports.get(cancel.port).venue().number(),
                cancel.identifier,
                "Z",
                port -> port.covers(underlying),
                notice);
    }

    private Packet purgeNotice(String underlying, CancelReason reason) {
        char code =
                switch (reason) {
                    case USER -> 'U';
                    case KILL_SWITCH -> entry.input() instanceof ConsoleKill ? 'M' : 'K';
                    case QUOTE_LIMIT, EXPIRED -> 'S';
                    default -> 'P';
                };
        return stamped(SqfForms.UNDERLYING_PURGED)
                .set("Underlying", underlying)
                .set("PurgeReason", code)
                .set("MessageId", reason == CancelReason.USER ? request().number("MessageId") : 0)
                .set("Sequence", SqfReplies.sequence(entry, 0));
    }

    private void carriedOut(Done done) {
        SoupPort port = ports.find(done.port);
        if (port != null && entry.input() instanceof Subscribe subscribe) {
            port.subscribe(subscribe.letters);
        } else if (port != null && entry.input() instanceof ResumeQuoting resume && port.wants("E")) {
            port.unsequenced(stamped(SqfForms.REENTERED)
                    .recall(resume.memo)
                    .set("ReentryScope", 'N')
                    .bytes());
        }
    }

    private void notify(int venue, int badge, String letter, Predicate<Port> concerned, Packet notice) {
        notice.set("Badge", entry.reference().name(NameKind.IDENTIFIER, badge));
        ports.of(venue, badge)
                .filter(port -> port.wants(letter) && concerned.test(port.port))
                .forEach(port -> port.unsequenced(notice.bytes()));
    }

    /** Read once for a block of many quotes. */
    private Packet request() {
        if (request == null) {
            request = SqfReplies.request(entry.input());
        }
        return request;
    }

    private Packet stamped(Form form) {
        return SqfForms.stamped(form, entry);
    }
}

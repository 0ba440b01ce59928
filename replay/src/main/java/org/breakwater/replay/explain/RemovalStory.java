package org.breakwater.replay.explain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.agrona.collections.LongHashSet;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.CancelPending;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.event.QuotesPurged;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.event.TimeoutSet;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.reference.Port;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.WallClock;
import org.breakwater.sequencer.DayReader;

/** The kills of an identifier, or the logoffs of a port: what each removed, and the trades that got in ahead of it. */
final class RemovalStory implements EventSink {
    private static final int MAX_TRADES = 1_000;

    /** A trade's bytes are kept, since most are never told. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Earlier(long sequence, long time, byte[] trade) {}

    private final DayReader journal;
    private final Story story;
    private final NameKind kind;
    private final String name;
    private final long aheadNanos;
    private final Deque<Earlier> trades = new ArrayDeque<>();
    private final Encoder encoder = new Encoder();
    private int number = Directory.UNKNOWN;
    private long told;

    /** The identifier's orders, since a cancel does not say whose it is. */
    private final LongHashSet orders = new LongHashSet();

    /** A kill's last input so far, or no end if its notice is still to come. */
    private long killedThrough;

    RemovalStory(DayReader journal, Story story, NameKind kind, String name, long aheadNanos) {
        this.journal = journal;
        this.story = story;
        this.kind = kind;
        this.name = name;
        this.aheadNanos = aheadNanos;
        journal.start().market().live.forEach(order -> {
            if (kind == NameKind.IDENTIFIER && order.identifier().name().equals(name)) {
                orders.add(order.number());
            }
        });
    }

    @Override
    public void onEvent(Event event) {
        if (number == Directory.UNKNOWN) {
            number = journal.reference().number(kind, name);
        }
        if (event instanceof Traded trade) {
            keep(trade);
        } else if (kind == NameKind.IDENTIFIER) {
            if (event instanceof Accepted order && order.identifier == number) {
                orders.add(order.order);
            } else if (isOfOwnKill(event)) {
                followKill(event);
            } else if (event instanceof ReentryEnabled reentry && reentry.identifier == number) {
                story.tell(event);
            }
        } else if (event instanceof LoggedOff off && off.port == number) {
            tellLogoff(off);
        } else if ((event instanceof Cancelled cancel
                        && cancel.port == number
                        && cancel.reason == CancelReason.DISCONNECT
                        && told != journal.sequence())
                || (event instanceof LoggedIn in && in.port == number)
                || (event instanceof LoginRejected refused && refused.port == number)
                || (event instanceof TimeoutSet set && set.port == number)) {
            story.tell(event);
        }
    }

    private void keep(Traded trade) {
        if (kind == NameKind.PORT && journal.input() instanceof PortInput request && request.port == number) {
            // The port has just been heard, so no trade so far was made in its silence.
            trades.clear();
        } else if (isOwn(trade.buyPort, trade.buyIdentifier) || isOwn(trade.sellPort, trade.sellIdentifier)) {
            encoder.clear();
            encoder.onEvent(trade);
            trades.add(new Earlier(journal.sequence(), journal.timeNanos(), encoder.toByteArray()));
            if (trades.size() > MAX_TRADES) {
                trades.remove();
            }
        }
    }

    /** An SQF port watches its badges' quotes, whichever port entered them (L2). */
    private boolean isOwn(int port, int identifier) {
        if (kind == NameKind.IDENTIFIER) {
            return identifier == number;
        }
        Port own = journal.reference().ports.find(number);
        Port used = journal.reference().ports.get(port);
        return port == number
                || (own != null
                        && own.protocol() == Protocol.SQF
                        && used.protocol() == Protocol.SQF
                        && own.venue().equals(used.venue())
                        && own.actingFor(identifier) != null);
    }

    private boolean isOfOwnKill(Event event) {
        return (event instanceof Killed killed && killed.identifier == number)
                || (event instanceof Cancelled cancel
                        && cancel.reason == CancelReason.KILL_SWITCH
                        && orders.contains(cancel.order))
                || (event instanceof CancelPending pending
                        && pending.reason == CancelReason.KILL_SWITCH
                        && orders.contains(pending.order));
    }

    /** A large kill goes on at ticks, and size that was away is cancelled when it comes back. */
    private void followKill(Event event) {
        boolean isReturn = journal.input() instanceof RouteResult && event instanceof Cancelled;
        if (killedThrough < journal.sequence() && !isReturn) {
            killedThrough = Long.MAX_VALUE;
            tellKill();
        } else if (told != journal.sequence()) {
            story.tell(event);
        }
        killedThrough = event instanceof Killed ? journal.sequence() : killedThrough;
    }

    private void tellKill() {
        told = journal.sequence();
        journal.events().forEach(story::tell);
        tellAhead(
                journal.timeNanos() - aheadNanos,
                "in the " + WallClock.span(aheadNanos) + " before the request was reached",
                "K6");
    }

    private void tellLogoff(LoggedOff off) {
        told = journal.sequence();
        story.tell(off);
        List<Event> removed = journal.events().stream()
                .dropWhile(event -> !(event instanceof LoggedOff each && each.port == number))
                .skip(1)
                .takeWhile(event -> !(event instanceof LoggedOff))
                .filter(event -> (event instanceof Cancelled cancel && cancel.port == number)
                        || (event instanceof CancelPending pending && pending.port == number)
                        || event instanceof QuotesPurged)
                .toList();
        removed.forEach(story::tell);
        if (removed.isEmpty()) {
            story.tell("Nothing was removed.");
        }
        if (off.reason.isLoss()) {
            tellAhead(
                    off.lastHeard,
                    "in the " + WallClock.span(journal.timeNanos() - off.lastHeard)
                            + " between its last message and the logoff",
                    "L7");
        }
    }

    private void tellAhead(long since, String when, String rule) {
        List<Earlier> ahead = trades.stream().filter(each -> each.time >= since).toList();
        story.tell(
                ahead.isEmpty()
                        ? "It had no trades " + when + "."
                        : (ahead.size() == MAX_TRADES
                                        ? "These are the last " + MAX_TRADES + " of the trades that"
                                        : "These trades")
                                + " got in " + when + ". They were ahead in the queue, and stand (" + rule + "):");
        for (Earlier each : ahead) {
            story.tell(WallClock.show(each.time) + ", input " + each.sequence + ": "
                    + Sentences.of(new Decoder().wrap(each.trade).nextEvent(), journal.reference()));
        }
    }
}

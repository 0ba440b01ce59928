package org.breakwater.replay.explain;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.book.Legs;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.CancelPending;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.ComplexFilled;
import org.breakwater.engine.messages.event.Displayed;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.LimitPassed;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.PhaseChanged;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Repriced;
import org.breakwater.engine.messages.event.Returned;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.event.Triggered;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.Unfilled;
import org.breakwater.replay.review.WallClock;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** One order's life in one day, across its replaces. */
final class OrderStory implements EventSink {
    private final Day day;
    private final DayReader journal;
    private final RangeNotes range;
    private final Totals totals = new Totals();
    private final Story story;
    private final String portName;
    private final long number;
    private final long aheadNanos;

    /** Every id that it has had, since a refused request names no number. */
    private final List<ClientId> ids = new ArrayList<>();

    private int port;
    private int identifier;
    private int series;

    /** None unless it is a complex order, whose totals are in units. */
    private List<Integer> legs = List.of();

    private Side side = Side.BUY;
    private long price = Price.NONE;
    private long lastTrade = Times.NONE;
    private boolean lastTradeWasOwnDoing;
    private long lastTold = Times.NONE;

    /** The number is 0 for an id that was only ever refused. */
    OrderStory(Day day, DayReader journal, Story story, String portName, ClientId id, long number, long aheadNanos) {
        this.journal = journal;
        this.story = story;
        this.day = day;
        range = new RangeNotes(story);
        this.portName = portName;
        this.number = number;
        this.aheadNanos = aheadNanos;
        ids.add(id);
        journal.start().market().live.forEach(order -> {
            if (order.number() == number) {
                carriedOver(order);
            }
        });
    }

    @Override
    public void onEvent(Event event) {
        switch (event.type()) {
            case ACCEPTED -> accepted((Accepted) event);
            case REPLACED -> replaced((Replaced) event);
            case TRADED -> traded((Traded) event);
            case REJECTED -> rejected((Rejected) event);
            case CANCELLED -> cancelled((Cancelled) event);
            case KILLED -> killed((Killed) event);
            case LOGGED_OFF -> loggedOff((LoggedOff) event);
            case ROUTED -> routed((Routed) event);
            default -> other(event);
        }
    }

    void sumUp() {
        if (number != 0) {
            story.head("In all");
            story.say(totals.sentence());
        }
    }

    private void carriedOver(Order order) {
        port = order.port().number();
        identifier = order.identifier().number();
        series = order.book().series.number();
        Legs complex = order.legs();
        legs = complex == null ? List.of() : seriesOf(complex.asSent());
        side = order.side();
        price = order.price();
        range.onArrival(order.reference());
        if (order.auction() == 0) {
            range.onInterruption();
        }
        totals.open = order.open();
        totals.filledEarlier = order.filled();
        totals.out = order.away();
        ids.add(ClientId.of(order.id().toString()));
        story.head("Before the day's first input");
        story.say("It was already live as " + order.id() + ", to " + side.label() + " " + totals.open + " "
                + (complex == null
                        ? order.book().series
                        : "of " + Leg.describe(complex.asSent(), journal.start().reference()))
                + ".");
    }

    private void accepted(Accepted accepted) {
        if (accepted.order == number) {
            port = accepted.port;
            identifier = accepted.identifier;
            series = accepted.series;
            legs = seriesOf(accepted.legs);
            side = accepted.side;
            price = accepted.price;
            range.onArrival(accepted.reference);
            totals.open = accepted.qty;
            ids.add(ClientId.of(accepted.id.toString()));
            tell(accepted);
        }
    }

    private void replaced(Replaced replaced) {
        if (replaced.order == number) {
            price = replaced.price;
            if (!replaced.keptPriority) {
                range.onArrival(replaced.reference);
            }
            totals.open = replaced.qty - totals.filled();
            ids.add(ClientId.of(replaced.id.toString()));
            tell(replaced);
        }
    }

    private void traded(Traded trade) {
        if (trade.buyOrder == number || trade.sellOrder == number) {
            totals.fillHere(legs.isEmpty() ? trade.qty : 0);
            lastTrade = journal.timeNanos();
            lastTradeWasOwnDoing = journal.input() instanceof PortInput request && request.port == port;
            story.tell(Sentences.of(trade, journal.reference())
                    + ((trade.taker == Side.BUY) == (trade.buyOrder == number)
                            ? " The other side got that many because "
                            : " It got that many because ")
                    + Sentences.share(trade) + ".");
        }
    }

    private void rejected(Rejected rejected) {
        if (journal.input() instanceof PortInput request
                && journal.reference().name(NameKind.PORT, request.port).equals(portName)
                && (isOwn(rejected.id)
                        || isOwn(request.freshId())
                        || (request instanceof Cross cross && isOwn(cross.counterId)))) {
            tell(rejected);
        }
    }

    private void cancelled(Cancelled cancel) {
        if (cancel.order == number) {
            totals.open -= cancel.qty;
            totals.cancelled += cancel.qty;
            range.onRange(side, cancel.reference, cancel.rangeLimit);
            if (!toldAsUnfilled(cancel)) {
                tell(cancel);
            }
        }
    }

    private void routed(Routed piece) {
        if (piece.order == number) {
            totals.out += piece.qty;
            range.onRange(side, piece.reference, piece.rangeLimit);
            tell(piece);
        }
    }

    private void killed(Killed killed) {
        if (killed.identifier == identifier && killed.orders && venue() == killed.venue) {
            noteAhead("the Kill Switch request, which waits its turn like any input (K6)");
            if (lastTold == journal.sequence()) {
                story.tell(killed);
            }
        }
    }

    private void loggedOff(LoggedOff off) {
        boolean tradedUnheard = lastTrade != Times.NONE && lastTrade >= off.lastHeard && !lastTradeWasOwnDoing;
        if (off.port == port && off.reason.isLoss() && (totals.open > 0 || tradedUnheard)) {
            tell(off);
            if (tradedUnheard) {
                story.tell("Its trade at " + WallClock.show(lastTrade)
                        + " came after that but before the logoff, and so stands (L7).");
            }
        }
    }

    private void other(Event event) {
        if (event instanceof FilledAway fill && fill.order == number) {
            totals.open -= fill.qty;
            totals.out -= fill.qty;
            totals.filledAway += fill.qty;
            tell(event);
        } else if (event instanceof ComplexFilled fill && fill.order == number) {
            totals.fillHere(fill.qty);
            tell(event);
        } else if (event instanceof Ruled ruled && (ruled.buyOrder == number || ruled.sellOrder == number)) {
            totals.busted += ruled.newPrice == Price.NONE ? ruled.qty : 0;
            tell(event);
        } else if (event instanceof Returned returned && returned.order == number) {
            totals.out -= returned.qty;
            tell(event);
        } else if (event instanceof AuctionStarted started && started.order == number) {
            range.onRange(side, started.reference, started.rangeLimit);
            range.onArrival(started.reference);
            tell(event);
        } else if (event instanceof PhaseChanged && totals.open > 0 && surrounds(event)) {
            range.onInterruption();
            tell(event);
        } else if ((event instanceof AuctionEnded ended && ended.order == number)
                || (event instanceof CancelPending pending && pending.order == number)
                || (event instanceof Displayed displayed && displayed.order == number)
                || (event instanceof Repriced repriced && repriced.order == number)
                || (totals.open > 0 && surrounds(event))) {
            tell(event);
        } else if (event instanceof Triggered triggered && triggered.order == number) {
            range.onArrival(triggered.reference);
            tell(event);
        }
    }

    /** What happened to its book or its member, and not to it. */
    private boolean surrounds(Event event) {
        if (event instanceof LimitPassed passed) {
            return passed.limit != Directory.NONE
                    && passed.member
                            == journal.reference().ports.get(port).member().number();
        }
        if (event instanceof PhaseChanged change) {
            return change.venue == venue()
                    && change.underlying == Directory.NONE
                    && (change.series == series || legs.contains(change.series) || change.series == Directory.NONE);
        }
        return event instanceof Imbalance imbalance && imbalance.venue == venue() && imbalance.series == series;
    }

    private int venue() {
        return journal.reference().ports.get(port).venue().number();
    }

    /** True if the book was too thin for it, whatever the cancel's reason says. */
    private boolean toldAsUnfilled(Cancelled cancel) {
        int least = Unfilled.leastOf(cancel, journal.input());
        if (least == 0 || !legs.isEmpty()) {
            return false;
        }
        long size = Unfilled.sizeFacing(
                day, journal.sequence(), journal.reference().venues.get(venue()), series, side, price);
        if (size < least) {
            lastTold = journal.sequence();
            story.tell("Cancelled " + cancel.qty + " of " + cancel.id + ", because it had to fill "
                    + (least == cancel.qty ? "all " : "at least ") + least + " at once, and this book had only " + size
                    + " at its price or better.");
        }
        return size < least;
    }

    private void noteAhead(String what) {
        if (lastTrade != Times.NONE && journal.timeNanos() - lastTrade <= aheadNanos) {
            story.tell("Its last trade stands, since it came " + WallClock.span(journal.timeNanos() - lastTrade)
                    + " ahead of " + what + ".");
        }
    }

    private static List<Integer> seriesOf(Items<Leg> legs) {
        return legs.stream().map(leg -> leg.series).toList();
    }

    private boolean isOwn(@Nullable ClientId id) {
        return id != null && ids.stream().anyMatch(id::is);
    }

    private void tell(Event event) {
        lastTold = journal.sequence();
        story.tell(event);
    }
}

package org.breakwater.engine;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.breakwater.engine.auctions.Auction;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.ReportingState;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.AddStrategy;
import org.breakwater.engine.messages.input.AwayMarketDown;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.DiskSpace;
import org.breakwater.engine.messages.input.Drop;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.PurgeQuotes;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Reload;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.messages.input.SetPhase;
import org.breakwater.engine.messages.input.SetQuoteLimit;
import org.breakwater.engine.messages.input.SetTimeout;
import org.breakwater.engine.messages.input.SetZone;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedClock;
import org.breakwater.engine.messages.saved.SavedReload;
import org.breakwater.engine.messages.saved.SavedSession;
import org.breakwater.engine.records.Records;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reporting.Reporter;
import org.breakwater.engine.routing.Piece;
import org.breakwater.engine.sessions.Session;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.snapshot.SnapshotSink;
import org.breakwater.engine.timers.Clock;
import org.breakwater.engine.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The exchange as a function: the same inputs at the same times always give the same events.
 *
 * <p>Bad input is rejected by an event. An exception means that an invariant is broken, and the engine must not be used
 * again.
 */
public final class Engine {
    /** The newest version of the rules that this engine knows. */
    public static final int RULES_VERSION = RuleChange.NEWEST_VERSION;

    final Wiring parts;

    private final Snapshot snapshot = new Snapshot();
    private boolean diskLow;
    private int messages;
    private long messagesChanged = Times.NONE;
    private @Nullable SavedReload lastReload;

    /** A sink that is an {@link EngineListener} is told more. */
    public Engine(EventSink events) {
        parts = new Wiring(events instanceof EngineListener listener ? listener : events::onEvent);
        snapshot.whole(out -> out.accept(savedClock()));
        snapshot.restores(SavedClock.class, this::restoreClock);
        snapshot.whole(out -> lastReload().ifPresent(out));
        snapshot.restores(SavedReload.class, saved -> rememberReload(saved.time, saved.users));
        parts.joinTo(snapshot);
    }

    /** An engine in the state that {@link #snapshot} wrote. */
    public static Engine restore(byte[] snapshot, EventSink events) {
        Engine engine = new Engine(events);
        engine.restore(new Decoder().wrap(snapshot));
        engine.endRestore();
        return engine;
    }

    /** Adds these frames of a snapshot to the state of a new engine. {@link #endRestore} follows the last. */
    public void restore(Decoder pieces) {

        while (pieces.hasNext()) {
            restore(pieces.nextSaved());
        }
    }

    public void endRestore() {
        parts.market.live.endRestore();
        parts.savedStrategies.endRestore();
    }

    /** Writes the whole state. The bytes depend only on the inputs so far. */
    public void snapshot(Encoder out) {
        snapshot.save(out);
    }

    /**
     * Begins a snapshot of the state as it is now, with its {@linkplain #reportingState reporting state}, which the
     * sink is given a part at a time. Inputs may be applied meanwhile, and each saves what it is about to change.
     */
    public void beginSnapshot(SnapshotSink sink) {
        snapshot.begin(sink);
    }

    /** Saves a little more of it. False once it is whole. */
    public boolean continueSnapshot() {
        return snapshot.saveMore();
    }

    public ReportingState reportingState() {
        return parts.reportingState;
    }

    /** Gives the whole state a piece at a time, in objects that are reused. */
    public void save(Consumer<Saved> out) {
        Encoder frames = new Encoder();
        snapshot.spellOut(frames);
        for (Decoder pieces = new Decoder().wrap(frames.array(), 0, frames.length()); pieces.hasNext(); ) {
            out.accept(pieces.nextSaved());
        }
    }

    /** Adds a piece to the state of an engine that has had no input but definitions. */
    public void restore(Saved piece) {
        try {
            snapshot.restore(piece);
        } catch (IllegalArgumentException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("the state contradicts itself: " + e, e);
        }
    }

    public ReferenceData reference() {
        return parts.market.reference;
    }

    /** For reading only, and only on the engine's thread. */
    public Market market() {
        return parts.market;
    }

    /** For reading only, and only on the engine's thread. */
    public Strategies strategies() {
        return parts.strategies;
    }

    public boolean hasUsed(Port port, ClientId id) {
        return parts.usedIds.contains(port, id);
    }

    /** A new day's maker of records. The engine's own listener must pass each event on to it. */
    public Reporter newReporter(Records records) {
        return new Reporter(parts.market, parts.strategies, parts.usedIds, records);
    }

    /** The stamp of the start that changed the wire messages, if there has been one since the day began. */
    public long messagesChanged() {
        return messagesChanged;
    }

    public Collection<Auction> auctions() {
        return parts.auctions.all();
    }

    /** What has been routed, and not yet reported on. */
    public Collection<Piece> piecesOut() {
        return parts.router.piecesOut();
    }

    /** The numbers of {@link #piecesOut}. */
    public Set<Integer> routesOut() {
        return piecesOut().stream().map(piece -> piece.number).collect(Collectors.toSet());
    }

    public Session session(Port port) {
        return parts.sessions.of(port);
    }

    /** What the day has opened with. */
    public List<SavedSession> carriedReports() {
        return parts.sessions.carried.all();
    }

    /** Whether it has more series and orders than one input can go through. */
    public boolean isLarge() {
        return parts.market.budget.isBeyondBound((long) reference().series.count() + parts.market.live.size());
    }

    /** Whether a Kill Switch has orders of this member's left to cancel. */
    public boolean isKilling(Member member) {
        return parts.killSwitch.isUnderWay(identifier -> identifier.member().equals(member));
    }

    public boolean isLoggedIn(Port port) {
        return parts.sessions.isLive(port);
    }

    /**
     * The rules make no use of it. The console takes its users from it, and a node tells by it whether its own exchange
     * file is out of date.
     */
    public Optional<SavedReload> lastReload() {
        return Optional.ofNullable(lastReload);
    }

    /** The stamp of the last input. */
    public long now() {
        return parts.clock.now();
    }

    /** The earliest deadline of any timer, or {@link Clock#NEVER}. */
    public long nextTimer() {
        return parts.clock.nextDeadline();
    }

    /** When a tick is next needed, or {@link Clock#NEVER}. */
    public long nextDeadline() {
        return parts.market.backlog.isEmpty() ? nextTimer() : Math.min(nextTimer(), now());
    }

    /**
     * Applies one input, whose stamp must not be before the last one's. Its events have all been told when this
     * returns: first those of a close or a midnight that is overdue, then its own, and then those of the limits, stops,
     * openings and strategies that it set off. What it has no budget for goes on at ticks, which are then due at once.
     * An input that is refused causes an event that says why, and never an exception.
     */
    public void apply(long timeNanos, Input input) {
        long previous = now();
        parts.clock.advanceTo(timeNanos);
        parts.market.live.stripSpares();
        parts.market.books.beginInput();
        Budget budget = parts.market.budget;
        budget.grant(Budget.EXCHANGE, 1);
        if (input instanceof Restart restart) {
            restart(restart, previous);
        } else {
            if (parts.overdue.end(previous) && reference().follows(RuleChange.MIDNIGHT_STANDS_STILL)) {
                parts.complexPath.standStill();
            }
            budgetFor(input);
            dispatch(input);
        }
        parts.turn.settle();
        parts.complexPath.uncross(timeNanos);
        budget.close();
        parts.market.books.endInput();
    }

    /** Operators' inputs and ticks are too few to need an account. */
    private void budgetFor(Input input) {
        Port port = reference()
                .ports
                .find(
                        input instanceof PortInput request
                                ? request.port
                                : input instanceof Drop drop ? drop.port : Directory.NONE);
        if (port != null) {
            parts.market.budget.lend(port.member().number(), now());
        } else if (input instanceof AwayQuote || input instanceof RouteResult) {
            parts.market.budget.lend(Budget.EXCHANGE, now());
        }
    }

    private void dispatch(Input input) {
        if (input instanceof Login login) {
            parts.sessions.login(login);
        } else if (input instanceof PortInput request) {
            fromMember(request);
        } else if (input instanceof Definition definition) {
            parts.listings.define(definition);
        } else {
            fromExchange(input);
        }
    }

    private void fromMember(PortInput request) {
        Port port = parts.sessions.hear(request.port);
        if (port == null || parts.resent.isResent(port, request)) {
            refuse(request, port == null ? RejectReason.NOT_LOGGED_IN : RejectReason.DUPLICATE_ID);
            return;
        }
        if (diskLow && request.type().addsInterest()) {
            refuse(request, RejectReason.DISK_LOW);
            return;
        }
        switch (request.type()) {
            case ORDER -> parts.orders.enter(port, (NewOrder) request);
            case COMPLEX_ORDER -> parts.complexOrders.enter(port, (NewComplexOrder) request);
            case ADD_STRATEGY -> {
                if (parts.complexOrders.add(port, (AddStrategy) request)) {
                    parts.resent.remember(port, request);
                }
            }
            case REPLACE -> parts.amendments.replace(port, (ReplaceOrder) request);
            case CANCEL -> parts.amendments.cancel(port, (CancelOrder) request);
            case QUOTE -> parts.quoteEntry.enter(port, (NewQuote) request);
            case RESPONSE -> parts.responses.enter(port, (Response) request);
            case QUOTE_BLOCK -> parts.quoteEntry.enter(port, (QuoteBlock) request);
            case PIM, FACILITATION, SOLICITATION, CUSTOMER_CROSS, QCC -> parts.crosses.enter(port, (Cross) request);
            case OPENING_SWEEP -> parts.sweeps.enter(port, (OpeningSweep) request);
            case SET_QUOTE_LIMIT -> parts.requests.setQuoteLimit(port, (SetQuoteLimit) request);
            case KILL -> {
                if (parts.killSwitch.fromPort(port, (Kill) request)) {
                    parts.resent.remember(port, request);
                }
            }
            case MASS_CANCEL -> parts.massCancels.begin(port, (MassCancel) request);
            case PURGE_QUOTES -> parts.requests.purge(port, (PurgeQuotes) request);
            case RESUME_QUOTING -> parts.requests.resumeQuoting(port, (ResumeQuoting) request);
            case SUBSCRIBE -> parts.requests.subscribe(port, (Subscribe) request);
            case ORDER_STATUS -> parts.reports.done(request);
            case REFUSAL -> parts.amendments.refuse(port, (Refusal) request);
            case LOGOUT -> parts.sessions.logOff(port, LogoffReason.LOGOUT);
            case HEARTBEAT -> {}
            default -> throw new IllegalStateException("no rule for " + request.type());
        }
    }

    private void fromExchange(Input input) {
        switch (input.type()) {
            case TICK -> tick((Tick) input);
            case AWAY_QUOTE -> parts.awayMarkets.quote((AwayQuote) input);
            case AWAY_MARKET_DOWN -> parts.awayMarkets.down((AwayMarketDown) input);
            case ROUTE_RESULT -> parts.awayMarkets.result((RouteResult) input);
            case CONSOLE_KILL -> parts.killSwitch.fromConsole((ConsoleKill) input);
            case REENTRY -> parts.killSwitch.reenter((Reentry) input);
            case SET_TIMEOUT -> parts.sessions.setTimeout((SetTimeout) input);
            case DROP -> parts.sessions.drop((Drop) input);
            case SET_PHASE -> parts.hours.setPhase((SetPhase) input);
            case HALT, REOPEN -> parts.halts.apply((Halt) input);
            case END_DAY -> {
                parts.complexPath.standStill();
                parts.midnight.endDay((EndDay) input);
            }
            case ROLL -> {
                parts.complexPath.standStill();
                parts.midnight.roll((Roll) input);
                parts.strategies.roll();
                parts.rulings.roll();
                messagesChanged = Times.NONE;
            }
            case BUST, ADJUST -> parts.rulings.apply((Ruling) input);
            case DISK_SPACE -> diskLow = ((DiskSpace) input).low;

            case SET_ZONE -> parts.listings.setZone((SetZone) input);
            case RELOAD -> rememberReload(now(), ((Reload) input).users);
            case FIX_SENT -> parts.sessions.carried.onSent((FixSent) input);
            case SNAPSHOT -> {}
            default -> throw new IllegalStateException("no rule for " + input.type());
        }
    }

    private void refuse(PortInput request, RejectReason reason) {
        if (request instanceof NewQuote quote) {
            parts.quoteEntry.reject(quote.port, quote.identifier, quote.series, reason);
        } else {
            parts.reports.rejected(request.port, request.id(), reason);
        }
    }

    private void tick(Tick tick) {
        // A day begins with a tick, and by then its streams have them.
        parts.sessions.carried.clear();
        Budget budget = parts.market.budget;
        while (!budget.isSpent() && parts.clock.expireNext(tick.due)) {
            parts.turn.settle();
            budget.step();
        }
        parts.market.backlog.work(parts.events::onTurnOf, parts.turn::settle);
    }

    private void rememberReload(long time, List<String> users) {
        lastReload = new SavedReload();
        lastReload.time = time;
        lastReload.users = List.copyOf(users);
    }

    private SavedClock savedClock() {
        SavedClock saved = new SavedClock();
        saved.rules = reference().rulesVersion();
        saved.now = now();
        saved.diskLow = diskLow;
        saved.steps = parts.market.budget.steps();
        saved.day = parts.tidying.today();
        saved.messages = messages;
        saved.messagesChanged = messagesChanged;
        return saved;
    }

    private void restoreClock(SavedClock saved) {
        reference().useRules(saved.rules);
        parts.clock.advanceTo(saved.now);
        diskLow = saved.diskLow;
        parts.market.budget.steps(saved.steps);
        parts.tidying.today(saved.day);
        messages = saved.messages;
        messagesChanged = saved.messagesChanged;
    }

    private void restart(Restart restart, long previous) {
        // The rules decide its form.
        snapshot.finish();
        reference().useRules(restart.rules);
        parts.market.budget.steps(restart.steps);
        parts.market.budget.grant(Budget.EXCHANGE, 1);
        if (restart.restore) {
            parts.market.numbers.skipLost(previous, now());
        }
        if (restart.messages != 0 && restart.messages != messages) {
            messages = restart.messages;
            // A new journal has listed nothing, and so has sent nothing.
            messagesChanged = reference().venues.size() > 0 ? now() : Times.NONE;
        }
        diskLow = false;
        parts.sessions.logOffAll(port -> true, LogoffReason.RESTART);
        if (reference().follows(RuleChange.RESTART_ENDS_WHAT_WAS_TIMED)) {
            parts.auctions.endAll();
            parts.lines.cancelImmediate();
            parts.openings.beginAgain();
        }
        parts.overdue.forgetDeadlines();
        parts.overdue.end(previous);
        parts.awayMarkets.withdrawAllQuotes();
        // Those quotes are unknown and not gone, so an order that they held back must not trade for want of them.
        parts.complexPath.standStill();
    }
}

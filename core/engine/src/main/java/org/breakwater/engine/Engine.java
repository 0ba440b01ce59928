package org.breakwater.engine;

import java.util.function.Consumer;
import org.breakwater.engine.auctions.Flashes;
import org.breakwater.engine.book.State;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.AwayMarketDown;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Drop;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.PurgeQuotes;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.SetTimeout;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.orders.Amendments;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.orders.OrderEntry;
import org.breakwater.engine.orders.OrderPath;
import org.breakwater.engine.orders.PortRequests;
import org.breakwater.engine.orders.ResentRequests;
import org.breakwater.engine.orders.ResponseEntry;
import org.breakwater.engine.protections.KillSwitch;
import org.breakwater.engine.protections.LossOfCommunication;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.quotes.QuoteEntry;
import org.breakwater.engine.quotes.Quotes;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.routing.AwayMarkets;
import org.breakwater.engine.routing.Balance;
import org.breakwater.engine.routing.Router;
import org.breakwater.engine.sessions.Sessions;
import org.breakwater.engine.timers.Clock;

/**
 * The exchange as a function: the same inputs at the same times always give the same events.
 *
 * <p>Bad input is rejected by an event. An exception means that an invariant is broken, and the engine must not be used
 * again.
 */
public final class Engine {
    /** The newest version of the rules that this engine knows. */
    public static final int RULES_VERSION = 1;

    final State state = new State();
    final Clock clock = new Clock();
    final Quotes quotes;
    final Router router;
    final Flashes flashes;
    final Sessions sessions;
    int rulesVersion = RULES_VERSION;

    private final Reports reports;
    private final OrderEntry orders;
    private final Amendments amendments;
    private final QuoteEntry quoteEntry;
    private final ResponseEntry responses;
    private final ResentRequests resent = new ResentRequests(state.usedIds);
    private final PortRequests requests;
    private final AwayMarkets awayMarkets;
    private final KillSwitch killSwitch;
    private final Listings listings;
    private final Snapshot snapshot = new Snapshot(this);

    public Engine(EventSink events) {
        reports = new Reports(events);
        Matching matching = new Matching(state.live, state.numbers, reports);
        router = new Router(state, matching, events);
        Balance balance = new Balance(matching, router);
        flashes = new Flashes(state, clock, matching, balance, events);
        awayMarkets = new AwayMarkets(state, matching, router, balance, reports, events, flashes::review);
        OrderPath path = new OrderPath(matching, flashes, balance);
        Cancels cancels = new Cancels(matching, flashes, reports);
        quotes = new Quotes(matching, events);

        Removal removal = new Removal(cancels::cancelAll, quotes::purge);
        killSwitch = new KillSwitch(state, removal, reports, events);
        sessions = new Sessions(state.reference, clock, new LossOfCommunication(state.live, removal), reports, events);

        orders = new OrderEntry(state, reports, path);
        amendments = new Amendments(state, matching, reports, path, cancels, flashes);
        responses = new ResponseEntry(state, flashes, cancels, reports);
        requests = new PortRequests(state, removal, resent, reports);
        quoteEntry = new QuoteEntry(state, quotes, matching, path, events);
        listings = new Listings(state, sessions, cancels, awayMarkets, reports);
    }

    /** An engine in the state that {@link #snapshot} wrote. */
    public static Engine restore(byte[] snapshot, EventSink events) {
        Engine engine = new Engine(events);
        for (Decoder pieces = new Decoder().wrap(snapshot); pieces.hasNext(); ) {
            engine.restore(pieces.nextSaved());
        }
        return engine;
    }

    /** Writes the whole state. The bytes depend only on the inputs so far. */
    public void snapshot(Encoder out) {
        save(out::write);
    }

    /** The same, a piece at a time, in objects that are reused. */
    public void save(Consumer<Saved> out) {
        snapshot.save(out);
    }

    /** Adds a piece to the state of an engine that has had no input but definitions. */
    public void restore(Saved piece) {
        snapshot.restore(piece);
    }

    public ReferenceData reference() {
        return state.reference;
    }

    /** For reading only, and only on the engine's thread. */
    public State state() {
        return state;
    }

    public boolean isLoggedIn(Port port) {
        return sessions.isLive(port);
    }

    /** The stamp of the last input. */
    public long now() {
        return clock.now();
    }

    /** When a tick is next needed, or {@link Clock#NEVER}. */
    public long nextDeadline() {
        return clock.nextDeadline();
    }

    /** Applies one input. Its stamp must not be before the last one's. */
    public void apply(long timeNanos, Input input) {
        clock.advanceTo(timeNanos);
        if (input instanceof Login login) {
            sessions.login(login);
        } else if (input instanceof PortInput request) {
            fromMember(request);
        } else if (input instanceof Definition definition) {
            listings.define(definition);
        } else {
            fromExchange(input);
        }
    }

    private void fromMember(PortInput request) {
        Port port = sessions.hear(request.port);
        if (port == null || resent.isResent(port, request)) {
            refuse(request, port == null ? RejectReason.NOT_LOGGED_IN : RejectReason.DUPLICATE_ID);
            return;
        }
        switch (request.type()) {
            case ORDER -> orders.enter(port, (NewOrder) request);
            case REPLACE -> amendments.replace(port, (ReplaceOrder) request);
            case CANCEL -> amendments.cancel(port, (CancelOrder) request);
            case QUOTE -> quoteEntry.enter(port, (NewQuote) request);
            case RESPONSE -> responses.enter(port, (Response) request);
            case QUOTE_BLOCK -> quoteEntry.enter(port, (QuoteBlock) request);
            case KILL -> {
                if (killSwitch.fromPort(port, (Kill) request)) {
                    resent.remember(port, request);
                }
            }
            case MASS_CANCEL -> requests.massCancel(port, (MassCancel) request);
            case PURGE_QUOTES -> requests.purge(port, (PurgeQuotes) request);
            case RESUME_QUOTING -> requests.resumeQuoting(port, (ResumeQuoting) request);
            case SUBSCRIBE -> requests.subscribe(port, (Subscribe) request);
            case REFUSAL -> amendments.refuse(port, (Refusal) request);
            case LOGOUT -> sessions.logOff(port, LogoffReason.LOGOUT);
            case HEARTBEAT -> {}
            default -> throw new IllegalStateException("no rule for " + request.type());
        }
    }

    private void fromExchange(Input input) {
        switch (input.type()) {
            case TICK -> tick((Tick) input);
            case AWAY_QUOTE -> awayMarkets.quote((AwayQuote) input);
            case AWAY_MARKET_DOWN -> awayMarkets.down((AwayMarketDown) input);
            case ROUTE_RESULT -> awayMarkets.result((RouteResult) input);
            case CONSOLE_KILL -> killSwitch.fromConsole((ConsoleKill) input);
            case REENTRY -> killSwitch.reenter((Reentry) input);
            case SET_TIMEOUT -> sessions.setTimeout((SetTimeout) input);
            case DROP -> sessions.drop((Drop) input);
            case RESTART -> restart((Restart) input);
            case FIX_SENT, SNAPSHOT -> {}
            default -> throw new IllegalStateException("no rule for " + input.type());
        }
    }

    private void refuse(PortInput request, RejectReason reason) {
        if (request instanceof NewQuote quote) {
            quoteEntry.reject(quote, reason);
        } else {
            reports.rejected(request.port, request.id(), reason);
        }
    }

    private void tick(Tick tick) {
        while (clock.expireNext(tick.due)) {}
    }

    private void restart(Restart restart) {
        if (restart.rules != 0) {
            useRules(restart.rules);
        }
        sessions.logOffAll(port -> true, LogoffReason.RESTART);
    }

    void useRules(int version) {
        if (version < 1 || version > RULES_VERSION) {
            throw new IllegalArgumentException(
                    "this release has no version " + version + " of the rules; upgrade Breakwater");
        }
        rulesVersion = version;
    }
}

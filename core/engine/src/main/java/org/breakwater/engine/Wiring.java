package org.breakwater.engine;

import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.EngineListener;
import org.breakwater.engine.book.Prefetcher;
import org.breakwater.engine.book.Purges;
import org.breakwater.engine.book.ReportingState;
import org.breakwater.engine.book.SavedInterest;
import org.breakwater.engine.complex.ComplexEntry;
import org.breakwater.engine.complex.ComplexPath;
import org.breakwater.engine.complex.ComplexReplaces;
import org.breakwater.engine.complex.Fills;
import org.breakwater.engine.complex.SavedStrategies;
import org.breakwater.engine.complex.Strategies;
import org.breakwater.engine.day.Announcing;
import org.breakwater.engine.day.Expiry;
import org.breakwater.engine.day.Halts;
import org.breakwater.engine.day.Hours;
import org.breakwater.engine.day.Midnight;
import org.breakwater.engine.day.Moves;
import org.breakwater.engine.day.Overdue;
import org.breakwater.engine.day.Phases;
import org.breakwater.engine.day.Tidying;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Promises;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.opening.OpeningSweeps;
import org.breakwater.engine.opening.OpeningTrade;
import org.breakwater.engine.opening.Openings;
import org.breakwater.engine.orders.Admission;
import org.breakwater.engine.orders.Amendments;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.orders.CrossEntry;
import org.breakwater.engine.orders.MassCancels;
import org.breakwater.engine.orders.OrderEntry;
import org.breakwater.engine.orders.OrderPath;
import org.breakwater.engine.orders.PortRequests;
import org.breakwater.engine.orders.Removals;
import org.breakwater.engine.orders.ResentRequests;
import org.breakwater.engine.orders.ResponseEntry;
import org.breakwater.engine.orders.UsedIds;
import org.breakwater.engine.orders.Waiting;
import org.breakwater.engine.protections.KillSwitch;
import org.breakwater.engine.protections.LossOfCommunication;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.quotes.QuoteEntry;
import org.breakwater.engine.risk.MarketWideLimits;
import org.breakwater.engine.risk.QuoteLimits;
import org.breakwater.engine.routing.AwayMarkets;
import org.breakwater.engine.routing.Balance;
import org.breakwater.engine.routing.LostQuotes;
import org.breakwater.engine.routing.Router;
import org.breakwater.engine.rulings.Rulings;
import org.breakwater.engine.sessions.Sessions;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.timers.Clock;

/**
 * The engine's parts, each made from those above it. A part reaches those below it here only through the {@link Turn}.
 */
final class Wiring {
    final Market market = new Market();
    final Clock clock = new Clock();
    final ResentRequests resent;
    final UsedIds usedIds = new UsedIds(market);
    final Strategies strategies = new Strategies(market);
    final SavedStrategies savedStrategies = new SavedStrategies(market, strategies);
    final Turn turn = new Turns(this);
    final Lines lines = new Lines(this);

    final LostQuotes lostQuotes = new LostQuotes(market, clock, turn);
    final Tidying tidying = new Tidying(market);
    final Announcing announcing;
    final ReportingState reportingState;
    final Reports reports;
    final MarketWideLimits limits;
    final QuoteLimits quoteLimits;
    final Matching matching;
    final Router router;
    final Auctions auctions;

    final Waiting waiting;
    final OrderPath path;
    final Cancels cancels;
    final Removals removals;
    final Removal removal;
    final KillSwitch killSwitch;
    final Sessions sessions;
    final Openings openings;
    final OpeningSweeps sweeps;
    final AwayMarkets awayMarkets;
    final Phases phases;
    final Moves moves;
    final Halts halts;
    final Hours hours;
    final Overdue overdue;
    final Midnight midnight;
    final OrderEntry orders;
    final ComplexPath complexPath;
    final ComplexEntry complexOrders;
    final Amendments amendments;
    final CrossEntry crosses;
    final ResponseEntry responses;
    final Prefetcher prefetcher;
    final QuoteEntry quoteEntry;
    final PortRequests requests;
    final MassCancels massCancels;
    final Listings listings;
    final Rulings rulings;

    final EngineListener events;

    Wiring(EngineListener events) {
        this.events = events;
        resent = new ResentRequests(usedIds);
        reports = new Reports(events);
        limits = new MarketWideLimits(clock, events);
        quoteLimits = new QuoteLimits(market.reference, clock, limits, events);
        matching = new Matching(market.live, market.numbers, market.budget, reports, turn);
        router = new Router(market, matching, events, turn);
        Balance balance = new Balance(matching, router, turn);
        auctions = new Auctions(market, clock, matching, balance, turn, events);
        waiting = new Waiting(market.numbers, matching, balance, market.budget, turn, reports);
        path = new OrderPath(
                new Admission(matching, limits, reports), matching, auctions, balance, waiting, market.budget, turn);
        Promises promises = new Promises(market.books, matching);
        cancels = new Cancels(matching, promises, auctions, reports);
        Purges purges = new Purges(
                market.reference,
                market.books,
                market.budget,
                market.backlog,
                market.numbers::lastOrder,
                promises::beforeWithdrawal,
                events);
        removals = new Removals(market, cancels);

        removal = new Removal(removals, purges);
        killSwitch = new KillSwitch(market.reference, market.live, market.blocks, removal, reports, events);
        LossOfCommunication loss = new LossOfCommunication(market.reference, market.live, removal);
        sessions = new Sessions(market.reference, clock, loss, reports, events);

        openings = new Openings(
                market, clock, new OpeningTrade(matching, router, path, market.budget, turn, reports), turn, events);
        sweeps = new OpeningSweeps(market, usedIds, matching, turn, reports);
        awayMarkets = new AwayMarkets(market, matching, router, lostQuotes, reports, events, turn);
        phases = new Phases(market, auctions, openings, cancels, turn, reports);
        moves = new Moves(market, phases, openings, reports);
        halts = new Halts(market, phases, auctions, cancels, removal, reports);
        Expiry expiry = new Expiry(market, moves, removal);
        hours = new Hours(market, clock, moves, expiry, reports);
        overdue = new Overdue(market, clock, hours, expiry);
        announcing = new Announcing(market, events);
        midnight =
                new Midnight(market, usedIds, hours, sessions, awayMarkets, quoteLimits, tidying, announcing, reports);

        orders = new OrderEntry(market, usedIds, reports, path, turn);
        complexPath = new ComplexPath(
                market,
                strategies,
                new Fills(market.numbers, matching, cancels, market.budget, turn, events),
                cancels,
                auctions,
                lostQuotes,
                turn,
                events);
        complexOrders = new ComplexEntry(market, strategies, usedIds, limits, complexPath, turn, reports, events);
        amendments = new Amendments(
                market,
                usedIds,
                matching,
                reports,
                path,
                cancels,
                auctions,
                turn,
                new ComplexReplaces(market.numbers, complexPath, reports));
        crosses = new CrossEntry(market, usedIds, matching, auctions, limits, turn, reports);
        responses = new ResponseEntry(market, usedIds, auctions, cancels, reports);
        prefetcher = new Prefetcher(market.reference.series, market.books, market.live, events);
        quoteEntry = new QuoteEntry(market, prefetcher, path, promises, quoteLimits, turn, events);
        requests = new PortRequests(market, removal, resent, quoteLimits, reports);
        massCancels = new MassCancels(market, removal, resent, reports, strategies::find);
        listings = new Listings(
                market, sessions, cancels, awayMarkets, phases, hours, overdue, removal, reports, lines::inBooks);
        rulings = new Rulings(market, waiting, turn, reports, events);
        reportingState = new ReportingState(market.reference, market.books, market.live);

        removals.define(CancelReason.KILL_SWITCH, killSwitch::scopeOf);
        removals.define(CancelReason.DISCONNECT, loss::scopeOf);
        removals.define(CancelReason.USER, massCancels::scopeOf);
        removals.define(CancelReason.EXPIRED, expiry::scopeOf);
        removals.define(CancelReason.PRICE_PROTECTION, halts::scopeOf);
        removals.define(CancelReason.WITHDRAWN, listings::scopeOf);
        market.backlog.restores(JobKind.LINE, lines::restore);
    }

    /** In the order that the format gives a snapshot's sections. */
    void joinTo(Snapshot snapshot) {
        market.reference.joinTo(snapshot);
        market.numbers.joinTo(snapshot);
        usedIds.joinTo(snapshot);
        sessions.joinTo(snapshot);
        market.blocks.joinTo(snapshot, market.reference);
        hours.joinTo(snapshot);
        moves.joinTo(snapshot);
        market.books.joinTo(snapshot);
        new SavedInterest(market.reference, market.books, market.live).joinTo(snapshot);
        auctions.joinTo(snapshot);
        router.joinTo(snapshot);
        openings.joinTo(snapshot);
        limits.joinTo(snapshot, market.reference);
        quoteLimits.joinTo(snapshot);
        savedStrategies.joinTo(snapshot);
        rulings.joinTo(snapshot);
        removals.joinTo(snapshot);
        removal.quotes().joinTo(snapshot);
        awayMarkets.joinTo(snapshot);
        lostQuotes.joinTo(snapshot);
        market.backlog.joinTo(snapshot);
        market.budget.joinTo(snapshot, clock::now);
        reportingState.joinTo(snapshot);
    }
}

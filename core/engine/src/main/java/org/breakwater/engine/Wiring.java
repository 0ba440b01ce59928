package org.breakwater.engine;

import java.util.List;
import org.breakwater.engine.auctions.Auctions;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.State;
import org.breakwater.engine.day.Expiry;
import org.breakwater.engine.day.Hours;
import org.breakwater.engine.day.Midnight;
import org.breakwater.engine.day.Phases;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.opening.OpeningSweeps;
import org.breakwater.engine.opening.OpeningTrade;
import org.breakwater.engine.opening.Openings;
import org.breakwater.engine.orders.Amendments;
import org.breakwater.engine.orders.Cancels;
import org.breakwater.engine.orders.CrossEntry;
import org.breakwater.engine.orders.OrderEntry;
import org.breakwater.engine.orders.OrderPath;
import org.breakwater.engine.orders.PortRequests;
import org.breakwater.engine.orders.ResentRequests;
import org.breakwater.engine.orders.ResponseEntry;
import org.breakwater.engine.orders.Waiting;
import org.breakwater.engine.protections.KillSwitch;
import org.breakwater.engine.protections.LossOfCommunication;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.quotes.QuoteEntry;
import org.breakwater.engine.quotes.Quotes;
import org.breakwater.engine.reference.Edition;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.risk.MarketWideLimits;
import org.breakwater.engine.risk.QuoteLimits;
import org.breakwater.engine.routing.AwayMarkets;
import org.breakwater.engine.routing.Balance;
import org.breakwater.engine.routing.Router;
import org.breakwater.engine.sessions.Sessions;
import org.breakwater.engine.timers.Clock;

/** The engine's parts, each made from those above it. */
final class Wiring {
    final State state;
    final Clock clock = new Clock();
    final ResentRequests resent;
    final Aftermath aftermath = new Aftermath(this);
    final Reports reports;
    final MarketWideLimits limits;
    final QuoteLimits quoteLimits;
    final Router router;
    final Auctions auctions;
    final Waiting waiting;
    final OrderPath path;
    final Quotes quotes;
    final Removal removal;
    final KillSwitch killSwitch;
    final Sessions sessions;
    final Openings openings;
    final OpeningSweeps sweeps;
    final AwayMarkets awayMarkets;
    final Phases phases;
    final Hours hours;
    final Midnight midnight;
    final OrderEntry orders;
    final Amendments amendments;
    final CrossEntry crosses;
    final ResponseEntry responses;
    final QuoteEntry quoteEntry;
    final PortRequests requests;
    final Listings listings;

    Wiring(EventSink events, List<Edition> editions) {
        state = new State(editions);
        resent = new ResentRequests(state.usedIds);
        reports = new Reports(events);
        limits = new MarketWideLimits(clock, events);
        quoteLimits = new QuoteLimits(state.reference, clock, limits, events);
        Matching matching = new Matching(state.live, state.numbers, reports, this::onExecution);
        router = new Router(state, matching, events);
        Balance balance = new Balance(matching, router);
        auctions = new Auctions(state, clock, matching, balance, events);
        waiting = new Waiting(state.numbers, matching, reports);
        path = new OrderPath(matching, auctions, balance, waiting);
        Cancels cancels = new Cancels(matching, auctions, reports);
        quotes = new Quotes(matching, events);

        removal = new Removal(cancels::cancelAll, quotes::purge);
        killSwitch = new KillSwitch(state, removal, reports, events);
        sessions = new Sessions(state.reference, clock, new LossOfCommunication(state.live, removal), reports, events);

        openings = new Openings(state, clock, quotes, new OpeningTrade(matching, router, path, reports), events);
        sweeps = new OpeningSweeps(state, quotes, matching, reports);
        awayMarkets = new AwayMarkets(state, matching, router, balance, reports, events, this::onAwayChange);
        phases = new Phases(state, auctions, openings, cancels, reports, events);
        hours = new Hours(state, clock, phases, new Expiry(state, phases, removal), openings, reports);
        midnight = new Midnight(state, hours, sessions, awayMarkets, quoteLimits, reports);

        orders = new OrderEntry(state, reports, path, auctions, limits);
        amendments = new Amendments(state, matching, reports, path, cancels, auctions);
        crosses = new CrossEntry(state, matching, auctions, limits, reports);
        responses = new ResponseEntry(state, auctions, cancels, reports);
        quoteEntry = new QuoteEntry(state, quotes, matching, path, quoteLimits, aftermath::settle, events);
        requests = new PortRequests(state, removal, resent, quoteLimits, reports);
        listings = new Listings(state, sessions, cancels, awayMarkets, phases, hours, reports);
    }

    private void onExecution(Order order, int qty) {
        if (order.isQuote) {
            quoteLimits.onExecution(order, qty);
        } else {
            limits.count(Measure.CONTRACTS, order.identifier, order.book.venue, qty);
        }
    }

    private void onAwayChange(Series series) {
        auctions.review(series);
        openings.onAwayQuote(series);
    }
}

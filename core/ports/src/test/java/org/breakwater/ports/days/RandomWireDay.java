package org.breakwater.ports.days;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.SetPhase;
import org.breakwater.engine.messages.input.Withdraw;

/** A seeded day of members' requests, with all that operators, away markets and the clock do between them. */
final class RandomWireDay {
    private static final List<String> VENUES = List.of("ISE", "GEMX", "NOM");

    private interface Step {
        void take() throws Exception;
    }

    private final SteppedExchange exchange;
    private final Market market;
    /** What will end each halt, or each time before an opening. */
    private final Deque<Step> reliefs = new ArrayDeque<>();

    private int lateSeries;

    RandomWireDay(SteppedExchange exchange, Market market) {
        this.exchange = exchange;
        this.market = market;
    }

    void play(int steps) throws Exception {
        for (int i = 0; i < steps; i++) {
            exchange.pass(market.chance(40) ? 400 * Times.MILLISECOND : 1 + market.below(20_000_000));
            step();
        }
        while (!reliefs.isEmpty()) {
            reliefs.remove().take();
        }
    }

    void close() {
        VENUES.forEach(venue -> setPhase(venue, Phase.CLOSED));
    }

    private void step() throws Exception {
        AuctionStarted auction = market.recent(market.auctions, 2, each -> each.ends > exchange.now());
        int roll = market.below(1_000);
        if (!market.blocked.isEmpty() && market.chance(6)) {
            reenter(market.blocked.remove(0));
        } else if (!reliefs.isEmpty() && market.chance(30)) {
            reliefs.remove().take();
        } else if (!market.routes.isEmpty() && market.chance(5)) {
            settle(market.routes.get(0));
        } else if (auction != null && market.chance(6)) {
            respond(auction);
        } else if (roll < 40) {
            quoteAway();
        } else if (roll < 60 && market.trades > 0) {
            long trade = Math.max(1, market.trades - market.below(market.chance(3) ? 200 : 8));
            exchange.rule(trade, market.pick("", "", "1.95", "2.10"));
        } else if (roll >= 60 && roll < 76) {
            rarity();
        } else {
            Predicate<Member> trades = member -> member.port.protocol != Protocol.DROP;
            request(member(market.chance(2) ? trades : trades.and(member -> member.port.venue.equals("ISE"))));
        }
    }

    private void request(Member member) throws Exception {
        if (member instanceof FixMember fix) {
            exchange.request(fix, new RandomFix(market, fix)::sendNext);
        } else {
            send(member, isSqf(member) ? new RandomSqf(market, member).next() : new RandomOtto(market, member).next());
        }
    }

    private void respond(AuctionStarted auction) throws Exception {
        Member member = member(each -> each instanceof SoupMember && each.port.venue.equals("ISE"));
        send(
                member,
                isSqf(member)
                        ? new RandomSqf(market, member).response(auction)
                        : new RandomOtto(market, member).response(auction));
    }

    private void quoteAway() {
        AwayQuote quote = new AwayQuote();
        quote.market = 1 + market.below(2);
        quote.series = market.series();
        if (!market.chance(3)) {
            quote.bid = Market.middle(quote.series) - 5 * Price.CENT * market.below(4);
            quote.bidQty = 1 + market.below(20);
            quote.ask = quote.bid + 5 * Price.CENT * (1 + market.below(4));
            quote.askQty = 1 + market.below(20);
        }
        exchange.command(quote);
    }

    private void settle(Routed piece) {
        RouteResult result = new RouteResult();
        result.route = piece.route;
        result.filled = market.chance(2) ? piece.qty : market.below(piece.qty);
        result.partial = result.filled > 0 && result.filled < piece.qty && market.chance(2);
        piece.qty -= result.filled;
        if (!result.partial) {
            market.routes.remove(0);
        }
        exchange.command(result);
    }

    private void reenter(Market.Blocked blocked) {
        Reentry reentry = new Reentry();
        reentry.venue = blocked.venue();
        reentry.identifier = blocked.identifier();
        reentry.operator = "ops";
        reentry.caller = "desk";
        exchange.command(reentry);
    }

    private void rarity() throws Exception {
        switch (market.below(12)) {
            case 0, 1, 2 -> halt();
            case 3, 4 -> beginAgain(market.pick("ISE", "ISE", "NOM"));
            case 5, 6 -> comeBack(member(any -> true));
            case 7 ->
                fallSilent((SoupMember) member(each -> each instanceof SoupMember && each.port.venue.equals("ISE")));
            case 8 -> killFromTheConsole();
            case 9 -> list();
            default -> exchange.takeSnapshot(market.pick("ISE", "ISE", "NOM") + market.pick(".top", ".depth"));
        }
    }

    private void halt() {
        Halt halt = Halt.begin();
        Halt reopen = Halt.end();
        boolean whole = market.chance(2);
        boolean limitState = whole && market.chance(3);
        int number = whole ? 1 + market.below(2) : market.series();
        for (Halt each : List.of(halt, reopen)) {
            each.underlying = whole ? number : 0;
            each.series = whole ? 0 : number;
            each.limitState = limitState;
            each.operator = "ops";
        }
        exchange.command(halt);
        reliefs.add(() -> {
            exchange.command(reopen);
            quoteForAnOpening();
        });
    }

    private void beginAgain(String venue) {
        setPhase(venue, Phase.PRE_OPEN);
        reliefs.add(() -> {
            setPhase(venue, Phase.OPENING);
            quoteForAnOpening();
        });
        reliefs.add(() -> setPhase(venue, Phase.TRADING));
    }

    private void quoteForAnOpening() throws Exception {
        for (Member member : exchange.members) {
            if (member.port.name.startsWith("MSQF")) {
                RandomSqf requests = new RandomSqf(market, member);
                send(member, requests.reentry("123A", "*"));
                send(member, requests.sweep());
                send(member, requests.openingQuotes());
            }
        }
    }

    /** Others trade while it is away, so that it has something to ask for. */
    private void comeBack(Member absent) throws Exception {
        exchange.logOut(absent);
        for (int i = 0; i < 10; i++) {
            request(member(each -> !each.equals(absent) && each.port.protocol != Protocol.DROP));
        }
        exchange.logIn(absent);
    }

    private void fallSilent(SoupMember member) throws Exception {
        exchange.pass(1);
        exchange.logOut(member);
        member.timeout = "100";
        exchange.logIn(member);
        request(member);
        exchange.pass(200 * Times.MILLISECOND);
        member.awaitHangUp();
        member.timeout = "";
        exchange.logIn(member);
    }

    private void killFromTheConsole() {
        Member member = member(each -> each.port.protocol != Protocol.DROP);
        ConsoleKill kill = new ConsoleKill();
        kill.member = exchange.number(NameKind.MEMBER, member.port.member);
        kill.venue = exchange.number(NameKind.VENUE, member.port.venue);
        kill.identifiers = new int[] {exchange.number(NameKind.IDENTIFIER, member.port.identifiers.get(0))};
        kill.orders = !isSqf(member);
        kill.quotes = isSqf(member);
        kill.user = "desk";
        exchange.command(kill);
    }

    private void list() {
        DefineSeries late = Market.series("XYZ300315P00%d000".formatted(110 + lateSeries++));
        Withdraw withdraw = new Withdraw();
        withdraw.kind = NameKind.SERIES;
        withdraw.name = late.name;
        exchange.command(late);
        reliefs.add(() -> exchange.command(withdraw));
    }

    private void setPhase(String venue, Phase phase) {
        SetPhase set = new SetPhase();
        set.venue = exchange.number(NameKind.VENUE, venue);
        set.phase = phase;
        set.operator = "ops";
        exchange.command(set);
    }

    private void send(Member member, Bytes request) throws Exception {
        exchange.request(member, () -> ((SoupMember) member).send(request));
    }

    private Member member(Predicate<Member> test) {
        return market.pick(exchange.members.stream().filter(test).toList());
    }

    private static boolean isSqf(Member member) {
        return member.port.protocol == Protocol.SQF;
    }
}

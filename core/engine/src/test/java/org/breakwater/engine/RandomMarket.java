package org.breakwater.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.LoggedIn;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.Drop;
import org.breakwater.engine.messages.input.Heartbeat;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.Logout;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.SetTimeout;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/** Every kind of input, mixed: trading, away markets, responses, kills, losses and the passing of time. */
public class RandomMarket extends RandomTrading implements EventSink {
    private final List<Integer> auctions = new ArrayList<>(List.of(1));
    private final Map<Integer, Integer> piecesOut = new TreeMap<>();
    private final Set<Integer> loggedIn = new HashSet<>();
    private final Deque<Killed> blocks = new ArrayDeque<>();
    protected long now = Fixture.START;

    /** It must be told of the events, so that it can mostly name things that exist. */
    public RandomMarket(long seed, ReferenceData reference) {
        super(seed, reference);
    }

    /** The stamp for the last input. */
    public long now() {
        return now;
    }

    @Override
    public Input next() {
        now += random.nextInt(8) * Times.MILLISECOND;
        Port port = pick(reference.ports.listed());
        if (!loggedIn.contains(port.number()) && !chance(4)) {
            Login login = from(port, new Login());
            login.timeout = chance(2) ? Times.NONE : random.nextInt(1_500) * Times.MILLISECOND;
            return login;
        }
        int roll = random.nextInt(200);
        if (roll < 110) {
            return super.next();
        } else if (roll < 135) {
            return awayQuote();
        } else if (roll < 155) {
            return response(port);
        } else if (roll < 167) {
            return routeResult();
        } else if (roll < 187) {
            Tick tick = new Tick();
            tick.due = now;
            return tick;
        }
        return roll < 193 && !blocks.isEmpty() ? reentry(blocks.remove()) : upset(port);
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof AuctionStarted started) {
            auctions.add(started.auction);
        } else if (event instanceof AuctionEnded ended && auctions.size() > 1) {
            auctions.remove(Integer.valueOf(ended.auction));
        } else if (event instanceof Routed routed) {
            piecesOut.put(routed.route, routed.qty);
        } else if (event instanceof LoggedIn login) {
            loggedIn.add(login.port);
        } else if (event instanceof LoggedOff logoff) {
            loggedIn.remove(logoff.port);
        } else if (event instanceof Killed killed) {
            blocks.add(Decoder.copyOf(killed));
        }
    }

    @Override
    protected NewOrder order(Port port) {
        NewOrder order = super.order(port);
        order.flash = !chance(4);
        order.route = !chance(6);
        order.sweep = chance(12);
        order.iso = chance(12);
        order.allOrNone = chance(15);
        return order;
    }

    private AwayQuote awayQuote() {
        AwayQuote quote = new AwayQuote();
        quote.market = 1 + random.nextInt(2);
        quote.series = series();
        quote.bid = price(Side.BUY) - 5 * Price.CENT;
        quote.bidQty = chance(6) ? 0 : qty();
        quote.ask = price(Side.SELL) + 5 * Price.CENT;
        quote.askQty = chance(6) ? 0 : qty();
        return quote;
    }

    private Response response(Port port) {
        Response response = from(port, new Response());
        response.id.set(newId(port));
        response.auction = auctions.get(Math.max(0, auctions.size() - 1 - random.nextInt(2)));
        response.qty = 1 + random.nextInt(4);
        response.price = price(pick(List.of(Side.values())));
        return response;
    }

    private RouteResult routeResult() {
        RouteResult result = new RouteResult();
        if (!piecesOut.isEmpty()) {
            result.route = pick(List.copyOf(piecesOut.keySet()));
            int out = piecesOut.remove(result.route);
            result.filled = random.nextInt(out + 1);
            result.partial = chance(5);
            if (result.partial && result.filled < out) {
                piecesOut.put(result.route, out - result.filled);
            }
        }
        return result;
    }

    private Input upset(Port port) {
        return switch (random.nextInt(9)) {
            case 0 -> from(port, new Kill());
            case 1 -> consoleKill(port);
            case 2, 3 -> from(port, new Logout());
            case 4 -> {
                Drop drop = new Drop();
                drop.port = port.number();
                yield drop;
            }
            case 5 -> {
                SetTimeout set = new SetTimeout();
                set.port = port.number();
                set.timeout = random.nextInt(3_000) * Times.MILLISECOND;
                set.operator = "ops";
                yield set;
            }
            default -> chance(15) ? new Restart() : from(port, new Heartbeat());
        };
    }

    private ConsoleKill consoleKill(Port port) {
        ConsoleKill kill = new ConsoleKill();
        kill.member = port.member().number();
        kill.venue = port.venue().number();
        if (chance(4)) {
            kill.group = "desk";
        } else {
            kill.identifiers = new int[] {identifierOf(port)};
        }
        kill.orders = random.nextBoolean();
        kill.quotes = random.nextBoolean();
        return kill;
    }

    private static Reentry reentry(Killed block) {
        Reentry reentry = new Reentry();
        reentry.venue = block.venue;
        reentry.identifier = block.identifier;
        reentry.operator = "ops";
        reentry.caller = "desk";
        return reentry;
    }
}

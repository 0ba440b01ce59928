package org.breakwater.ports.days;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Cancelled;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.event.StrategyListed;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.DefinePrimary;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.ReplaceOrder;

/** What is listed, what the journal shows of the day so far, and the random choices that every protocol makes. */
final class Market {
    record Blocked(int venue, int identifier) {}

    /** By number, from 1. The last is dear, so that its prices need the feeds' long forms. */
    static final List<String> SERIES = List.of(
            "XYZ300118C00100000",
            "QQQ300118C00400000",
            "XYZ300118C00105000",
            "XYZ300118P00100000",
            "XYZ300215C00097500",
            "QQQ300118P00400000",
            "QQQ300215P01200000");

    /** Series, each with its signed ratio. */
    private static final int[][] STRATEGIES = {
        {1, 1, 3, -1}, {3, -1, 1, 1}, {1, -1, 3, 1}, {1, 1, 4, 1}, {2, 1, 6, -1}, {1, 2, 3, -3}, {1, 1, 3, -2, 5, 1}
    };

    private static final int[] BUSY = {1, 1, 1, 1, 3, 3, 3, 2, 2, 4, 5, 6, 7};

    /** Each list has its latest last. An order stays here after it is filled, so that some requests are too late. */
    final List<Accepted> orders = new ArrayList<>();

    final List<AuctionStarted> auctions = new ArrayList<>();
    final List<StrategyListed> strategies = new ArrayList<>();
    final List<Routed> routes = new ArrayList<>();
    final List<Blocked> blocked = new ArrayList<>();
    long trades;

    private final Map<Long, int[]> legsAsSent = new HashMap<>();
    private final Random random;
    private final String idPrefix;
    private int ids;
    private int series = 1;

    Market(long seed) {
        random = new Random(seed);
        idPrefix = "s" + seed + "n";
    }

    static List<Definition> listing() {
        List<Definition> all = Fixture.definitions(15 * Price.CENT);
        SERIES.stream().skip(Fixture.SERIES.size()).map(Market::series).forEach(all::add);
        DefinePrimary primary = new DefinePrimary();
        primary.name = "XYZ/ISE";
        primary.badge = "123A";
        all.add(primary);
        all.add(port("AOTTO", "ALPHA", Protocol.OTTO, "ISE", "ALFA", "ALFB"));
        all.add(port("BOTTON", "BRAVO", Protocol.OTTO, "NOM", "BRVO"));
        all.add(port("MFIX", "MAKER", Protocol.FIX, "ISE", "123B"));
        all.add(port("ADROP", "ALPHA", Protocol.DROP, "ISE", "ALFA"));
        all.add(port("BDROP", "BRAVO", Protocol.DROP, "ISE"));
        all.add(port("MDROP", "MAKER", Protocol.DROP, "ISE"));
        all.add(port("BDROPN", "BRAVO", Protocol.DROP, "NOM"));
        return all;
    }

    static DefineSeries series(String symbol) {
        DefineSeries series = new DefineSeries();
        series.name = symbol;
        series.underlying = symbol.substring(0, 3);
        return series;
    }

    void hear(Input input, Event event) {
        if (event instanceof Accepted accepted) {
            orders.add(Decoder.copyOf(accepted));
            if (input instanceof NewComplexOrder order) {
                legsAsSent.put(
                        accepted.order,
                        order.legs.stream()
                                .flatMap(leg ->
                                        List.of(leg.series, leg.side == Side.BUY ? leg.ratio : -leg.ratio).stream())
                                .mapToInt(each -> each)
                                .toArray());
            }
        } else if (event instanceof Replaced replaced && input instanceof ReplaceOrder replace) {
            for (Accepted order : orders) {
                if (order.port == replace.port && order.id.toString().equals(replace.id.toString())) {
                    order.id.set(replace.newId);
                    order.price = replaced.price;
                }
            }
        } else if (event instanceof Cancelled cancelled && !chance(8)) {
            orders.removeIf(
                    order -> order.port == cancelled.port && order.id.toString().equals(cancelled.id.toString()));
        } else if (event instanceof AuctionStarted auction) {
            auctions.add(Decoder.copyOf(auction));
        } else if (event instanceof StrategyListed strategy) {
            strategies.add(Decoder.copyOf(strategy));
        } else if (event instanceof Routed route) {
            routes.add(Decoder.copyOf(route));
        } else if (event instanceof Killed killed) {
            blocked.add(new Blocked(killed.venue, killed.identifier));
        } else if (event instanceof Traded trade) {
            trades = trade.trade;
        }
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean chance(int oneIn) {
        return below(oneIn) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    /** One of the valid codes, or very seldom one that is not. */
    char code(String valid) {
        return chance(150) ? '?' : valid.charAt(below(valid.length()));
    }

    /** One of the latest so many that pass a test, or null. */
    <T> T recent(List<T> all, int most, Predicate<T> test) {
        List<T> passing = all.stream().filter(test).toList();
        return passing.isEmpty() ? null : passing.get(passing.size() - 1 - below(Math.min(most, passing.size())));
    }

    Accepted orderOf(Member member) {
        return recent(orders, chance(4) ? 100 : 4, order -> order.port == member.number);
    }

    /** Now and then it has been used. */
    String id() {
        return idPrefix + (chance(60) ? below(ids + 1) : ++ids);
    }

    String identifier(Member member) {
        return chance(80) ? pick("NONE", "BRVO") : pick(member.port.identifiers);
    }

    /** Several requests in a row are in one series, so that they meet. */
    int series() {
        series = chance(4) ? BUSY[below(BUSY.length)] : series;
        return series;
    }

    Side side() {
        return chance(2) ? Side.BUY : Side.SELL;
    }

    int qty() {
        return chance(120) ? 0 : 1 + below(chance(6) ? 60 : 12);
    }

    /** Most are behind the middle of the market. A few are off the tick, or far through. */
    long price(int series, Side side) {
        long through = chance(100) ? 3 * Price.DOLLAR : chance(60) ? Price.CENT : 5 * Price.CENT * (below(7) - 4);
        return middle(series) + (side == Side.BUY ? through : -through);
    }

    static long middle(int series) {
        return (series == SERIES.size() ? 800 : 2) * Price.DOLLAR;
    }

    int[] strategy() {
        return chance(25) ? new int[] {1, 1, pick(List.of(1, 2)), -1} : STRATEGIES[below(STRATEGIES.length)];
    }

    int[] legsOf(Accepted order) {
        return legsAsSent.get(order.order);
    }

    long netPrice(int signedRatios, Side side) {
        long through = (below(50) - 20) * Price.CENT;
        return signedRatios * middle(1) + (side == Side.BUY ? through : -through);
    }

    private static DefinePort port(String name, String member, Protocol protocol, String venue, String... identifiers) {
        DefinePort port = new DefinePort();
        port.name = name;
        port.member = member;
        port.protocol = protocol;
        port.venue = venue;
        port.identifiers = List.of(identifiers);
        return port;
    }
}

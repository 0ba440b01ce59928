package org.breakwater.engine.search;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.input.AwayMarketDown;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.DefineClass;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.Drop;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.SetPhase;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/**
 * For a seed: heaps up some kinds of interest, sends every kind of input at them, and gives the dearest with its units.
 */
public final class Search implements LongFunction<Map.Entry<Long, String>> {
    static final int PILES = 16;

    private static final int PILE = 50_000;
    private static final int STEPS = 10;

    private static final int LEGS = 160;
    private static final int PROBES = 150;
    private static final long PRICE = 5_000 * Price.DOLLAR;
    private static final List<String> ORDER_PORTS = List.of("AFIX", "BFIX", "BOTTO", "MOTTO", "AFIXN", "MOTTON");

    private final int rules;
    private final List<Integer> routes = new ArrayList<>();
    private Random random;
    private Engine engine;
    private ReferenceData reference;
    private String market;
    private long now;
    private int ids;
    private Map.Entry<Long, String> worst;

    public Search(int rules) {
        this.rules = rules;
    }

    @Override
    public Map.Entry<Long, String> apply(long seed) {
        random = new Random(seed * 7_919);
        routes.clear();
        now = Fixture.START;
        worst = Map.entry(0L, "");
        engine = Fixture.engine(Price.NONE, event -> {
            if (event instanceof Routed piece) {
                routes.add(piece.route);
            }
        });
        reference = engine.reference();
        Restart restart = new Restart();
        restart.rules = rules;
        restart.steps = STEPS;
        engine.apply(now, restart);
        int[] piles = seed <= PILES
                ? new int[] {(int) seed}
                : random.ints(2, 1, PILES + 1).toArray();
        market = "seed " + seed + ", piles " + Arrays.toString(piles);
        logIn();
        for (int pile : piles) {
            heap(pile);
        }
        for (int i = 0; i < PROBES; i++) {
            if (random.nextInt(10) == 0) {
                engine.beginSnapshot((place, part) -> {});
            }
            // What takes a pile away comes last, so that the rest finds it there.
            send(i < PROBES * 2 / 3 ? trading() : random.nextBoolean() ? trading() : wholesale());
            now += random.nextInt(4) * Times.MILLISECOND;
            tick(random.nextInt(10) == 0 ? 3_000 : random.nextInt(3));
            while (random.nextBoolean() && engine.continueSnapshot()) {}
        }
        return worst;
    }

    private void heap(int pile) {
        Port port = port((pile >= 6 && pile <= 10) || pile == 3 || pile == 4 ? "BFIX" : pick(ORDER_PORTS));
        Side side = pick(List.of(Side.values()));
        long inwards = side.rank(Price.CENT);
        int first = reference.series.size() + 1;
        if (pile >= 10 && pile <= 13) {
            list(pile == 10);
        } else if (pile == 5 || pile == 14) {
            send(halt(Halt.begin(), false));
        } else if (pile == 7 || pile == 15) {
            send(awayQuote(2, PRICE - Price.CENT, 1_000_000));
        }
        for (int i = 0; i < PILE; i++) {
            NewOrder order = order(port, side, 1, PRICE - inwards);
            Input input = order;
            switch (pile) {
                case 2 -> order.price -= i * inwards;
                case 3 -> order.stop = order.price = PRICE + inwards;
                case 4 -> order.stop = order.price = PRICE + i * inwards;
                case 5 -> {
                    order.side = i % 2 == 0 ? Side.BUY : Side.SELL;
                    order.price = PRICE + order.side.rank(i * Price.CENT);
                }
                case 6 -> {
                    order.qty = 50;
                    order.block = true;
                }
                case 7 -> order.price = random.nextBoolean() ? Price.NONE : PRICE + (1 + i % 1_000) * inwards;
                case 8 -> {
                    order.qty = 1 + random.nextInt(40) + 3;
                    order.display = 1 + random.nextInt(3);
                }
                case 9 -> input = complex(port, side, 1, 1, random.nextInt(200) * Price.CENT);
                case 10 -> {
                    NewComplexOrder spread =
                            complex(port, i % 2 == 0 ? Side.BUY : Side.SELL, first + i / 2 % LEGS, 1, PRICE);
                    spread.legs.add().set(first + LEGS + i / 2 / LEGS, Side.BUY, 1);
                    input = spread;
                }
                case 11 -> input = quote(first + i, PRICE - Price.CENT, 1);
                case 12 -> input = awayQuote(first + i, PRICE - Price.CENT, 1);
                case 13 -> order.series = first + i;
                case 14 -> order.price = random.nextBoolean() ? Price.NONE : PRICE + i * inwards;
                case 15 -> {
                    order = order(port("AFIX"), side, 1, PRICE + inwards);
                    order.capacity = Capacity.FIRM;
                    order.flash = false;
                    input = order;
                }
                case 16 -> order.tif = port.protocol() == Protocol.OTTO ? TimeInForce.DAY : TimeInForce.GTC;
                default -> {}
            }
            send(input);
            tick(100);
        }
    }

    /** Other legs for the series that is heaped on, or else a whole pile of series in classes of a hundred. */
    private void list(boolean areLegs) {
        for (int i = 0; i < (areLegs ? 2 * LEGS : PILE); i++) {
            int number = reference.series.size();
            String name = areLegs ? "QQQ" : "C" + number / 100;
            if (reference.classes.find(name) == null) {
                DefineClass underlying = new DefineClass();
                underlying.name = name;
                underlying.ticks = Ticks.ALL_PENNY;
                send(underlying);
            }
            DefineSeries series = new DefineSeries();
            series.name = new Osi(name, LocalDate.of(2030, 2, 15), true, number * Price.CENT).symbol();
            series.underlying = name;
            send(series);
        }
    }

    private Input trading() {
        Port port = port(pick(ORDER_PORTS));
        Side side = pick(List.of(Side.values()));
        long price = PRICE + side.rank(pick(List.of(0, 1, 100, 4_000)) * Price.CENT);
        int qty = pick(List.of(1, 1, 1, 10, 500, PILE / 4, 999_999));
        NewOrder order = order(port, side, qty, random.nextInt(5) == 0 ? Price.NONE : price);
        order.tif = pick(List.of(TimeInForce.IOC, TimeInForce.FOK, TimeInForce.DAY));
        switch (random.nextInt(12)) {
            case 0 -> order.minQty = Math.max(1, qty / 2);
            case 1 -> order.block = true;
            case 2, 3 -> {
                NewComplexOrder complex = complex(port, side, 1, qty, side.rank(random.nextInt(300) * Price.CENT));
                complex.tif = order.tif;
                return complex;
            }
            case 4, 5 -> {
                return quote(random.nextBoolean() ? 1 : 2, price, Math.min(qty, PILE / 4));
            }
            case 6 -> {
                return awayQuote(2, price, random.nextInt(2) * qty);
            }
            case 7 -> {
                Cross cross = pick(List.of(Cross.pim(), Cross.facilitation(), Cross.solicitation()));
                cross.port = port.number();
                cross.id.set("c" + ids++);
                cross.counterId.set("c" + ids++);
                cross.series = 2;
                cross.side = side;
                cross.qty = qty;
                cross.price = price;
                return cross;
            }
            case 8 -> {
                RouteResult result = new RouteResult();
                result.route = routes.isEmpty() ? 1 : routes.remove(routes.size() - 1);
                return result;
            }
            default -> {}
        }
        return order;
    }

    private Input wholesale() {
        Port port = pick(reference.ports.all().toList());
        logIn();
        return switch (random.nextInt(12)) {
            case 0 -> {
                ConsoleKill kill = new ConsoleKill();
                kill.member = port.member().number();
                kill.venue = port.venue().number();
                kill.identifiers = new int[] {port.identifiers().get(0).number()};
                kill.orders = true;
                kill.quotes = true;
                yield kill;
            }
            case 1 -> {
                MassCancel cancel = new MassCancel();
                cancel.port = port.number();
                cancel.id.set("m" + ids++);
                cancel.simple = random.nextBoolean();
                cancel.series = random.nextInt(3);
                yield cancel;
            }
            case 2 -> {
                Drop drop = new Drop();
                drop.port = port.number();
                yield drop;
            }
            case 3 -> halt(Halt.begin(), random.nextBoolean());
            case 4, 5, 6 -> halt(Halt.end(), random.nextInt(4) == 0);
            case 7 -> {
                SetPhase phase = new SetPhase();
                phase.venue = port.venue().number();
                phase.phase = pick(List.of(Phase.CLOSED, Phase.PRE_OPEN, Phase.OPENING, Phase.TRADING));
                phase.operator = "ops";
                yield phase;
            }
            case 8 -> {
                AwayMarketDown down = new AwayMarketDown();
                down.market = 1;
                yield down;
            }
            case 9 -> {
                Withdraw withdraw = new Withdraw();
                withdraw.kind = random.nextBoolean() ? NameKind.PORT : NameKind.SERIES;
                withdraw.name = withdraw.kind == NameKind.PORT ? port.name() : pick(Fixture.SERIES);
                yield withdraw;
            }
            case 10 -> {
                EndDay end = new EndDay();
                end.next = "2030-01-08";
                yield end;
            }
            default -> trading();
        };
    }

    private void logIn() {
        for (Port port : reference.ports.listed()) {
            Login login = new Login();
            login.port = port.number();
            send(login);
        }
    }

    private NewOrder order(Port port, Side side, int qty, long price) {
        NewOrder order = new NewOrder();
        order.port = port.number();
        order.id.set("o" + ids++);
        order.series = 2;
        order.side = side;
        order.qty = qty;
        order.price = price;
        order.capacity = pick(List.of(Capacity.CUSTOMER, Capacity.FIRM));
        return order;
    }

    private NewComplexOrder complex(Port port, Side side, int other, int qty, long price) {
        NewComplexOrder order = new NewComplexOrder();
        order.port = port.number();
        order.id.set("x" + ids++);
        order.side = side;
        order.qty = qty;
        order.price = price;
        order.legs.add().set(2, Side.BUY, 1);
        order.legs.add().set(other == 1 ? neighbour() : other, Side.SELL, 1);
        return order;
    }

    private int neighbour() {
        DefineSeries series = new DefineSeries();
        series.name = "QQQ300118P00400000";
        series.underlying = "QQQ";
        if (reference.series.find(series.name) == null) {
            send(series);
        }
        return reference.series.find(series.name).number();
    }

    private NewQuote quote(int series, long bid, int qty) {
        NewQuote quote = new NewQuote();
        quote.port = port("MSQF").number();
        quote.series = series == 1 ? neighbour() : series;
        quote.bid = bid;
        quote.ask = bid + 2 * Price.CENT;
        quote.bidQty = qty;
        quote.askQty = qty;
        return quote;
    }

    private static AwayQuote awayQuote(int series, long bid, int qty) {
        AwayQuote quote = new AwayQuote();
        quote.market = 1;
        quote.series = series;
        quote.bid = bid;
        quote.ask = bid + 2 * Price.CENT;
        quote.bidQty = qty;
        quote.askQty = qty;
        return quote;
    }

    private Halt halt(Halt halt, boolean limitState) {
        halt.series = limitState ? 0 : 2;
        halt.underlying = limitState ? reference.number(NameKind.CLASS, "QQQ") : 0;
        halt.limitState = limitState;
        halt.operator = "ops";
        return halt;
    }

    private void tick(int most) {
        for (int i = 0; i < most && engine.nextDeadline() <= now; i++) {
            Tick tick = new Tick();
            tick.due = now;
            send(tick);
        }
    }

    private void send(Input input) {
        Meter.units = 0;
        engine.apply(now, input);
        if (Meter.units > worst.getKey()) {
            worst = Map.entry(
                    Meter.units,
                    market + ": " + TextForm.tree(input, reference)
                            + (Meter.units < Meter.MOST_UNITS ? "" : " at " + Meter.where));
        }
    }

    private Port port(String name) {
        return reference.ports.find(name);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

package org.breakwater.cli.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.Halt;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.ports.otto.OttoClient;
import org.breakwater.ports.sqf.SqfClient;
import org.breakwater.sequencer.Exchange;
import org.breakwater.server.Server;

/** The demo's members, on the real ports, and its away markets. They act out the same few scenes over and over. */
final class Traders implements AutoCloseable {
    private static final int SERIES = 1;
    static final int PUT = 2;
    private static final int STEPS = 50;

    private final Random random = new Random(1);
    private final Exchange exchange;
    private final Map<String, InetSocketAddress> addresses;
    private final Ids ids;
    private final AwayMarketsSimulator away;

    private final FixMember alpha;
    private final OttoClient bravo;
    private final String makerPassword;
    private final boolean resumed;
    private SqfClient maker;
    private volatile int straddle;

    Traders(Server server, Passwords passwords, boolean resumed) throws IOException {
        this.resumed = resumed;
        exchange = server.exchange();
        addresses = server.addresses();
        ids = new Ids(exchange.recorded());
        away = new AwayMarketsSimulator(exchange, SERIES);
        alpha = new FixMember(address("fix"), "AFIX", passwords.generate("AFIX"), ids);
        bravo = new OttoClient(address("otto"), "BOTTO", passwords.generate("BOTTO"), "BRVO", this::onOtto);
        makerPassword = passwords.generate("MSQF");
        maker = logInMaker();
        alpha.awaitLogon();
        if (resumed) {
            // The last demo may have been stopped with the block or the halt on.
            reenter();
            command(Halt.end());
            maker.resume("XYZ");
        }
    }

    void step(int step) throws IOException {
        away.answerRoutes();
        switch (step % STEPS) {
            case 0 -> {
                scene("A market maker quotes over SQF, and members trade over FIX and OTTO");

                away.quote("BATS", 80, 130);
                away.quote("CBOE", 80, 130);
                quote(95, 105);
            }
            case 6 -> {
                scene("Better offers away: a Flash, routing, and a balance stopped by the trade range");
                quote(85, 120);
            }
            case 7 -> {
                away.quote("BATS", 80, 100);
                away.quote("CBOE", 80, 105);
                alpha.order(
                        step < STEPS && !resumed ? Demo.FLASHED_ORDER : ids.next(), Side.BUY, 200, 120 * Price.CENT);
            }
            case 11 -> {
                scene("The market maker goes silent, and loses its quotes");
                maker.fallSilent();
            }
            case 15 -> {
                maker.close();
                maker = logInMaker();
                quote(95, 105);
            }
            case 16 -> {
                scene("ALPHA pulls its Kill Switch, and staff let it back in");
                alpha.order(Side.BUY, 10, 90 * Price.CENT);
            }
            case 17 -> alpha.kill("ALFA");
            case 18 -> alpha.order(Side.BUY, 10, 90 * Price.CENT);
            case 20 -> reenter();
            case 22 -> {
                scene("ALPHA guarantees a customer a better price than the market's, in a PIM");
                alpha.pim(Side.BUY, 20, 102 * Price.CENT);
            }
            case 24 -> {
                scene("A halt: orders gather, and the series reopens at one price");
                command(Halt.begin());
                alpha.order(Side.BUY, 30, 105 * Price.CENT);
                bravo.order(ids.next(), SERIES, Side.SELL, 20, Price.DOLLAR, TimeInForce.DAY);
                quote(95, 105);
            }
            case 26 -> command(Halt.end());
            case 28 -> {
                scene("The market maker trades more than its limit in a second, and is taken out");
                quote(95, 105);
            }
            case 29 -> {
                alpha.order(Side.BUY, 100, 105 * Price.CENT);
                alpha.order(Side.SELL, 60, 95 * Price.CENT);
            }
            case 31 -> {
                scene(
                        "A straddle trades between two complex orders, and then legs in to the call's and the put's own books");
                maker.resume("XYZ");
                quote(95, 105);
                quote(PUT, 140, 150);
                bravo.addStrategy(ids.next(), "XYZ", List.of(SERIES, PUT));
            }
            case 32 -> bravo.order(ids.next(), straddle, Side.SELL, 5, 247 * Price.CENT, TimeInForce.DAY);
            case 33 -> alpha.buyStraddle(12, 255 * Price.CENT);
            case 34 -> bravo.order(ids.next(), straddle, Side.BUY, 5, 230 * Price.CENT, TimeInForce.DAY);
            case 35 -> scene("Trading goes on");
            case 8, 9, 10, 12, 13, 14, 19, 21, 23, 25, 27, 30 -> {}
            default -> trade();
        }
    }

    @Override
    public void close() throws IOException {
        try (away;
                alpha;
                bravo) {
            maker.close();
        }
    }

    private void trade() throws IOException {
        Side side = random.nextBoolean() ? Side.BUY : Side.SELL;
        long price = Price.DOLLAR + side.rank(5 * Price.CENT);
        int qty = 1 + random.nextInt(20);
        if (random.nextInt(3) == 0) {
            quote(95, 105);
        } else if (random.nextBoolean()) {
            alpha.order(side, qty, price);
        } else {
            bravo.order(ids.next(), SERIES, side, qty, price, TimeInForce.IOC);
        }
    }

    private void quote(long bidCents, long askCents) throws IOException {
        quote(SERIES, bidCents, askCents);
    }

    private void quote(int series, long bidCents, long askCents) throws IOException {
        if (!maker.isConnected()) {
            maker = logInMaker();
        }
        maker.quote(List.of(new SqfClient.Quote(series, bidCents * Price.CENT, 100, askCents * Price.CENT, 100)));
    }

    private void onOtto(byte[] message) {
        OttoClient.flashIn(message).ifPresent(this::respond);
        OttoClient.strategyIn(message).ifPresent(id -> straddle = id);
    }

    private void respond(OttoClient.Flash flash) {
        try {
            bravo.respond(ids.next(), flash, Math.min(15, flash.qty()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void command(Halt halt) {
        halt.venue = exchange.directory().number(NameKind.VENUE, "ISE");
        halt.series = SERIES;
        halt.operator = "ops";
        exchange.call(halt);
    }

    private void reenter() {
        Reentry reentry = new Reentry();
        reentry.venue = exchange.directory().number(NameKind.VENUE, "ISE");
        reentry.identifier = exchange.directory().number(NameKind.IDENTIFIER, "ALFA");
        reentry.operator = "ops";
        reentry.caller = "ALPHA's risk desk";
        exchange.submit(reentry);
    }

    private SqfClient logInMaker() throws IOException {
        return new SqfClient(address("sqf"), "MSQF", makerPassword, "123A", Duration.ofSeconds(1), message -> {});
    }

    private InetSocketAddress address(String protocol) {
        return requireNonNull(addresses.get(protocol), protocol);
    }

    private static void scene(String title) {
        System.out.println("\n== " + title);
    }
}

package org.breakwater.bench.market;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.AwayMarketDown;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.messages.input.ConsoleKill;
import org.breakwater.engine.messages.input.DefineMarket;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Drop;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Reentry;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.ports.PortSettings;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SimpleListing;

/**
 * Times what touches a whole market, and the longest of its inputs, which is how long another member may wait. The
 * exchange has its journal and every protocol's messages, but no sockets. The arguments are a scratch folder and the
 * number of series.
 *
 * <p>Each is timed the first time that it happens, since that is the only time for most of them.
 */
public final class MarketTrial {
    private static final int MAKERS = 10;
    private static final int SERIES_IN_A_CLASS = 2_000;
    private static final int SERIES_IN_A_BLOCK = 200;
    private static final int EXPIRIES = 10;
    private static final LocalDate DAY = LocalDate.of(2030, 1, 18);
    private static final LocalTime PRE_OPEN = LocalTime.NOON;

    /** The hours are so short that no session times out in them. */
    private static final LocalTime OPEN = PRE_OPEN.plusSeconds(5);

    private static final LocalTime CLOSE = OPEN.plusSeconds(5);

    private final Exchange exchange;
    private final int series;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Readings readings = new Readings();

    private MarketTrial(Exchange exchange, int series) {
        this.exchange = exchange;
        this.series = series;
    }

    public static void main(String[] arguments) throws Exception {
        int series = Integer.parseInt(arguments[1]);
        Readings.print(() -> new MarketTrial(
                        Exchange.in(Path.of(arguments[0]))
                                .listing(listing(series))
                                .publishers(everyProtocol())
                                .recordedTime(nanosAt(PRE_OPEN))
                                .start(),
                        series)
                .run());
    }

    private Readings run() {
        Login login = new Login();
        for (login.port = 1; login.port <= MAKERS; login.port++) {
            exchange.submit(login);
            quoteEverySeries(login.port);
        }
        quoteAway();
        time("opening", () -> tickAt(OPEN));
        expect("open series", series, () -> count(Book::isTrading));

        AwayMarketDown down = new AwayMarketDown();
        down.market = 1;
        time("awayDrop", () -> exchange.submit(down));
        expect("series with away quotes", 0, () -> count(book -> book.away().marketsQuoting() > 0));

        time("kill", () -> exchange.submit(killOfFirstMaker()));
        expect("quotes", (MAKERS - 1L) * series, this::restingQuotes);
        exchange.submit(reentryOfFirstMaker());
        quoteEverySeries(1);

        Drop drop = new Drop();
        drop.port = 2;
        time("loss", () -> exchange.submit(drop));
        expect("quotes", (MAKERS - 1L) * series, this::restingQuotes);

        time("close", () -> tickAt(CLOSE));
        expect("quotes", 0, this::restingQuotes);

        EndDay end = new EndDay();
        Roll roll = new Roll();
        end.next = DAY.plusDays(1).toString();
        roll.next = end.next;
        time("dayEnd", () -> exchange.submitAt(Times.midnightAfter(DAY), end));
        time("roll", () -> exchange.submit(roll));
        return readings;
    }

    private void time(String name, Runnable submit) {
        exchange.drain();
        long start = engineNanos();
        long last = start;
        long longest = 0;
        submit.run();
        for (boolean hasMore = true; hasMore; ) {
            exchange.drain();
            long now = engineNanos();
            longest = Math.max(longest, now - last);
            last = now;
            hasMore = exchange.ask(engine -> !engine.market().backlog.isEmpty());
            if (hasMore) {
                exchange.submit(new Tick());
            }
        }
        readings.put(name, (last - start) / 1e6).put(name + "Longest", longest / 1e6);
    }

    private long engineNanos() {
        return exchange.ask(engine -> ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
    }

    private static void expect(String what, long wanted, LongSupplier found) {
        if (found.getAsLong() != wanted) {
            throw new IllegalStateException("there are " + found.getAsLong() + " " + what + ", and not " + wanted);
        }
    }

    private long restingQuotes() {
        return exchange.ask(engine -> engine.market().books.restingQuotes());
    }

    private long count(Predicate<Book> which) {
        return exchange.ask(engine -> IntStream.rangeClosed(1, series)
                .mapToObj(number -> requireNonNull(
                        engine.market().books.find(engine.reference().venues.get(1), number)))
                .filter(which)
                .count());
    }

    private void quoteEverySeries(int port) {
        QuoteBlock block = new QuoteBlock();
        block.port = port;
        for (int number = 1; number <= series; number++) {
            QuoteBlock.Entry quote = block.quotes.add();
            quote.series = number;
            quote.bid = (199 - random.nextInt(4)) * Price.CENT;
            quote.bidQty = random.nextInt(1, 50);
            quote.ask = (201 + random.nextInt(4)) * Price.CENT;
            quote.askQty = random.nextInt(1, 50);
            if (block.quotes.size() == SERIES_IN_A_BLOCK || number == series) {
                exchange.submit(block);
                block.quotes.clear();
            }
        }
    }

    private void quoteAway() {
        AwayQuote quote = new AwayQuote();
        quote.market = 1;
        quote.bid = 190 * Price.CENT;
        quote.bidQty = 10;
        quote.ask = 210 * Price.CENT;
        quote.askQty = 10;
        for (quote.series = 1; quote.series <= series; quote.series++) {
            exchange.submit(quote);
        }
    }

    private void tickAt(LocalTime time) {
        Tick tick = new Tick();
        tick.due = nanosAt(time);
        exchange.submitAt(tick.due, tick);
    }

    private static ConsoleKill killOfFirstMaker() {
        ConsoleKill kill = new ConsoleKill();
        kill.member = 1;
        kill.venue = 1;
        kill.identifiers = new int[] {1};
        kill.quotes = true;
        return kill;
    }

    private static Reentry reentryOfFirstMaker() {
        Reentry reentry = new Reentry();
        reentry.identifier = 1;
        reentry.venue = 1;
        reentry.operator = "ops";
        reentry.caller = "the risk desk";
        return reentry;
    }

    /** A tenth of the series expire on the day. */
    private static List<Definition> listing(int series) {
        SimpleListing listing = new SimpleListing().venue("ISE", Rulebook.ISE, 15 * Price.CENT);
        IntStream.rangeClosed(1, MAKERS).forEach(maker -> listing.trader("MM" + maker, Protocol.SQF, "ISE"));
        for (int i = 0; i < series; i++) {
            long strike = (1 + i % SERIES_IN_A_CLASS / (2 * EXPIRIES)) * Price.DOLLAR;
            listing.series(
                    Ticks.PENNY,
                    new Osi("U" + i / SERIES_IN_A_CLASS, DAY.plusMonths(i / 2 % EXPIRIES), i % 2 == 0, strike));
        }
        List<Definition> all = new ArrayList<>(listing.definitions());
        DefineVenue venue = (DefineVenue) all.get(0);
        venue.zone = Times.ZONE.getId();
        venue.preOpen = PRE_OPEN.toNanoOfDay();
        venue.open = OPEN.toNanoOfDay();
        venue.close = CLOSE.toNanoOfDay();
        DefineMarket away = new DefineMarket();
        away.name = "AWAY";
        all.add(away);
        return all;
    }

    /** The addresses are never opened. */
    static PortSettings everyProtocol() {
        InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        return new PortSettings(
                Stream.of(Protocol.FIX, Protocol.OTTO, Protocol.SQF)
                        .collect(Collectors.toMap(Protocol::label, protocol -> new Listen(any))),
                Stream.of("top", "trade")
                        .map(kind -> new FeedSettings("ISE", kind, List.of(any), any, Optional.empty()))
                        .toList(),
                List.of());
    }

    private static long nanosAt(LocalTime time) {
        return Times.nanos(DAY.atTime(time).atZone(Times.ZONE).toInstant());
    }
}

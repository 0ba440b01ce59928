package org.breakwater.bench.market;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SimpleListing;

/**
 * The engine's time for quotes that do not come as neighbours which only rest. The exchange is as
 * {@link MarketTrial}'s. The argument is a scratch folder.
 */
public final class QuoteTrial {
    private static final int SERIES = 10_000;
    private static final int MAKERS = 100;
    private static final int BLOCK = 200;

    private final Exchange exchange;
    private final SplittableRandom random = new SplittableRandom(1);
    private final QuoteBlock block = new QuoteBlock();

    private QuoteTrial(Exchange exchange) {
        this.exchange = exchange;
    }

    public static void main(String[] arguments) throws Exception {
        SimpleListing listing = new SimpleListing().venue("ISE", Rulebook.ISE, Price.NONE);
        IntStream.rangeClosed(1, MAKERS).forEach(maker -> listing.trader("M" + maker, Protocol.SQF, "ISE"));
        for (int i = 0; i < SERIES; i++) {
            listing.series(
                    Ticks.ALL_PENNY, new Osi("U" + i / 2_000, LocalDate.of(2090, 1, 20), true, (1 + i) * Price.DOLLAR));
        }
        Readings.print(() -> new QuoteTrial(Exchange.in(Path.of(arguments[0]))
                        .listing(listing.definitions())
                        .publishers(MarketTrial.everyProtocol())
                        .start())
                .run());
    }

    private Readings run() {
        Login login = new Login();
        login.timeout = 99 * Times.SECOND;
        for (login.port = 1; login.port <= MAKERS; login.port++) {
            exchange.submit(login);
            for (int first = 1; first <= SERIES; first += BLOCK) {
                quote(login.port, IntStream.range(first, first + BLOCK), 0);
            }
        }
        return new Readings()
                .put("single", nanosEach(1_000_000, 1, port -> quote(port, random.ints(1, 1, SERIES + 1), 0)))
                .put("scattered", nanosEach(10_000, BLOCK, port -> quote(port, random.ints(BLOCK, 1, SERIES + 1), 0)))
                .put("neighbours", nanosEach(10_000, BLOCK, port -> quote(port, neighbours(), 0)))
                .put("crossing", nanosEach(1_000, BLOCK, port -> quote(port, neighbours(), 6)));
    }

    /** The first half warms up. */
    private double nanosEach(int blocks, int quotes, IntConsumer send) {
        long start = 0;
        for (int i = 0; i < 2 * blocks; i++) {
            start = i == blocks ? engineNanos() : start;
            send.accept(1 + i % MAKERS);
            if (i * quotes % 2_000 == 0) {
                exchange.drain();
            }
        }
        return (double) (engineNanos() - start) / blocks / quotes;
    }

    private long engineNanos() {
        exchange.drain();
        return exchange.ask(engine -> ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
    }

    private IntStream neighbours() {
        int first = 1 + random.nextInt(SERIES - BLOCK);
        return IntStream.range(first, first + BLOCK);
    }

    /** Each has its middle up to so many cents from a dollar. */
    private void quote(int port, IntStream series, int astray) {
        block.port = port;
        block.quotes.clear();
        series.forEach(number -> {
            int middle = 100 + random.nextInt(-astray, astray + 1);
            QuoteBlock.Entry quote = block.quotes.add();
            quote.series = number;
            quote.bid = (middle - 1 - random.nextInt(4)) * Price.CENT;
            quote.ask = (middle + 1 + random.nextInt(4)) * Price.CENT;
            quote.bidQty = random.nextInt(1, 50);
            quote.askQty = random.nextInt(1, 50);
        });
        exchange.submit(block);
    }
}

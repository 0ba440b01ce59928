package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.fix.FixClient;
import org.breakwater.ports.otto.OttoClient;
import org.breakwater.ports.sqf.SqfClient;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class LoadIT {
    private static final long MINUTE = 60 * Times.SECOND;

    @TempDir
    Path folder;

    @Test
    void aClientWithTheShortestTimeoutOutlastsAMinuteOfFullLoadOnTheOtherPorts() throws Exception {
        Path config = Jar.init(folder, "BFIX", "BOTTO", "MSQF");
        AtomicLong replies = new AtomicLong();
        AtomicLong reports = new AtomicLong();
        try (Jar.Running exchange = Jar.start(config, folder.resolve("data"));
                OttoClient otto = new OttoClient(
                        exchange.address("otto"), "BOTTO", "secret", "BRVO", report -> reports.incrementAndGet());
                FixClient fix = new FixClient(exchange.address("fix"), "BFIX", "ISE", "secret");
                SqfClient maker = new SqfClient(
                        exchange.address("sqf"),
                        "MSQF",
                        "secret",
                        "123A",
                        Duration.ofMillis(100),
                        reply -> replies.incrementAndGet())) {
            long end = System.nanoTime() + MINUTE;
            ExecutorService threads = Executors.newCachedThreadPool();
            Future<Long> byOtto = threads.submit(() -> floodOtto(otto, end));
            Future<Long> byFix = threads.submit(() -> floodFix(fix, end));

            while (System.nanoTime() - end < 0) {
                maker.quote(List.of(new SqfClient.Quote(2, 95 * Price.CENT, 10, 105 * Price.CENT, 10)));
                LockSupport.parkNanos(100 * Times.MILLISECOND);
                assertThat(maker.isConnected())
                        .as("the market maker is logged in")
                        .isTrue();
            }

            System.out.printf(
                    "%,d OTTO orders, %,d FIX orders, %,d quote replies%n", byOtto.get(), byFix.get(), replies.get());
            assertThat(reports.get()).isGreaterThan(byOtto.get());
            assertThat(replies.get()).isPositive();
            threads.shutdownNow();
        }
    }

    private static long floodOtto(OttoClient otto, long end) throws IOException {
        long orders = 0;
        while (System.nanoTime() - end < 0) {
            otto.order(Long.toString(++orders), 1, Side.BUY, 1, Price.DOLLAR, TimeInForce.IOC);
        }
        return orders;
    }

    private static long floodFix(FixClient fix, long end) throws IOException {
        long orders = 0;
        while (System.nanoTime() - end < 0) {
            fix.order(Long.toString(++orders), Osi.parse("XYZ300118C00100000"), Side.SELL, 1, Price.DOLLAR);
        }
        return orders;
    }
}

package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MidnightTest {
    private final AtomicLong clock = new AtomicLong(Times.parseTime("2030-01-08T04:59:59Z"));

    @Test
    void sessionsEndWithTheDayAndAnOrderThatOutlivesItIsStillTheirs(@TempDir Path folder) throws Exception {
        try (LiveExchange live = new LiveExchange(folder, List.of(), List.of(), builder -> builder.clock(clock::get))) {
            FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
            RawSoup bravo = live.soup("otto", "BOTTO");
            alpha.order("kept", 2, 10, "1.10", "59=1|1=ACCT");
            alpha.order("today", 2, 5, "1.20");
            alpha.expect("150=0|11=kept");
            alpha.expect("150=0|11=today");
            bravo.send(49, OttoPortTest.SHORT_ORDER + "29u8=1100000 37u2=4");
            alpha.expect("150=1|11=kept|14=4");
            bravo.skip(3);

            clock.addAndGet(2 * Times.SECOND);
            live.exchange.catchUp();

            alpha.expect("35=8|11=today|151=0");
            alpha.expect("35=5");
            assertThat(Stream.generate(() -> next(bravo))
                            .takeWhile(Objects::nonNull)
                            .map(packet -> (char) packet[0]))
                    .endsWith('Z');
            assertThat(live.exchange.day().name()).isEqualTo("2030-01-08");

            FixTrader tomorrow = live.fix("AFIX").connect(live.address("fix"), "108=30");
            tomorrow.expect("35=A|34=1");

            // Yesterday's id is free again.
            live.soup("otto", "BOTTO").send(49, OttoPortTest.SHORT_ORDER + "29u8=1100000 37u2=6");
            tomorrow.expect("150=2|11=kept|1=ACCT|14=10|6=1.1");
        }
    }

    private static byte[] next(RawSoup client) {
        try {
            return client.next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

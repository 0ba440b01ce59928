package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

            Future<List<Map<Integer, String>>> read = alpha.readToTheEnd();
            clock.addAndGet(2 * Times.SECOND);
            live.exchange.catchUp();

            assertThat(read.get())
                    .extracting(message -> message.get(35), message -> message.get(11), message -> message.get(151))
                    .containsExactly(tuple("8", "today", "0"), tuple("5", null, null));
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

    @Test
    void aComplexOrderThatOutlivesTheDayKeepsItsLegsAndItsStrategyIsAnnouncedAgain(@TempDir Path folder)
            throws Exception {
        try (LiveExchange live = new LiveExchange(folder, List.of(), List.of(), builder -> builder.clock(clock::get))) {
            live.quoteTwoCalls();
            FixTrader alpha = live.fix("BFIX").logOn(live.address("fix"));
            String leg = "|600=XYZ|608=OC|611=20300118|623=1";
            alpha.sendInOrder(
                    "AB",
                    "11=v|21=1|167=MLEG|38=14|40=2|44=1.10|59=1|204=0|60=" + FixTrader.now(0)
                            + "|555=2|654=low|564=O|612=100|624=1" + leg + "|654=high|564=C|612=105|624=2" + leg);
            live.awaitInJournal("> complexFilled");

            Future<?> read = alpha.readToTheEnd();
            clock.addAndGet(2 * Times.SECOND);
            live.exchange.catchUp();
            read.get();
            FixTrader tomorrow = live.fix("BFIX").logOn(live.address("fix"));
            RawSoup maker = live.connect("otto").logIn("MOTTO", live.password("MOTTO"), 1, "");
            maker.expectOf("s", "24u4=1000000001 30u4=1 39u4=3");
            maker.send(49, OttoPortTest.SHORT_ORDER + "1a4=123A 5u4=1000000001 27a1=S 29u8=1100000 37u2=4");

            tomorrow.expect("150=2|11=v|654=low|77=O|31=2.10|14=14|6=2.1");
            tomorrow.expect("150=2|11=v|654=high|77=C|31=1.00|14=14|6=1");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFillThatAFixMemberWasAwayForIsSentOnALaterDayAndOnlyOnce(boolean runsOverMidnight, @TempDir Path folder)
            throws Exception {
        try (LiveExchange live = new LiveExchange(folder, List.of(), List.of(), builder -> builder.clock(clock::get))) {
            FixTrader alpha = live.fix("AFIX").logOn(live.address("fix"));
            alpha.order("kept", 2, 10, "1.10", "59=1");
            alpha.order("expires", 2, 10, "1.20");
            alpha.send("35=5");
            live.awaitInJournal("> loggedOff");
            live.soup("otto", "BOTTO").send(49, OttoPortTest.SHORT_ORDER + "29u8=1100000 37u2=4");
            live.awaitInJournal("> traded");

            for (int days = 0; days < 2; days++) {
                passADay(live, runsOverMidnight);
            }
            IoUtil.delete(live.data().resolve("streams").toFile(), false);
            live.restart();
            alpha = live.fix("AFIX").connect(live.address("fix"), "108=30");
            alpha.expect("35=A|34=2");
            alpha.expect("34=1|43=Y|97=Y|150=1|11=kept|32=4");

            Future<?> read = alpha.readToTheEnd();
            passADay(live, runsOverMidnight);
            read.get();
            live.fix("AFIX").connect(live.address("fix"), "108=30").expect("35=A|34=1");
        }
    }

    @Test
    void aFillThatAHungMemberWasWrittenIsSentAgainTheNextDay(@TempDir Path folder) throws Exception {
        try (LiveExchange live = new LiveExchange(folder, List.of(), List.of(), builder -> builder.clock(clock::get))) {
            FixTrader hung = live.fix("AFIX").logOn(live.address("fix"));
            hung.order("kept", 2, 10, "1.10", "59=1");
            hung.expect("150=0");
            live.soup("otto", "BOTTO").send(49, OttoPortTest.SHORT_ORDER + "29u8=1100000 37u2=4");
            live.awaitInJournal("> traded");

            clock.addAndGet(2 * Times.SECOND);
            live.exchange.catchUp();

            FixTrader tomorrow = live.fix("AFIX").connect(live.address("fix"), "108=30|141=Y");
            tomorrow.expect("35=A|34=1");
            tomorrow.expect("34=2|97=Y|150=1|11=kept|32=4");
        }
    }

    private void passADay(LiveExchange live, boolean running) throws Exception {
        clock.addAndGet(86_400 * Times.SECOND);
        if (running) {
            live.exchange.catchUp();
        } else {
            live.restart();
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

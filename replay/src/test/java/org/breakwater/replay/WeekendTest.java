package org.breakwater.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.journal.Day;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** New York's clocks go forward on Sunday 10 March 2030. */
class WeekendTest {
    private static final String FILE = """
            venues:
              ISE:
                rulebook: ise
                schedule: {preOpen: "07:00", open: "09:30", close: "16:00"}
            classes:
              XYZ: {ticks: penny, series: [XYZ301220C00100000]}
            members:
              ALPHA:
                mnemonics: {ALFA: [ISE], ALFB: [ISE]}
                ports: {AFIX: {protocol: fix, venue: ISE, identifiers: [ALFA, ALFB]}}
              MAKER:
                badges: {123A: [ISE]}
                ports: {MSQF: {protocol: sqf, venue: ISE, identifiers: [123A]}}
            """;

    private final AtomicLong clock = new AtomicLong();

    @TempDir
    Path folder;

    Exchange exchange;

    @AfterEach
    void stop() {
        exchange.close();
    }

    @Test
    void aGtcOrderAndABlockOutliveAWeekendOnWhichTheClocksChange() throws Exception {
        restartAt("2030-03-08T13:00:00Z");
        logIn("AFIX");
        assertThat(buy("gtc", "ALFA", TimeInForce.GTC, 100)).contains("accepted");
        buy("day", "ALFA", TimeInForce.DAY, 95);
        Kill kill = new Kill();
        kill.identifier = exchange.directory().number(NameKind.IDENTIFIER, "ALFB");
        send("AFIX", kill);

        restartAt("2030-03-08T14:29:59Z");
        assertThat(passTo("2030-03-08T14:30:00Z")).contains("phase: opening");
        assertThat(passTo("2030-03-08T21:00:00Z"))
                .contains("phase: closed", "id: day")
                .doesNotContain("id: gtc");

        assertThat(passTo("2030-03-09T16:00:00Z")).doesNotContain("phase");
        restartAt("2030-03-10T16:00:00Z");
        restartAt("2030-03-11T13:29:59Z");

        logIn("AFIX");
        assertThat(buy("blocked", "ALFB", TimeInForce.DAY, 95)).contains("rejected", "reason: killed");
        logIn("MSQF");
        NewQuote quote = new NewQuote();
        quote.series = 1;
        quote.bid = 90 * Price.CENT;
        quote.ask = Price.DOLLAR;
        quote.bidQty = 10;
        quote.askQty = 10;
        assertThat(send("MSQF", quote)).doesNotContain("traded");
        assertThat(passTo("2030-03-11T13:30:00Z")).contains("phase: opening");
        // With one market maker, and that not the Primary, the series waits five seconds.
        assertThat(passTo("2030-03-11T13:30:05Z")).contains("traded", "buyer: gtc");
        exchange.close();

        assertThat(Day.findIn(data()))
                .map(Day::name)
                .containsExactly("2030-03-08", "2030-03-09", "2030-03-10", "2030-03-11");
        assertEachDayVerifiesAlone();
    }

    @Test
    void aCrashBetweenTheRollAndTheNextFolderLosesNothing() throws Exception {
        restartAt("2030-03-08T15:00:00Z");
        logIn("AFIX");
        buy("gtc", "ALFA", TimeInForce.GTC, 100);
        passTo("2030-03-09T05:00:01Z");
        exchange.close();
        Files.move(exchange.day().folder(), folder.resolve("never made"));
        Files.move(data().resolve("latest-2030-03-09"), data().resolve("latest-2030-03-08"));

        restartAt("2030-03-11T12:00:00Z");

        logIn("AFIX");
        CancelOrder cancel = new CancelOrder();
        cancel.id.set("gtc");
        assertThat(send("AFIX", cancel)).contains("cancelled");
        exchange.close();
        assertEachDayVerifiesAlone();
    }

    private void assertEachDayVerifiesAlone() throws IOException {
        for (Day day : Day.findIn(data())) {
            Path alone = Files.createDirectory(folder.resolve("only " + day.name()));
            Files.move(day.folder(), alone.resolve(day.name()));
            Verdict verdict = Verifier.verify(Day.findIn(alone).get(0), done -> {});
            assertThat(verdict.difference()).isEmpty();
            assertThat(verdict.inputs()).isPositive();
            assertThat(verdict.unrecorded()).isZero();
        }
    }

    private Path data() {
        return folder.resolve("data");
    }

    private void restartAt(String time) throws Exception {
        if (exchange != null) {
            exchange.close();
        }
        clock.set(Times.parseTime(time));
        exchange = Exchange.in(data())
                .listing(ExchangeFile.read(Files.writeString(folder.resolve("exchange.yaml"), FILE))
                        .definitions())
                .clock(clock::get)
                .start();
    }

    /** The events of the time that passes. */
    private String passTo(String time) {
        long from = exchange.recorded();
        clock.set(Times.parseTime(time));
        exchange.catchUp();
        return eventsAfter(from);
    }

    private void logIn(String port) {
        send(port, new Login());
    }

    private String buy(String id, String identifier, TimeInForce tif, int cents) {
        NewOrder order = new NewOrder();
        order.id.set(id);
        order.identifier = exchange.directory().number(NameKind.IDENTIFIER, identifier);
        order.series = 1;
        order.qty = 5;
        order.price = cents * Price.CENT;
        order.tif = tif;
        return send("AFIX", order);
    }

    private String send(String port, PortInput input) {
        long from = exchange.recorded();
        input.port = exchange.directory().number(NameKind.PORT, port);
        exchange.call(input);
        exchange.drain();
        return eventsAfter(from);
    }

    private String eventsAfter(long sequence) {
        StringBuilder events = new StringBuilder();
        for (Day day : Day.findIn(data())) {
            try (DayReader reader = new DayReader(day)) {
                while (reader.next()) {
                    if (reader.sequence() > sequence) {
                        reader.forEachEvent(event -> events.append(new TextForm().yaml(event, reader.reference()))
                                .append('\n'));
                    }
                }
            }
        }
        return events.toString();
    }
}

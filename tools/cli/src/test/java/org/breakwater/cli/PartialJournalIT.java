package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import net.openhft.chronicle.queue.reader.ChronicleReader;
import org.agrona.IoUtil;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SimpleListing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three days, each with an order named for its date, of which parts are then taken away. */
@Tag("slow")
class PartialJournalIT {
    @TempDir
    Path folder;

    Path data;

    @BeforeEach
    void record() throws Exception {
        data = folder.resolve("data");
        AtomicLong clock = new AtomicLong(Times.parseTime("2030-01-07T15:00:00Z"));
        try (Exchange exchange = Exchange.in(data)
                .clock(clock::get)
                .listing(new SimpleListing()
                        .venue("ISE", Rulebook.ISE, Price.NONE)
                        .series(Ticks.PENNY, Osi.parse("XYZ300118C00100000"))
                        .trader("ALFA", Protocol.FIX, "ISE")
                        .definitions())
                .start()) {
            for (int day = 7; day <= 9; day++) {
                Login login = new Login();
                login.port = 1;
                exchange.call(login);
                for (String part : List.of("early", "late")) {
                    NewOrder order = new NewOrder();
                    order.port = 1;
                    order.series = 1;
                    order.qty = 1;
                    order.price = Price.DOLLAR;
                    order.side = Side.BUY;
                    order.id.set(part + day);
                    exchange.call(order);
                    exchange.call(new TakeSnapshot());
                    Jar.await(() -> exchange.day().snapshots().sequences().contains(exchange.recorded()));
                }
                clock.addAndGet(day < 9 ? 24 * 3_600 * Times.SECOND : 0);
                exchange.catchUp();
            }
        }
    }

    @Test
    @Execution(CONCURRENT)
    void everyDayAskedForIsCoveredWhetherOrNotItIsArchived() throws Exception {
        String dump = Jar.run("dump", data).assertFine().out();
        String verdicts = Jar.run("verify", data).assertFine().out();

        assertThat(Jar.run("archive", data).assertFine().out())
                .contains("Archived " + data.resolve("2030-01-08"), "Left " + data.resolve("2030-01-09"));
        Jar.run("archive", data.resolve("2030-01-09")).assertMistake("is not finished");

        assertThat(Jar.run("dump", data).assertFine().out()).isEqualTo(dump);
        assertThat(Jar.run("verify", data).assertFine().out()).isEqualTo(verdicts);
        assertThat(Jar.run("dump", data, "--from", "2030-01-08", "--to", "2030-01-08", "--kind", "accepted")
                        .assertFine()
                        .out())
                .contains("early8", "late8")
                .doesNotContain("late7", "early9");
        assertThat(Jar.run("state", data, "--at", "2030-01-08", "--orders")
                        .assertFine()
                        .out())
                .contains("late8");
        Jar.run("report", data, "--out", folder.resolve("all.html")).assertFine();
        assertThat(folder.resolve("all.html"))
                .content()
                .contains("2030-01-07 to 2030-01-09", "early7", "early8", "early9");
        assertThat(Jar.run(
                                "extract",
                                data,
                                "--from",
                                "2030-01-07",
                                "--kind",
                                "accepted",
                                "--out",
                                folder.resolve("days.yaml"))
                        .assertFine()
                        .out())
                .hasLineCount(3);
    }

    @Test
    @Execution(CONCURRENT)
    void aMissingDayIsNamedByEachCommandThatIsAskedForIt() throws Exception {
        IoUtil.delete(data.resolve("2030-01-08").toFile(), false);
        Path report = folder.resolve("report.html");

        for (String call : List.of(
                "dump",
                "what-if --flash 1s",
                "explain --order early9",
                "state --at 2030-01-08T12:00",
                "report --out " + report)) {
            Jar.Result result = Jar.run(
                    Stream.concat(Stream.of(call.split(" ")), Stream.of(data)).toArray());
            assertThat(result.status() + " " + result.err())
                    .as(call)
                    .startsWith("1 ")
                    .contains("the day 2030-01-08 is missing");
        }
        assertThat(report).content().contains("early7", "early9", "the day 2030-01-08 is missing");
        assertThat(Jar.run("dump", data, "--from", "2030-01-09").assertFine().err())
                .isEmpty();
        assertThat(Jar.run("state", data).assertFine().err()).isEmpty();
    }

    @Test
    @Execution(CONCURRENT)
    void damageIsNamedAndTheDayGoesOnFromItsNextSnapshot() throws Exception {
        Path file = data.resolve("2030-01-08/inputs")
                .toFile()
                .listFiles()[0]
                .toPath()
                .resolve("19700101F.cq4");
        byte[] bytes = Files.readAllBytes(file);
        bytes[new String(bytes, ISO_8859_1).indexOf("early8")] ^= 1;
        Files.write(file, bytes);

        Jar.Result dump = Jar.run("dump", data, "--kind", "accepted");
        assertThat(dump.status()).isEqualTo(1);
        assertThat(dump.err()).hasLineCount(1).contains(file.toString(), "checksum");
        assertThat(dump.out()).contains("late7", "late8", "early9").doesNotContain("early8");
        Jar.Result archive = Jar.run("archive", data);
        assertThat(archive.status()).isEqualTo(1);
        assertThat(Day.findIn(data)).map(Day::isArchived).containsExactly(true, false, false);
        assertThat(Jar.run("verify", data).out()).contains("2030-01-07: ", "2030-01-09: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inputs", "events"})
    @Execution(CONCURRENT)
    void aCopyThatTookOneLogEarlierThanTheRestIsReadAsFarAsItIsWhole(String log) throws Exception {
        Path day = data.resolve("2030-01-09");
        long earlier = new Day(day).snapshots().sequences().get(1);
        Jar.run("backup", data, "--to", folder.resolve("earlier"), "--last-input", earlier)
                .assertFine();
        IoUtil.delete(day.resolve(log).toFile(), false);
        Files.move(folder.resolve("earlier/2030-01-09").resolve(log), day.resolve(log));

        for (String call : List.of("dump", "state --orders", "explain --order early9")) {
            Jar.Result result = Jar.run(Stream.concat(Stream.of(call.split(" ")), Stream.of(day))
                            .toArray())
                    .assertFine();
            assertThat(result.out()).as(call).contains("early9");
        }
        assertThat(Jar.run("dump", day).err()).contains("is whole up to input " + earlier, "Its " + log);
        assertThat(Jar.run("verify", day).status()).isEqualTo(1);
    }

    @Test
    @Execution(CONCURRENT)
    void chroniclesOwnReaderReadsAnExport() throws Exception {
        Path queue = folder.resolve("queue");
        Jar.run("export", data, "--kind", "accepted", "--out", queue).assertFine();
        List<String> lines = new ArrayList<>();

        new ChronicleReader().withBasePath(queue).withMessageSink(lines::add).execute();

        assertThat(lines)
                .filteredOn(line -> line.contains("entry:"))
                .hasSize(6)
                .first()
                .asString()
                .containsPattern("(?s)seq: \\d+.*order: \\{.*id: early7.*price: \"?1.00.*accepted");
    }
}

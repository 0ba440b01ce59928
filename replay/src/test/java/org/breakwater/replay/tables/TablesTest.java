package org.breakwater.replay.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.FilledAway;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.journal.Day;
import org.breakwater.replay.RecordedDay;
import org.breakwater.replay.Recordings;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    /** One order trades with two members and is routed. Then one of its trades is busted, and the other adjusted. */
    private static final String STEPS = """
        - order: {port: BFIX, id: "=1+1", side: sell, qty: 4, price: 1.00}
        - quote: {port: MSQF, bid: 0.50, bidQty: 1, ask: 1.00, askQty: 3}
        - awayQuote: {market: BATS, ask: 1.05, askQty: 5}
        - order: {port: AFIX, identifier: ALFA, id: "007", side: buy, qty: 12, price: 1.05}
        - wait: 1s
        - routeResult: {route: 1, filled: 5}
        - order: {port: AFIX, id: "007", side: buy, qty: 1, price: 0.50}
        - order: {port: BFIX, id: "12", side: sell, qty: 3, price: 0.50, tif: ioc}
        - wait: 1s
        - bust: {trade: 1, operator: ops, reason: "@fat, finger", trades: [{trade: 1, venue: ISE, series: XYZ300118C00100000, price: 1.00, qty: 4, parties: [{port: AFIX, identifier: ALFA, side: buy}, {port: BFIX, identifier: BRVO, side: sell}]}]}
        - adjust: {trade: 2, price: 0.95, operator: ops, reason: obvious, trades: [{trade: 2, venue: ISE, series: XYZ300118C00100000, price: 1.00, qty: 3, parties: [{port: AFIX, identifier: ALFA, side: buy}, {port: MSQF, identifier: 123A, side: sell}]}]}
        """;

    @TempDir
    Path folder;

    @Test
    void aMembersTradesAreItsOwnAndNoOthers() throws Exception {
        Day day = Recordings.ofSteps(STEPS, folder);

        assertThat(trades(day, of(NameKind.MEMBER, "BRAVO"), null))
                .containsExactly("1 ISE 4 1.00 busted", "3 ISE 1 0.50 null");
        assertThat(trades(day, of(NameKind.MEMBER, "MAKER"), null))
                .containsExactly("2 ISE 3 0.95 adjusted", "3 ISE 1 0.50 null");
        assertThat(trades(day, of(NameKind.IDENTIFIER, "ALFA"), null))
                .containsExactly("1 ISE 4 1.00 busted", "2 ISE 3 0.95 adjusted", "null BATS 5 1.05 null");
        assertThat(trades(day, new Filters(Map.of(), Optional.of("12"), Set.of()), null))
                .containsExactly("3 ISE 1 0.50 null");
        assertThat(trades(day, new Filters(Map.of(), Optional.empty(), Set.of("busted")), null))
                .hasSize(1);
        assertThat(trades(day, of(NameKind.SERIES, "XYZ 18 Jan 30 100 C"), null))
                .hasSize(4);
        assertThat(trades(day, of(NameKind.SERIES, "XYZ 18 Jan 30 100 P"), null))
                .isEmpty();
    }

    @Test
    void aBustShowsThoughItCameAfterTheWindow() throws Exception {
        Day day = Recordings.ofSteps(STEPS, folder);
        assertThat(trades(
                        day,
                        of(NameKind.MEMBER, "BRAVO"),
                        Long.toString(day.events().end() - 2)))
                .contains("1 ISE 4 1.00 busted");
    }

    @Test
    void membersTextStaysTextInASpreadsheetAndIsUntouchedInJson() throws Exception {
        Day day = Recordings.ofSteps(STEPS, folder);

        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(written(day, TableFormat.CSV)))
                .getRecords();
        assertThat(rows).extracting(row -> row.get("sellId")).containsExactly("'=1+1", "123A", "", "12");
        assertThat(rows.get(0).toMap())
                .containsEntry("buyId", "'007")
                .containsEntry("reason", "'@fat, finger")
                .containsEntry("price", "1.00");
        assertThat(rows.get(2).get("trade")).isEmpty();
        assertThat(written(day, TableFormat.JSONL))
                .contains("\"sellId\":\"=1+1\"", "\"trade\":null,\"venue\":\"BATS\"")
                .hasLineCount(4);
        assertThat(written(day, TableFormat.TABLE))
                .contains("2030-01-07 10:00:00")
                .hasLineCount(5);
    }

    @Test
    void statisticsLeaveOutWhatWasBustedAndCountAnAdjustedPrice() throws Exception {
        Day day = Recordings.ofSteps(STEPS, folder);

        assertThat(stats(day, Filters.NONE))
                .contains(
                        "class,XYZ,2,4,335.00,,,5,4,,,,",
                        "member,ALPHA,1,3,285.00,3,0,5,4,,,,",
                        "member,MAKER,2,4,335.00,1,3,0,0,,,,",
                        "rejects,duplicate-id,,,,,,,,1,,,",
                        "removals,ioc,,2,,,,,,1,,,",
                        "messages,order,,,,,,,,4,1.33,2,2030-01-07T15:00:00");
        assertThat(stats(day, of(NameKind.MEMBER, "BRAVO")))
                .contains("member,BRAVO,1,1,50.00,0,1,0,4", "messages,order,,,,,,,,2,")
                .doesNotContain("ALPHA", "MAKER", "duplicate-id");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void anyWindowHasARowForEachTradeAndAwayFillInIt(long seed) throws Exception {
        Day day = Recordings.random(seed, 3_000, folder);
        List<Long> recorded = new ArrayList<>();
        RecordedDay.in(folder)
                .get(0)
                .forEach(entry -> entry.events().stream()
                        .filter(event ->
                                entry.sequence() >= 1_000 && (event instanceof Traded || event instanceof FilledAway))
                        .forEach(event -> recorded.add(entry.sequence())));
        List<Long> rows = new ArrayList<>();
        Trades.forEach(Window.of(day, "1000", null), Filters.NONE, trade -> rows.add(trade.sequence()));
        assertThat(rows).isNotEmpty().isEqualTo(recorded);
    }

    private static Filters of(NameKind kind, String name) {
        return new Filters(Map.of(kind, name), Optional.empty(), Set.of());
    }

    private static List<String> trades(Day day, Filters filters, String to) {
        List<String> rows = new ArrayList<>();
        Trades.forEach(
                Window.of(day, null, to),
                filters,
                trade -> rows.add(Stream.of("trade", "venue", "qty", "price", "status")
                        .map(column -> String.valueOf(trade.row().get(column)))
                        .collect(Collectors.joining(" "))));
        return rows;
    }

    private static String written(Day day, TableFormat format) throws Exception {
        StringWriter out = new StringWriter();
        try (Table table = format.ofTrades(out)) {
            Trades.forEach(Window.of(day, null, null), Filters.NONE, trade -> table.add(trade.row()));
        }
        return out.toString();
    }

    private static String stats(Day day, Filters filters) throws Exception {
        Stats stats = new Stats(filters);
        stats.add(Window.of(day, null, null));
        StringWriter out = new StringWriter();
        stats.write(TableFormat.CSV, out);
        return out.toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MAR1",
                "1-Mar",
                "SEPT2",
                "Jan 30",
                "12:30 PM",
                "1AM",
                "2030-01-07",
                "2030-01-07T10:00",
                "1E5",
                "TRUE",
                "#N/A",
                "\u20ac5",
                "\uff1d1+1",
                " =1"
            })
    void textThatASpreadsheetWouldChangeGetsAnApostrophe(String id) throws IOException {
        assertThat(cellOf(id)).isEqualTo("'" + id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MAR", "MARK1", "MAR300118P00100000", "123A1", "a;b", "2030-01-07T15:00:00.5Z"})
    void otherTextIsLeftAlone(String id) throws IOException {
        assertThat(cellOf(id)).isEqualTo(id);
    }

    @Test
    void noFormulaFollowsASemicolonATabOrALineBreak() throws IOException {
        assertThat(cellOf("a;=40+2;\t@b\n -c;\"+d")).isEqualTo("a;'=40+2;\t'@b\n' -c;'\"+d");
    }

    private static String cellOf(String text) throws IOException {
        StringWriter out = new StringWriter();
        try (Table table = TableFormat.CSV.table(List.of("id"), out)) {
            table.add(Map.of("id", text));
        }
        return CSVFormat.RFC4180
                .parse(new StringReader(out.toString()))
                .getRecords()
                .get(1)
                .get(0);
    }
}

package org.breakwater.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.ComplexDay;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.WideDay;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.DefineMember;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.TakeSnapshot;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DropCopyTest {
    private static final Pattern TAG = Pattern.compile("\\|(\\d+)=([^|]*)");

    @TempDir
    Path folder;

    @Test
    void itCopiesEveryPortAndVenueAndCanDoNothing() throws Exception {
        try (LiveExchange live = new LiveExchange(folder)) {
            live.exchange.call(Fixture.dropCopy("MDROP", "MAKER"));
            FixTrader desk = live.fix("MDROP").logOn(live.address("fix"));
            live.quoteTwoCalls();
            live.soup("otto", "MOTTON").send(96, OttoPortTest.LONG_ORDER + "1a4=123A 71a1=O 77a1");
            desk.expect("35=8|150=0|57=123A|11=L1|109=MOTTON|207=NOM|204=4|439=77|76=88|1=ACCT|77=C");

            live.fix("AFIX").logOn(live.address("fix")).order("b1", 1, 4, "2.10");
            assertThat(desk.expect("150=1|57=123B|17=T1S|54=2|31=2.10|32=4|151=6|204=5|9730=1|1506=1")
                            .values())
                    .doesNotContain("ALFA", "b1");

            desk.order("own", 1, 1, "1.00", "50=123A");
            desk.expect("150=8|11=own");
            desk.sendInOrder("UDA", "1770=k|1772=1|1324=D|1671=1|1691=123A|1693=59");
            desk.expect("35=UDB|1882=2");
            live.soup("otto", "MOTTO").send(26, "0a1=K 1a4=123A 5a16=k 21a4=123A 25a1=A");
            desk.expect("35=B|148=KILL SWITCH|57=123A");
            desk.expect("35=B|148=KILL SWITCH|57=123A");
            live.reenter("123A");
            desk.expect("35=B|148=RE-ENTRY ENABLED");

            desk.close();
            live.awaitInJournal("> loggedOff: { port: MDROP, reason: dropped");
            assertThat(live.journal())
                    .noneMatch(line -> line.startsWith("> cancelled") || line.startsWith("> quotesPurged"));
        }
    }

    @Test
    void onlyItsClearingMemberMayCopyAnotherMember() throws Exception {
        try (LiveExchange live = new LiveExchange(folder)) {
            assertThat(live.exchange.call(Fixture.dropCopy("SPY", "BRAVO", "ALFA")))
                    .singleElement()
                    .extracting(event -> ((Rejected) event).text)
                    .asString()
                    .contains("ALFA belongs to ALPHA");
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void itsFillsLessItsBustsAreTheJournalsAfterACrash(long seed) throws Exception {
        DefineMember clearer = new DefineMember();
        clearer.name = "CLEAR";
        List<Definition> drops = List.of(
                clearer,
                Fixture.dropCopy("ADROP", "ALPHA", "ALFA"),
                Fixture.dropCopy("MDROP", "MAKER"),
                Fixture.dropCopy("CDROP", "CLEAR"));
        Map<String, String> journal = new TreeMap<>();
        List<EventSink> sinks = new ArrayList<>();
        Engine model = WideDay.engine(event -> sinks.forEach(sink -> sink.onEvent(event)));
        ComplexDay day = new ComplexDay(seed, model.reference(), false);
        sinks.add(day);
        sinks.add(event -> note(event, model.reference(), journal));
        Path crashed;
        try (Restarted live = new Restarted(folder.resolve("data"), builder -> builder.listing(WideDay.listing()))) {
            drops.forEach(each -> {
                model.apply(day.now(), each);
                live.exchange.submitAt(day.now(), each);
            });
            for (int i = 1; i <= 4_000; i++) {
                Input input = day.next();
                model.apply(day.now(), input);
                live.exchange.submitAt(day.now(), input);
                if (i == 2_000) {
                    live.exchange.call(new TakeSnapshot());
                }
            }
            live.exchange.drain();
            crashed = Restarted.copy(folder.resolve("data"), folder.resolve("crashed"));
        }
        List<String> sent;
        try (Restarted resumed = new Restarted(crashed)) {
            sent = resumed.everythingSent();
        }

        Map.of("ADROP", "ALFA", "MDROP", "123A|123B", "CDROP", "\\w+").forEach((port, identifiers) -> {
            Map<String, String> expected = new TreeMap<>(journal);
            expected.values().removeIf(fill -> !fill.matches("(" + identifiers + ") .*"));
            List<Map<String, String>> reports = sent.stream()
                    .filter(line -> line.startsWith(port + " ") && line.contains("|35=8|") && !line.contains("|150=8|"))
                    .map(line -> TAG.matcher(line)
                            .results()
                            .collect(Collectors.toMap(tag -> tag.group(1), tag -> tag.group(2))))
                    .toList();
            assertThat(reports)
                    .allMatch(report -> report.get("57").matches(identifiers)
                            && report.get("39").matches("[01245]"))
                    .extracting(report -> report.get("17"))
                    .doesNotHaveDuplicates();
            assertThat(standingIn(reports)).isNotEmpty().isEqualTo(expected);
        });
    }

    private static void note(Event event, Directory names, Map<String, String> fills) {
        if (event instanceof Traded trade) {
            fills.put(
                    trade.trade + " 1",
                    names.name(NameKind.IDENTIFIER, trade.buyIdentifier) + " " + trade.qty + " "
                            + Price.format(trade.price));
            fills.put(
                    trade.trade + " 2",
                    names.name(NameKind.IDENTIFIER, trade.sellIdentifier) + " " + trade.qty + " "
                            + Price.format(trade.price));
        } else if (event instanceof Ruled ruled) {
            Stream.of(" 1", " 2")
                    .forEach(side -> fills.compute(
                            ruled.trade + side,
                            (key, fill) -> ruled.newPrice == Price.NONE
                                    ? null
                                    : fill.replaceFirst("\\S+$", Price.format(ruled.newPrice))));
        }
    }

    /** By ExecID, as a member's engine would keep them. */
    private static Map<String, String> standingIn(List<Map<String, String>> reports) {
        Map<String, Map<String, String>> fills = new HashMap<>();
        for (Map<String, String> report : reports) {
            if (report.get("20").equals("1")) {
                assertThat(fills.remove(report.get("19")))
                        .as("the fill that %s cancels", report)
                        .isNotNull();
            } else if (report.containsKey("1506")) {
                fills.put(report.get("17"), report);
            }
        }
        return fills.values().stream()
                .collect(Collectors.toMap(
                        fill -> fill.get("1506") + " " + fill.get("54"),
                        fill -> fill.get("57") + " " + fill.get("32") + " " + fill.get("31")));
    }
}

package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.journal.Day;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.ports.otto.OttoPortTest;
import org.breakwater.ports.soup.RawSoup;
import org.breakwater.sequencer.DayReader;

/** A client on each protocol that trades until it is cut off, and remembers all that it was ever sent. */
final class Witnesses {
    private static final int WINDOW = 20;

    /** What a resend may change. */
    private static final Set<Integer> RESEND_TAGS = Set.of(9, 10, 43, 52, 122);

    private final Map<String, String> passwords;
    private final Map<String, List<byte[]>> streams = new ConcurrentHashMap<>();
    private final Map<Integer, Map<Integer, String>> reports = new HashMap<>();
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final Set<String> trading = ConcurrentHashMap.newKeySet();
    private final AtomicLong ids = new AtomicLong();
    private final AtomicLong compared = new AtomicLong();
    private List<String> lastOrders = List.of();
    private String ottoSession = "";
    private FixTrader fix;
    private String fixDay = "";

    Witnesses(Map<String, String> passwords) {
        this.passwords = passwords;
    }

    /**
     * Near midnight FIX cannot tell which day it will log on to, so it starts its numbers again then, and the time
     * after.
     */
    List<Future<?>> trade(Jar.Running exchange, ExecutorService threads, String day, boolean nearMidnight) {
        trading.clear();
        boolean reset = nearMidnight || !day.equals(fixDay);
        fixDay = nearMidnight ? "" : day;
        return List.of(
                threads.submit(() -> untilCutOff(() -> otto(exchange))),
                threads.submit(() -> untilCutOff(() -> sqf(exchange))),
                threads.submit(() -> untilCutOff(() -> fix(exchange, reset))));
    }

    boolean allAreTrading() {
        return trading.size() == 3;
    }

    String compareWith(List<Day> days) {
        Set<String> journaled = new HashSet<>();
        for (Day day : days) {
            try (DayReader reader = new DayReader(day)) {
                while (reader.next()) {
                    if (reader.input() instanceof QuoteBlock block) {
                        assertThat(journaled.add("q" + block.quotes.get(0).quoteId))
                                .as("a quote, only once")
                                .isTrue();
                    }
                    reader.forEachEvent(event -> assertThat(
                                    !(event instanceof Accepted order) || journaled.add(order.id.toString()))
                            .as("an order, only once")
                            .isTrue());
                }
            }
        }
        assertThat(acknowledged.stream().filter(id -> !journaled.contains(id)))
                .as("acknowledged, and lost")
                .isEmpty();
        assertThat(acknowledged.stream().map(id -> id.charAt(0)).distinct()).containsExactlyInAnyOrder('o', 'q', 'f');
        assertThat(compared).hasPositiveValue();
        return "%,d acknowledged, and %,d messages sent again and compared, over %d days"
                .formatted(acknowledged.size(), compared.get(), days.size());
    }

    private interface Session {
        void run() throws IOException;
    }

    private static void untilCutOff(Session session) {
        try {
            session.run();
        } catch (IOException killed) {
            // That is how every session ends.
        }
    }

    /** What was sent and never answered is sent again, as OTTO allows. */
    private void otto(Jar.Running exchange) throws IOException {
        try (RawSoup client = new RawSoup(exchange.address("otto")).logIn("BOTTO", passwords.get("BOTTO"), 1, "")) {
            Reader reader = new Reader(client, "otto");
            List<String> again = reader.session.equals(ottoSession) ? lastOrders : List.of();
            ottoSession = reader.session;
            for (String id : again) {
                order(client, id);
            }
            while (true) {
                lastOrders = Stream.generate(() -> "o" + ids.incrementAndGet())
                        .limit(WINDOW)
                        .toList();
                for (String id : lastOrders) {
                    order(client, id);
                }
                while (!acknowledged.contains(lastOrders.get(WINDOW - 1))) {
                    byte[] packet = reader.next();
                    if (packet[1] == 'b') {
                        acknowledged.add(new String(packet, 26, 16, US_ASCII).strip());
                    }
                }
                trading.add("otto");
                LockSupport.parkNanos(5 * Times.MILLISECOND);
            }
        }
    }

    /** Buys from the market maker and from FIX, now and then. */
    private static void order(RawSoup client, String id) throws IOException {
        client.send(
                49, OttoPortTest.SHORT_ORDER + "37u2=1 39a1=I 9a16=" + id + (id.endsWith("0") ? " 29u8=1050000" : ""));
    }

    private void sqf(Jar.Running exchange) throws IOException {
        try (RawSoup client = new RawSoup(exchange.address("sqf")).logIn("MSQF", passwords.get("MSQF"), 1, "")) {
            Reader reader = new Reader(client, "sqf");
            while (true) {
                long id = ids.incrementAndGet();
                client.send(53, "0a2=QM 2a4=123A 22u2=1 24u8=" + id + " 32u4=1 44u4=10500 48u4=3 52a1=N");
                while (reader.next()[1] != 'Q') {}
                acknowledged.add("q" + id);
                trading.add("sqf");
                LockSupport.parkNanos(Times.MILLISECOND);
            }
        }
    }

    /**
     * Asks for everything again at each Logon. Philadelphia itself gives up on a number that goes back, and fills any
     * gap before it goes on.
     */
    private void fix(Jar.Running exchange, boolean reset) throws IOException {
        String day = fixDay;
        if (reset) {
            fix = new FixTrader("BFIX", "ISE", passwords.get("BFIX"));
            reports.clear();
        }
        try (FixTrader trader = fix.connect(exchange.address("fix"), reset ? "108=30|141=Y" : "108=30")) {
            fixDay = "";
            nextOverFix();
            fixDay = day;
            trader.send("35=2|7=1|16=0");
            while (true) {
                String id = "f" + ids.incrementAndGet();
                trader.order(id, 2, 1, "1.00", "59=" + (id.endsWith("0") ? 0 : 3));
                // If the exchange asks for a resend, the gap fill that answers it may swallow this order.
                while (!nextOverFix().get(35).equals("2") && !acknowledged.contains(id)) {}
                if (acknowledged.contains(id)) {
                    trading.add("fix");
                }
            }
        }
    }

    private Map<Integer, String> nextOverFix() throws IOException {
        Map<Integer, String> message = fix.next();
        if (message == null) {
            throw new EOFException();
        }
        int number = Integer.parseInt(message.get(34));
        if (message.get(35).equals("4")) {
            assertThat(IntStream.range(number, Integer.parseInt(message.get(36)))
                            .filter(reports::containsKey))
                    .as("reports that a gap fill skips")
                    .isEmpty();
        } else if (message.get(35).equals("2")) {
            // Philadelphia does not answer one that comes after a gap of its own, as it does when both sides have lost
            // messages.
            fix.sendBytes(new String(
                    FixTrader.framed("8=FIX.4.2|35=4|34=%1$s|43=Y|49=BFIX|52=%2$s|56=ISE|122=%2$s|123=Y|36=%3$d|"
                            .formatted(message.get(7), FixTrader.now(0), fix.nextOut)),
                    US_ASCII));
        } else if (message.get(35).equals("8")) {
            Map<Integer, String> report = new HashMap<>(message);
            report.keySet().removeAll(RESEND_TAGS);
            Map<Integer, String> before = reports.putIfAbsent(number, report);
            assertThat(report).isEqualTo(before == null ? report : before);
            assertThat(report.get(150)).as("%s", report).isNotEqualTo("8");
            compared.addAndGet(before == null ? 0 : 1);
            if (report.get(150).equals("0")) {
                acknowledged.add(report.get(11));
            }
        }
        return message;
    }

    /** Reads a SoupBinTCP stream from its first message, and holds it to what that stream had before. */
    private final class Reader {
        final String session;
        private final RawSoup client;
        private final List<byte[]> stream;
        private int position;

        Reader(RawSoup client, String protocol) {
            this.client = client;
            session = client.accepted.substring(0, 10);
            assertThat(client.accepted.substring(10).strip()).isEqualTo("1");
            stream = streams.computeIfAbsent(protocol + session, unused -> new ArrayList<>());
        }

        byte[] next() throws IOException {
            byte[] packet = client.next();
            if (packet == null || packet[0] == 'Z') {
                throw new EOFException();
            }
            if (packet[0] == 'S' && position++ < stream.size()) {
                assertThat(packet).as("message %d of %s", position, session).isEqualTo(stream.get(position - 1));
                compared.incrementAndGet();
            } else if (packet[0] == 'S') {
                stream.add(packet);
            }
            return packet;
        }
    }
}

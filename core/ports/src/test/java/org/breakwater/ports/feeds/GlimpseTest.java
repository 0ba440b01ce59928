package org.breakwater.ports.feeds;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.ComplexDay;
import org.breakwater.engine.Engine;
import org.breakwater.engine.Fixture;
import org.breakwater.engine.WideDay;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Durability;
import org.breakwater.ports.PortSettings;
import org.breakwater.ports.Ports;
import org.breakwater.ports.WholeStreams;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.soup.RawSoup;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlimpseTest {
    private static final InetSocketAddress ANY = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private record Snapshot(List<byte[]> messages, int next) {}

    @ParameterizedTest
    @ValueSource(strings = {"depth", "top"})
    void aSnapshotUnderLoadHoldsJustWhatTheFeedHadSaidBeforeItsNumber(String kind, @TempDir Path folder)
            throws Exception {
        List<Snapshot> snapshots = new ArrayList<>();
        List<byte[]> live;
        try (DatagramSocket subscriber = new DatagramSocket(ANY)) {
            PortSettings settings = settingsOf(kind, subscriber);
            try (Exchange exchange = start(folder, WideDay.listing(), settings);
                    Ports ports = Ports.start(exchange, settings, Passwords.beside(folder.resolve("exchange.yaml")))) {
                AtomicBoolean enough = new AtomicBoolean();
                CompletableFuture<Void> load = CompletableFuture.runAsync(() -> trade(exchange, enough));
                while (snapshots.stream().map(Snapshot::next).distinct().count() < 25) {
                    snapshots.add(take(ports.addresses().get("ISE." + kind + ".glimpse")));
                }
                enough.set(true);
                load.join();
                exchange.drain();
                live = WholeStreams.upTo(
                        snapshots.get(snapshots.size() - 1).next - 1,
                        exchange.day().name(),
                        ports.addresses().get("ISE." + kind));
            }
        }
        for (Snapshot snapshot : snapshots) {
            List<byte[]> said = live.subList(0, snapshot.next - 1);
            assertThat(typesOf(snapshot.messages)).matches("S+m+H+[^SmH]*");
            assertThat(knownFrom(kind, snapshot.messages)).isEqualTo(knownFrom(kind, said));
        }
        assertThat(snapshots).anyMatch(snapshot -> !typesOf(snapshot.messages).endsWith("H"));
    }

    @Test
    @Tag("slow")
    void clientsThatNeverReadGiveWayToOneThatDoes(@TempDir Path folder) throws Exception {
        List<Definition> listing = new ArrayList<>(WideDay.listing());
        DefineSeries model = (DefineSeries) listing.stream()
                .filter(DefineSeries.class::isInstance)
                .findFirst()
                .orElseThrow();
        // The directory must be more than a socket's buffers hold.
        for (int strike = 1; strike <= 100_000; strike++) {
            DefineSeries series = new DefineSeries();
            series.name = "BIG990116C%08d".formatted(strike * 10);
            series.underlying = model.underlying;
            listing.add(series);
        }
        List<RawSoup> idle = new ArrayList<>();
        try (DatagramSocket subscriber = new DatagramSocket(ANY)) {
            PortSettings settings = settingsOf("top", subscriber);
            try (Exchange exchange = start(folder, listing, settings);
                    Ports ports = Ports.start(exchange, settings, Passwords.beside(folder.resolve("exchange.yaml")))) {
                InetSocketAddress glimpse = ports.addresses().get("ISE.top.glimpse");
                while (idle.size() < 8) {
                    idle.add(new RawSoup(glimpse).logIn("idle", "", 1, ""));
                }
                assertThat(take(glimpse).messages).hasSizeGreaterThan(200_000);
                for (RawSoup client : idle) {
                    client.close();
                }
            }
        }
    }

    private static PortSettings settingsOf(String kind, DatagramSocket subscriber) {
        return new PortSettings(
                Map.of(),
                List.of(new FeedSettings(
                        "ISE",
                        kind,
                        List.of((InetSocketAddress) subscriber.getLocalSocketAddress()),
                        ANY,
                        Optional.empty(),
                        Optional.of(ANY))),
                List.of());
    }

    private static Exchange start(Path folder, List<Definition> listing, PortSettings settings)
            throws BadDefinitionException {
        return Exchange.in(folder.resolve("data"))
                .durability(Durability.OS)
                .listing(listing)
                .recordedTime(Fixture.START)
                .publishers(settings)
                .start();
    }

    private static void trade(Exchange exchange, AtomicBoolean enough) {
        List<EventSink> sinks = new ArrayList<>();
        Engine model = WideDay.engine(event -> sinks.forEach(sink -> sink.onEvent(event)));
        ComplexDay day = new ComplexDay(1, model.reference(), false);
        sinks.add(day);
        while (!enough.get()) {
            Input input = day.next();
            model.apply(day.now(), input);
            exchange.submitAt(day.now(), input);
        }
    }

    private static Snapshot take(InetSocketAddress address) throws IOException {
        try (RawSoup client = new RawSoup(address).logIn("anyone", "", 1, "")) {
            List<byte[]> messages = new ArrayList<>();
            byte[] packet = client.next();
            for (; packet[1] != 'M'; packet = client.next()) {
                messages.add(Arrays.copyOfRange(packet, 1, packet.length));
            }
            assertThat(packet).hasSize(22);
            return new Snapshot(messages, Integer.parseInt(new String(packet, 2, 20, US_ASCII).strip()));
        }
    }

    /** The system events, which series are trading, and the entries or the best prices of those. */
    private static List<Object> knownFrom(String kind, List<byte[]> messages) throws MalformedException {
        DepthBook book = new DepthBook();
        Map<List<Object>, List<Long>> tops = new HashMap<>();
        for (byte[] message : messages) {
            List<TopQuote> quotes = kind.equals("top") ? TopQuote.in(message) : List.of();
            if (quotes.isEmpty()) {
                book.hear(message);
            }
            quotes.forEach(quote -> tops.put(
                    List.of(quote.instrument(), quote.side()),
                    List.of(quote.price(), quote.size(), quote.customerSize())));
        }
        tops.entrySet()
                .removeIf(top -> top.getValue().get(1) == 0
                        || book.states.get((Integer) top.getKey().get(0)) != 'T');
        return List.of(
                messages.stream()
                        .filter(message -> message[0] == 'S')
                        .map(message -> message[11])
                        .toList(),
                book.states,
                book.entries,
                tops);
    }

    private static String typesOf(List<byte[]> messages) {
        return messages.stream().map(message -> Character.toString(message[0])).collect(Collectors.joining());
    }
}

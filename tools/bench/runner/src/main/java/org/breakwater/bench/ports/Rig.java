package org.breakwater.bench.ports;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.breakwater.bench.Limits;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.ports.PortSettings;
import org.breakwater.ports.Ports;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.ports.otto.OttoClient;
import org.breakwater.ports.sqf.SqfClient;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.SimpleListing;

/** An exchange with its ports on loopback. Its members are threads of the same process. */
public final class Rig implements AutoCloseable {
    static final Osi OPTION = Osi.parse("XYZ400120C00100000");
    static final int PORTS_OF_A_KIND = 4;

    public final Exchange exchange;
    private final Passwords passwords;
    private final Ports ports;

    public Rig(Path scratch, Exchange.Builder settings, Protocol... protocols)
            throws BadDefinitionException, IOException {

        passwords = Passwords.beside(scratch.resolve("exchange.yaml"));
        Listen any = new Listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        PortSettings listen = new PortSettings(
                Stream.of(protocols).collect(Collectors.toMap(Protocol::label, protocol -> any)), List.of(), List.of());
        exchange = settings.publishers(listen).start();
        ports = Ports.start(exchange, listen, passwords);
    }

    /** One series, and four members on each protocol, which are named for it: O1, S1, F1 and so on. */
    static Exchange.Builder smallMarket(Path scratch) {
        SimpleListing listing =
                new SimpleListing().venue("ISE", Rulebook.ISE, Price.DOLLAR).series(Ticks.ALL_PENNY, OPTION);
        for (Protocol protocol : List.of(Protocol.OTTO, Protocol.SQF, Protocol.FIX)) {
            IntStream.rangeClosed(1, PORTS_OF_A_KIND)
                    .forEach(number -> listing.trader(nameOf(protocol, number), protocol, "ISE"));
        }
        return Exchange.in(scratch.resolve("data")).listing(Limits.addedTo(listing.definitions(), "ISE"));
    }

    static String nameOf(Protocol protocol, int number) {
        return protocol.name().substring(0, 1) + number;
    }

    public SqfClient marketMaker(String name, Duration timeout, Consumer<byte[]> listener) throws IOException {
        return new SqfClient(addressOf(Protocol.SQF), name, passwords.generate(name), name, timeout, listener);
    }

    OttoClient ottoMember(String name, Consumer<byte[]> listener) throws IOException {
        return new OttoClient(addressOf(Protocol.OTTO), name, passwords.generate(name), name, listener);
    }

    /** Its requests are IOC orders that find nothing to trade with, or on SQF blocks of one quote. */
    Requester requester(Protocol protocol, int number, Runnable onAnswer) throws IOException, InterruptedException {
        String name = nameOf(protocol, number);
        if (protocol == Protocol.FIX) {
            return new FixRequester(addressOf(protocol), name, passwords.generate(name), onAnswer);
        }
        Consumer<byte[]> listener = message -> {
            if (message[0] == (protocol == Protocol.OTTO ? 'b' : 'Q')) {
                onAnswer.run();
            }
        };
        if (protocol == Protocol.OTTO) {
            OttoClient client = ottoMember(name, listener);
            return id -> client.order(Long.toString(id), 1, Side.BUY, 1, Price.DOLLAR, TimeInForce.IOC);
        }
        SqfClient client = marketMaker(name, Duration.ofSeconds(15), listener);
        return id -> client.quote(
                List.of(new SqfClient.Quote(1, Price.DOLLAR + id % 7 * Price.CENT, 10, 2 * Price.DOLLAR, 10)));
    }

    @Override
    public void close() {
        try (exchange) {
            ports.close();
        }
    }

    private InetSocketAddress addressOf(Protocol protocol) {
        return requireNonNull(ports.addresses().get(protocol.label()));
    }
}

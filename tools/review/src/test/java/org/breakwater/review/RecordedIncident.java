package org.breakwater.review;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.breakwater.journal.Day;
import org.breakwater.journal.Durability;
import org.breakwater.replay.scenario.Scenario;
import org.breakwater.sequencer.Exchange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A short day with a trade, a range cancel, a halt, a kill and a lost session, and a review of it. */
abstract class RecordedIncident {
    static final String MARKUP = "<img src=x>";

    private static final String STEPS = """
        - quote: {port: MSQF, bid: 0.90, bidQty: 10, ask: 1.00, askQty: 4}
        - order: {port: BFIX, id: "<img src=x>", side: sell, qty: 6, price: 1.10}
        - order: {port: BFIX, id: far, side: sell, qty: 9, price: 1.40}
        - wait: 2s
        - order: {port: AFIX, identifier: ALFA, id: sweep-7, side: buy, qty: 25, price: 1.50}
        - wait: 2s
        - halt: {underlying: ABC, operator: ops}
        - consoleKill: {member: BRAVO, venue: ISE, identifiers: [BRVO], orders: true, operator: ops, caller: desk}
        - drop: {port: MSQF}
        """;

    @TempDir
    Path folder;

    ReviewServer server;

    @BeforeEach
    void record() throws Exception {
        Path exchangeFile =
                Path.of("../../replay/src/test/scenarios/exchange.yaml").toAbsolutePath();
        Scenario scenario = Scenario.read(Files.writeString(
                folder.resolve("steps.yaml"),
                "exchange: " + exchangeFile + "\nseries: XYZ300118C00100000\nsteps:\n" + STEPS));
        try (Exchange exchange = Exchange.in(folder.resolve("data"))
                .durability(Durability.OS)
                .recordedTime(scenario.startNanos())
                .start()) {
            scenario.run(exchange::submitAt);
        }
        server = serve("127.0.0.1", Optional.empty());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    ReviewServer serve(String host, Optional<ReviewServer.Login> login) throws IOException {
        return new ReviewServer(
                () -> Day.findIn(folder.resolve("data")), new InetSocketAddress(host, 0), login, next -> {});
    }

    String url() {
        return "http://127.0.0.1:" + server.address().getPort();
    }
}

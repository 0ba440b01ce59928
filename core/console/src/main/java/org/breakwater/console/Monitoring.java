package org.breakwater.console;

import io.javalin.config.RoutesConfig;
import io.micrometer.core.instrument.FunctionTimer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.breakwater.console.board.Board;
import org.breakwater.console.board.Follower;
import org.breakwater.sequencer.Exchange;

/** {@code /health} and {@code /metrics}. Anyone may read them, so they name no member. */
final class Monitoring {
    private final Meters meters = new Meters();
    private final Optional<Supplier<Standing>> node;
    private final Exchange exchange;

    Monitoring(Exchange exchange, Follower follower, Optional<Supplier<Standing>> node) {
        this.exchange = exchange;
        this.node = node;
        node.ifPresent(standing -> Standing.addTo(meters, standing));
        meters.inputs(exchange, Exchange::recorded);
        meters.counter("rejects", "Inputs and quotes refused", follower, each -> each.read(Board::rejects));
        meters.counter("kills", "Identifiers blocked, one for each venue", follower, each -> each.read(Board::kills));
        meters.gauge(
                "ring.depth",
                "Slots of the ring that wait for the engine",
                () -> exchange.load().waiting());
        meters.gauge("sessions", "Ports that are logged in", () -> follower.read(Board::sessions));
        meters.gauge(
                "console.lag",
                "Inputs that the console's pages do not show yet",
                () -> Math.max(0, exchange.recorded() - follower.read(Board::sequence)));
        meters.gauge(
                "disk.free.bytes",
                "Room left on the journal's disk",
                () -> exchange.day().folder().toFile().getUsableSpace());
        FunctionTimer.builder(
                        "breakwater.sync",
                        exchange,
                        each -> each.load().syncs(),
                        each -> each.load().syncNanos(),
                        TimeUnit.NANOSECONDS)
                .description("Forcing inputs to disk")
                .register(meters.registry);
    }

    void addTo(RoutesConfig server) {
        meters.addTo(server);
        server.get("/health", http -> {
            boolean up = !exchange.stopped().isDone();
            String status = up ? "ok" : "stopped";
            http.status(up ? 200 : 503)
                    .json(node.map(standing -> standing.get().health(status))
                            .orElse(Map.of("status", status, "inputs", exchange.recorded())));
        });
    }
}

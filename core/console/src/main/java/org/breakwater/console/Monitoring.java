package org.breakwater.console;

import io.javalin.config.RoutesConfig;
import io.micrometer.core.instrument.FunctionTimer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.breakwater.console.board.Board;
import org.breakwater.sequencer.Exchange;

/** {@code /health} and {@code /metrics}. Anyone may read them, so they name no member. */
final class Monitoring {
    private final Meters meters = new Meters();
    private final Optional<Supplier<Standing>> node;
    private final Exchange exchange;

    Monitoring(Exchange exchange, Optional<Supplier<Standing>> node) {
        this.exchange = exchange;
        this.node = node;
        node.ifPresent(standing -> Standing.addTo(meters, standing));
        meters.inputs(exchange, Exchange::recorded);
        meters.counter(
                "rejects",
                "Inputs and quotes refused",
                exchange,
                each -> Board.of(each).rejects());
        meters.counter(
                "kills",
                "Identifiers blocked, one for each venue",
                exchange,
                each -> Board.of(each).kills());
        meters.gauge(
                "ring.depth",
                "Slots of the ring that wait for the engine",
                () -> exchange.load().waiting());
        meters.gauge(
                "sessions",
                "Ports that are logged in",
                () -> exchange.ask(engine -> engine.reference()
                        .ports
                        .all()
                        .filter(engine::isLoggedIn)
                        .count()));
        meters.gauge("console.lag", "Always 0, since pages ask the engine itself", () -> 0);
        meters.gauge(
                "journal.damaged",
                "1 if the older part of today's journal has been found damaged",
                () -> exchange.damage().isPresent() ? 1 : 0);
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
            Map<String, Object> health =
                    new LinkedHashMap<>(node.map(standing -> standing.get().health(status))
                            .orElse(Map.of("status", status, "inputs", exchange.recorded())));
            exchange.damage().ifPresent(damage -> health.put("damaged", true));
            http.status(up ? 200 : 503).json(health);
        });
    }
}

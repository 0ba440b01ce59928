package org.breakwater.console;

import io.javalin.config.RoutesConfig;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.breakwater.console.board.Board;
import org.breakwater.console.board.Follower;
import org.breakwater.sequencer.Exchange;

/** {@code /health} and {@code /metrics}. Anyone may read them, so they name no member. */
final class Monitoring {
    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Exchange exchange;

    Monitoring(Exchange exchange, Follower follower) {
        this.exchange = exchange;
        counter("inputs", "Inputs processed, since the journal began", exchange, Exchange::recorded);
        counter("rejects", "Inputs and quotes refused", follower, each -> each.read(Board::rejects));
        counter("kills", "Identifiers blocked, one for each venue", follower, each -> each.read(Board::kills));
        gauge(
                "ring.depth",
                "Slots of the ring that wait for the engine",
                () -> exchange.load().waiting());
        gauge("sessions", "Ports that are logged in", () -> follower.read(Board::sessions));
        gauge(
                "console.lag",
                "Inputs that the console's pages do not show yet",
                () -> Math.max(0, exchange.recorded() - follower.read(Board::sequence)));
        gauge(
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
                .register(meters);
    }

    void addTo(RoutesConfig server) {
        server.get(
                "/metrics",
                http -> http.contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(meters.scrape()));
        server.get("/health", http -> {
            boolean up = !exchange.stopped().isDone();
            http.status(up ? 200 : 503).json(Map.of("status", up ? "ok" : "stopped", "inputs", exchange.recorded()));
        });
    }

    private <T> void counter(String name, String description, T source, ToDoubleFunction<T> count) {
        FunctionCounter.builder("breakwater." + name, source, count)
                .description(description)
                .register(meters);
    }

    private void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder("breakwater." + name, value).description(description).register(meters);
    }
}

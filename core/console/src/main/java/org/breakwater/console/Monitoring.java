package org.breakwater.console;

import io.javalin.config.RoutesConfig;
import io.micrometer.core.instrument.FunctionTimer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.breakwater.console.access.Gate;
import org.breakwater.console.access.Role;
import org.breakwater.console.board.Board;
import org.breakwater.sequencer.EngineShare;
import org.breakwater.sequencer.Exchange;

/** {@code /health} and {@code /metrics}. Anyone may read them, so they name no member. */
final class Monitoring {
    private final Meters meters = new Meters();

    /** These name members, and so are only for operators. */
    private final Meters ofMembers = new Meters();

    private final Optional<Supplier<NodeStatus>> node;
    private final Exchange exchange;

    private final Supplier<Vitals> vitals;
    private final List<Reading> readings;

    Monitoring(Exchange exchange, ConsoleSettings settings) {
        this.exchange = exchange;
        node = settings.node();
        readings = settings.readings();
        vitals = () -> Vitals.of(exchange);
        node.ifPresent(status -> NodeStatus.addTo(meters, status));
        Vitals.addTo(meters, vitals);
        readings.forEach(
                each -> meters.gauge(each.name(), each.description(), each.value(), each.label(), each.labelValue()));
        meters.histogram(
                "order_latency_seconds", "From an order's arrival until its answer may be sent", exchange.latencies());
        ofMembers.shares(exchange.shares());
        meters.gauge(
                "members.over.share",
                "Members whose ports are being held back",
                () -> exchange.shares().all().filter(EngineShare::isOver).count());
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

        FunctionTimer.builder(
                        "breakwater.sync",
                        exchange,
                        each -> each.load().syncs(),
                        each -> each.load().syncNanos(),
                        TimeUnit.NANOSECONDS)
                .description("Forcing inputs to disk")
                .register(meters.registry);
    }

    void addTo(RoutesConfig server, Gate gate) {
        meters.addTo(
                server,
                http -> gate.tokenHolderOf(http)
                                .filter(user -> user.role() == Role.OPERATOR)
                                .isPresent()
                        ? ofMembers.registry.scrape()
                        : "");
        server.get("/health", http -> {
            List<String> failingFeeds = readings.stream()
                    .filter(each -> each.name().equals(Reading.FEED_UP)
                            && each.value().get().intValue() == 0)
                    .map(Reading::labelValue)
                    .toList();
            String status = exchange.stopped().isDone() ? "stopped" : failingFeeds.isEmpty() ? "ok" : "degraded";
            Map<String, Object> health = vitals.get().health(status);
            if (!failingFeeds.isEmpty()) {
                health.put("failingFeeds", failingFeeds);
            }
            node.map(Supplier::get).ifPresent(now -> now.addTo(health));
            http.status(status.equals("ok") ? 200 : 503).json(health);
        });
    }
}

package org.breakwater.console;

import io.javalin.config.RoutesConfig;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** What {@code /metrics} serves. */
final class Meters {
    final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    <T> void counter(String name, String description, T source, ToDoubleFunction<T> count) {
        FunctionCounter.builder("breakwater." + name, source, count)
                .description(description)
                .register(registry);
    }

    <T> void inputs(T source, ToDoubleFunction<T> count) {
        counter("inputs", "Inputs processed, since the journal began", source, count);
    }

    void gauge(String name, String description, Supplier<Number> value, String... tags) {
        Gauge.builder("breakwater." + name, value)
                .description(description)
                .tags(tags)
                .register(registry);
    }

    void addTo(RoutesConfig server) {
        server.get(
                "/metrics",
                http -> http.contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(registry.scrape()));
    }
}

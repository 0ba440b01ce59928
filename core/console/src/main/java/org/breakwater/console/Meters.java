package org.breakwater.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.prometheus.metrics.model.registry.Collector;
import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.breakwater.sequencer.EngineShares;
import org.breakwater.sequencer.Latencies;

/** What {@code /metrics} serves. */
final class Meters {
    final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    <T> void counter(String name, String description, T source, ToDoubleFunction<T> count) {
        FunctionCounter.builder("breakwater." + name, source, count)
                .description(description)
                .register(registry);
    }

    /** Micrometer's own histogram would have to be told of each order, on the engine's thread. */
    void histogram(String name, String description, Latencies latencies) {
        double[] bounds = DoubleStream.concat(
                        Latencies.BOUNDS_NANOS.stream().mapToDouble(nanos -> nanos / 1e9),
                        DoubleStream.of(Double.POSITIVE_INFINITY))
                .toArray();
        Collector collector = () -> HistogramSnapshot.builder()
                .name("breakwater_" + name)
                .help(description)
                .dataPoint(HistogramSnapshot.HistogramDataPointSnapshot.builder()
                        .classicHistogramBuckets(ClassicHistogramBuckets.of(bounds, latencies.counts()))
                        .sum(latencies.sumNanos() / 1e9)
                        .build())
                .build();
        latencies.start();
        registry.getPrometheusRegistry().register(collector);
    }

    /** Members may be listed at any time, so these are gathered at each scrape. */
    void shares(EngineShares shares) {
        Collector collector = () -> {
            CounterSnapshot.Builder all = CounterSnapshot.builder()
                    .name("breakwater_member_engine_seconds")
                    .help("The engine's time that each member's inputs have taken");
            shares.all()
                    .forEach(share -> all.dataPoint(CounterSnapshot.CounterDataPointSnapshot.builder()
                            .labels(Labels.of("member", share.member.name()))
                            .value(share.seconds())
                            .build()));
            return all.build();
        };
        registry.getPrometheusRegistry().register(collector);
    }

    void gauge(String name, String description, Supplier<Number> value, String... tags) {
        Gauge.builder("breakwater." + name, value)
                .description(description)
                .tags(tags)
                .register(registry);
    }

    void addTo(RoutesConfig server) {
        addTo(server, http -> "");
    }

    /** With whatever more a request may be shown. */
    void addTo(RoutesConfig server, Function<Context, String> more) {
        server.get(
                "/metrics",
                http -> http.contentType("text/plain; version=0.0.4; charset=utf-8")
                        .result(registry.scrape() + more.apply(http)));
    }
}

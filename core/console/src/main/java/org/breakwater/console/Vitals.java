package org.breakwater.console;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.breakwater.journal.Day;
import org.breakwater.sequencer.Exchange;
import org.breakwater.sequencer.ExchangeClock;

/**
 * What {@code /health} and {@code /metrics} show of any process that keeps a journal, whether it leads or not.
 *
 * @param skewNanos how far the exchange's time is ahead of the system's clock
 * @param day absent until a new node's journal has begun
 */
public record Vitals(long inputs, long skewNanos, Optional<Day> day, boolean damaged) {
    static Vitals of(Exchange exchange) {
        return new Vitals(
                exchange.recorded(),
                ExchangeClock.skewOf(exchange.now()),
                Optional.of(exchange.day()),
                exchange.damage().isPresent());
    }

    Map<String, Object> health(String status) {
        Map<String, Object> health = new LinkedHashMap<>();
        health.put("status", status);
        health.put("inputs", inputs);
        health.put("clockSkewSeconds", skewSeconds());
        if (damaged) {
            health.put("damaged", true);
        }
        return health;
    }

    static void addTo(Meters meters, Supplier<Vitals> vitals) {
        meters.counter("inputs", "Inputs processed, since the journal began", vitals, each -> each.get().inputs);
        meters.gauge(
                "clock.skew.seconds",
                "How far the exchange's time is ahead of the system's clock",
                () -> vitals.get().skewSeconds());
        meters.gauge(
                "journal.damaged",
                "1 if the older part of today's journal has been found damaged",
                () -> vitals.get().damaged ? 1 : 0);
        meters.gauge(
                "disk.free.bytes",
                "Room left on the journal's disk",
                () -> vitals.get().ofDay(day -> day.folder().toFile().getUsableSpace()));
        meters.gauge(
                "snapshot.age.seconds",
                "Time since the last snapshot was written",
                () -> vitals.get().ofDay(Vitals::snapshotSeconds));
        meters.gauge(
                "snapshot.age.inputs",
                "Inputs since the last snapshot, which a restart would replay",
                () -> vitals.get().ofDay(day -> Math.max(0, vitals.get().inputs - lastSnapshotOf(day))));
    }

    private double skewSeconds() {
        return Math.round(skewNanos / 1e6) / 1e3;
    }

    private double ofDay(ToDoubleFunction<Day> reading) {
        return day.map(reading::applyAsDouble).orElse(Double.NaN);
    }

    private static double snapshotSeconds(Day day) {
        long written = day.snapshots().file(lastSnapshotOf(day)).toFile().lastModified();
        return Math.max(0, System.currentTimeMillis() - written) / 1e3;
    }

    private static long lastSnapshotOf(Day day) {
        return day.snapshots().sequences().stream().reduce(0L, Math::max);
    }
}

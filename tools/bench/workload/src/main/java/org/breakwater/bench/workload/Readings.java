package org.breakwater.bench.workload;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.HdrHistogram.Histogram;

/** What a trial measured. It is the last line that the trial's process prints. */
public final class Readings {
    private final Map<String, Double> values = new LinkedHashMap<>();

    public static Readings parse(String line) {
        Readings readings = new Readings();
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(line)
                .results()
                .forEach(pair -> readings.put(pair.group(1), Double.parseDouble(pair.group(2))));
        return readings;
    }

    /** Runs a trial and ends the process. So does a failure on any thread, which the others would otherwise outlive. */
    public static void print(Callable<Readings> trial) throws Exception {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println(thread.getName() + " failed");
            failure.printStackTrace(System.err);
            Runtime.getRuntime().halt(1);
        });
        System.out.println(trial.call());
        Runtime.getRuntime().halt(0);
    }

    public Readings put(String name, double value) {
        values.put(name, value);
        return this;
    }

    /** Adds P50, P99 and P999 to the name, in microseconds. */
    public Readings put(String name, Histogram nanos) {
        return put(name + "P50", nanos.getValueAtPercentile(50) / 1e3)
                .put(name + "P99", nanos.getValueAtPercentile(99) / 1e3)
                .put(name + "P999", nanos.getValueAtPercentile(99.9) / 1e3);
    }

    public double get(String name) {
        return requireNonNull(values.get(name), name);
    }

    @Override
    public String toString() {
        return values.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}

package org.breakwater.ports.feeds;

import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.breakwater.engine.records.Reporting;

/** The snapshots of one feed that are being taken. For the engine's thread. */
final class Glimpses {
    private final List<Glimpse> underWay = new ArrayList<>();

    /** Given a snapshot's time and where it goes, makes what writes one series' part of it. */
    private BiFunction<LongSupplier, MessageSink, IntConsumer> describer = (time, snapshot) -> series -> {};

    /** They are of the books of this watch, as a writer like the feed's own tells them. Returns the watch. */
    <R> Reporting.Watch<R> of(Reporting.Watch<R> watch, BiFunction<LongSupplier, MessageSink, R> writer) {
        describer = writer.andThen(records -> series -> watch.describe(series, records));
        return watch;
    }

    /** Between inputs. The feed's next message has this number. */
    Glimpse begin(Glimpse.Moment moment, long next, FileChannel file) {
        Glimpse glimpse = new Glimpse(moment, next, file, sink -> describer.apply(moment::timestamp, sink));
        underWay.add(glimpse);
        return glimpse;
    }

    /** Takes a little more of it. False once it is whole, or has been given up. */
    boolean proceed(Glimpse glimpse) {
        boolean more = glimpse.takeMore();
        if (!more) {
            underWay.remove(glimpse);
        }
        return more;
    }

    void beforeChange(int series) {
        for (int i = 0; i < underWay.size(); i++) {
            underWay.get(i).take(series);
        }
    }
}

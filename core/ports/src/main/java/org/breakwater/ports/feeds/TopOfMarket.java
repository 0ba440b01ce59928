package org.breakwater.ports.feeds;

import java.util.function.LongSupplier;
import org.breakwater.engine.records.Top;
import org.breakwater.engine.records.TopRecords;
import org.jspecify.annotations.Nullable;

/** Writes one venue's best prices to its feed, or to a snapshot of that. */
final class TopOfMarket implements TopRecords {
    private final FeedWriter out;
    private final MessageSink sink;
    private final Glimpses glimpses;

    TopOfMarket(LongSupplier timestamp, MessageSink sink, Glimpses glimpses) {
        out = new FeedWriter(timestamp);
        this.sink = sink;
        this.glimpses = glimpses;
    }

    @Override
    public void beforeChange(int series) {
        glimpses.beforeChange(series);
    }

    @Override
    public void onTop(int series, @Nullable Top bid, @Nullable Top ask) {
        sink.append(out.quote(series, bid, ask));
    }
}

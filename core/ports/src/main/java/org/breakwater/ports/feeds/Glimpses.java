package org.breakwater.ports.feeds;

import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.streams.MessageStream;

/** The snapshots of one feed that are being taken. For the engine's thread. */
final class Glimpses {
    /** Makes what writes one series' part of a snapshot. */
    @FunctionalInterface
    interface Source {
        IntConsumer describer(Venue venue, long timestamp, MessageSink snapshot);
    }

    private final MessageStream feed;
    private final Source source;
    private final List<Glimpse> underWay = new ArrayList<>();

    Glimpses(MessageStream feed, Source source) {
        this.feed = feed;
        this.source = source;
    }

    /** Between inputs. */
    Glimpse begin(Venue venue, Glimpse.Moment moment, FileChannel file) {
        Glimpse glimpse =
                new Glimpse(moment, feed.size() + 1, file, sink -> source.describer(venue, moment.timestamp(), sink));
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

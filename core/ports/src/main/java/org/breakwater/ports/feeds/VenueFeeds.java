package org.breakwater.ports.feeds;

import java.util.List;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.journal.streams.Streams;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;

/** The streams of one venue's feeds. Any of them may be off. */
final class VenueFeeds {
    final String name;
    final @Nullable MessageStream top;
    final @Nullable MessageStream trade;
    final @Nullable MessageStream order;
    final @Nullable TopOfMarket quotes;
    final @Nullable SpreadFeed spread;

    VenueFeeds(String name, List<FeedSettings> all, Entry entry, Announcer announcer) {
        this.name = name;
        Streams streams = entry.streams();
        top = open("top", all, streams);
        trade = open("trade", all, streams);
        order = open("order", all, streams);
        quotes = top == null ? null : new TopOfMarket(entry, top);
        MessageStream strategies = open("spread", all, streams);
        spread = strategies == null ? null : new SpreadFeed(entry, announcer, strategies);
    }

    static String streamName(String venue, String kind) {
        return "feed-" + venue + "-" + kind;
    }

    private @Nullable MessageStream open(String kind, List<FeedSettings> all, Streams streams) {
        return all.stream()
                        .anyMatch(
                                feed -> feed.venue().equals(name) && feed.kind().equals(kind))
                ? streams.open(streamName(name, kind))
                : null;
    }
}

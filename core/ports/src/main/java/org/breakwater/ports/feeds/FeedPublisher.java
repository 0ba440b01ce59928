package org.breakwater.ports.feeds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Collectors;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.StrategyListing;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.sequencer.output.OutputContext;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/** What every feed of every venue says. */
public final class FeedPublisher implements Publisher {
    private final OutputContext context;
    private final List<FeedSettings> settings;

    /** By name. A venue has its feeds from the start of the day, though it may be listed only later. */
    private final Map<String, VenueFeeds> feeds = new TreeMap<>();

    private final ByNumber<Venue, VenueFeeds> venues;
    private final List<MessageStream> streams;

    /** For each of those, how many messages it had when the exchange last started. The rest have yet to go out. */
    private final AtomicLongArray beforeStart;

    private final Mailbox mailbox = new Mailbox();
    private long messages;

    public FeedPublisher(OutputContext context, List<FeedSettings> settings) {
        this.context = context;
        this.settings = settings;
        streams = settings.stream().map(this::streamOf).toList();
        beforeStart = new AtomicLongArray(streams.size());
        settings.stream()
                .collect(Collectors.groupingBy(
                        FeedSettings::venue, Collectors.toMap(FeedSettings::kind, this::streamOf)))
                .forEach((venue, own) -> feeds.put(venue, new VenueFeeds(venue, own, context)));
        venues = new ByNumber<>(venue -> Objects.requireNonNullElseGet(
                feeds.get(venue.name()), () -> new VenueFeeds(venue.name(), Map.of(), context)));
    }

    /** Sends one of the feeds from a gateway. */
    public MoldFeed serveOn(Gateway gateway, FeedSettings feed) throws IOException {
        gateway.read(mailbox);
        return gateway.add(
                new MoldFeed(gateway, feed, streamOf(feed), beforeStart.get(streams.indexOf(streamOf(feed)))));
    }

    /** Serves the snapshots of a top or a depth feed from a gateway. */
    public GlimpseService glimpseOn(Gateway gateway, FeedSettings feed) {
        VenueFeeds own = requireNonNull(feeds.get(feed.venue()));
        Glimpses glimpses = feed.kind().equals("top") ? own.topGlimpses : own.depthGlimpses;
        return new GlimpseService(gateway, context.streams().folder(), glimpses, file -> {
            Venue venue = context.reference().venues.find(feed.venue());
            if (venue == null) {
                return null;
            }
            int series =
                    own.systemEvents.isEmpty() ? 0 : context.reference().series.size();
            Glimpse.Moment moment = new Glimpse.Moment(
                    context.timeOfDay(),
                    own.systemEvents,
                    series,
                    context.reporting().statesOn(venue));
            return glimpses.begin(moment, streamOf(feed).size() + 1, file);
        });
    }

    @Override
    public String name() {
        return settings.stream()
                .map(feed -> feed.venue() + "." + feed.kind())
                .sorted()
                .collect(Collectors.joining(", ", "the feeds ", ""));
    }

    @Override
    public void save(Encoder out) {
        feeds.values().forEach(venue -> venue.save(out));
    }

    @Override
    public void restore(Decoder saved) {
        feeds.values().forEach(venue -> venue.restore(saved));
    }

    @Override
    public void beforeInput() {
        for (int i = 0; context.input() instanceof Restart && i < streams.size(); i++) {
            beforeStart.set(i, streams.get(i).size());
        }
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Ruled ruled) {
            of(ruled.venue).onRuled(ruled, ((Ruling) context.input()).find(ruled.trade));
        }
    }

    @Override
    public void onTrade(Traded trade, OrderUpdate buyer, OrderUpdate seller) {
        of(trade.venue).onTrade(trade, trade.taker == Side.BUY ? buyer : seller);
    }

    @Override
    public void onAuction(AuctionNotice auction) {
        of(auction.venue).orders.onAuction(auction);
    }

    @Override
    public void onImbalance(Imbalance imbalance, boolean reopens) {
        of(imbalance.venue).orders.onImbalance(imbalance);
        of(imbalance.venue).depth.onImbalance(imbalance, reopens);
    }

    @Override
    public void onSystemEvent(Venue venue, char code) {
        venues.of(venue).onSystemEvent(code);
    }

    @Override
    public void onSeries(Series series) {
        feeds.values().forEach(venue -> venue.onSeries(series));
    }

    @Override
    public void onState(Venue venue, Series series, @Nullable TradingState before, TradingState now) {
        venues.of(venue).onState(series.number(), before, now);
    }

    @Override
    public void onStrategy(StrategyListing strategy, boolean isNew) {
        if (isNew) {
            venues.of(strategy.venue()).spread.onListed(strategy);
        }
    }

    @Override
    public void afterBatch() {
        long before = messages;
        messages = 0;
        for (int i = 0; i < streams.size(); i++) {
            messages += streams.get(i).size();
        }
        if (messages > before) {
            mailbox.wake();
        }
    }

    private VenueFeeds of(int venue) {
        return venues.of(context.reference().venues.get(venue));
    }

    private MessageStream streamOf(FeedSettings feed) {
        return context.streams().open("feed-" + feed.venue() + "-" + feed.kind());
    }
}

package org.breakwater.ports.feeds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.PackedQuote;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.complex.ComplexOrder;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.AuctionStarts;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.TimeOfDay;
import org.breakwater.sequencer.output.Entry;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/** What every feed of every venue says. */
public final class FeedPublisher implements Publisher, Announcer.Voice {

    private final Entry entry;
    private final List<FeedSettings> settings;
    /** A venue has its feeds from the start of the day, though it may be listed only later. */
    private final List<VenueFeeds> feeds;

    private final ByNumber<Venue, VenueFeeds> venues;

    private final MessageStream[] all;
    /** For each of those, how many messages it had when the exchange last started. The rest have yet to go out. */
    private final AtomicLongArray beforeStart;

    private final Mailbox mailbox = new Mailbox();

    private final TimeOfDay time;
    private final ChangedBooks changed = new ChangedBooks();
    private final ChangedBooks.Run quoteBooks = this::quote;
    private final Crosses crosses = new Crosses();
    private final AuctionStarts auctions = new AuctionStarts();
    private final AuctionNotices notices;
    private final Announcer announcer;
    private long timestamp;
    private long messages;
    private boolean followedSpecifications;
    private boolean dayBegins;

    public FeedPublisher(Entry entry, List<FeedSettings> settings) {
        this.entry = entry;
        time = new TimeOfDay(entry.reference());
        this.settings = settings;
        announcer = new Announcer(entry, this);
        feeds = settings.stream()
                .map(FeedSettings::venue)
                .distinct()
                .sorted()
                .map(venue -> new VenueFeeds(venue, settings, entry, announcer, () -> timestamp))
                .toList();
        venues = new ByNumber<>(venue -> feeds.stream()
                .filter(each -> each.name.equals(venue.name()))
                .findFirst()
                .orElseGet(() -> new VenueFeeds(venue.name(), List.of(), entry, announcer, () -> timestamp)));
        all = settings.stream().map(this::streamOf).toArray(MessageStream[]::new);
        beforeStart = new AtomicLongArray(all.length);
        notices = new AuctionNotices(entry);
        if (feeds.stream().anyMatch(venue -> venue.depth != null)) {
            entry.market().books.display(new DepthFeeds(venue -> venues.of(venue).depth));
        }
    }

    /** Sends one of the feeds from a gateway. */
    public MoldFeed serveOn(Gateway gateway, FeedSettings feed) throws IOException {
        gateway.read(mailbox);
        return gateway.add(new MoldFeed(
                gateway, feed, streamOf(feed), beforeStart.get(List.of(all).indexOf(streamOf(feed)))));
    }

    /** Serves the snapshots of a top or a depth feed from a gateway. */
    public GlimpseService glimpseOn(Gateway gateway, FeedSettings feed) {
        VenueFeeds own = feeds.stream()
                .filter(each -> each.name.equals(feed.venue()))
                .findFirst()
                .orElseThrow();
        Glimpses glimpses =
                feed.kind().equals("top") ? requireNonNull(own.quotes).glimpses : requireNonNull(own.depth).glimpses;
        return new GlimpseService(gateway, entry.streams().folder(), glimpses, file -> {
            Venue venue = entry.reference().venues.find(own.name);
            return venue == null
                    ? null
                    : glimpses.begin(
                            venue,
                            new Glimpse.Moment(
                                    timestamp,
                                    own.systemEvents(),
                                    dayBegins ? 0 : entry.reference().series.size(),
                                    announcer.statesOn(venue)),
                            file);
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
    public boolean followsQuotes() {
        return true;
    }

    @Override
    public void beginDay() {
        dayBegins = true;
    }

    @Override
    public void save(Encoder out) {
        announcer.save(out);
        auctions.save(out);
        feeds.forEach(venue -> venue.save(out));
    }

    @Override
    public void restore(Decoder saved) {
        announcer.restore(saved);
        auctions.restore(saved);
        feeds.forEach(venue -> venue.restore(saved));
        entry.market().books.forEach(book -> {
            TopOfMarket quotes = venues.of(book.venue).quotes;
            if (quotes != null && announcer.phaseOf(book.venue, book.series) == Phase.TRADING) {
                quotes.recall(book.venue.number(), book.series.number());
            }
        });
        entry.strategies().all().forEach(strategy -> onSpreadFeed(strategy.venue(), feed -> feed.recall(strategy)));
    }

    @Override
    public void beforeInput() {
        for (int i = 0; entry.input() instanceof Restart && i < all.length; i++) {
            beforeStart.set(i, all[i].size());
        }
        timestamp = time.at(entry.timeNanos());
        followedSpecifications = entry.followsSpecifications();
        announcer.beforeInput();
        for (int i = 0; i < feeds.size(); i++) {
            DepthFeed depth = feeds.get(i).depth;
            if (depth != null) {
                depth.beforeInput(timestamp);
            }
        }
        if (dayBegins) {
            dayBegins = false;
            entry.market()
                    .books
                    .forEach(book ->
                            Stream.ofNullable(venues.of(book.venue).depth).forEach(depth -> depth.add(book)));
        }
    }

    @Override
    public void onQuoted(Quoted event, PackedQuote quote) {}

    @Override
    public void onQuotesChanged(int venue, int firstSeries, int lastSeries) {
        changed.add(venue, firstSeries, lastSeries);
    }

    @Override
    public void onEvent(Event event) {
        announcer.onEvent(event);
        if (event instanceof Imbalance imbalance) {
            VenueFeeds own = feedsOf(imbalance.venue);
            own.addToOrderFeed(notices.imbalance(imbalance));
            if (own.depth != null) {
                own.depth.onImbalance(imbalance);
            }
        } else if (event instanceof Ruled ruled) {
            feedsOf(ruled.venue).ruling(ruled, ((Ruling) entry.input()).find(ruled.trade).cross);
        }
    }

    @Override
    public void onOrderEvent(Event event, Order order) {
        ComplexOrder complex = ComplexOrder.of(order);
        if (complex != null) {
            onSpreadFeed(complex.strategy.venue(), feed -> feed.onOrderEvent(event, complex, timestamp));
        } else if (ChangedBooks.isShown(event, order)) {
            changed.add(order.book());
        }
        AuctionStarted auction = auctions.onEvent(event);
        if (auction != null) {
            feedsOf(auction.venue).addToOrderFeed(notices.auction(auction, order, event instanceof AuctionStarted));
        }
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        if (buy.isDisplayable() || sell.isDisplayable()) {
            changed.add(buy.book());
        }
        crosses.onTrade(entry.sequence(), trade);
        VenueFeeds own = feedsOf(trade.venue);
        own.trade(trade.series, crosses.current(), trade.price, trade.qty);
        if (own.depth != null) {
            own.depth.onTraded(
                    trade,
                    trade.taker == Side.BUY ? buy : sell,
                    trade.taker == Side.BUY ? sell : buy,
                    crosses.current());
        }
    }

    /** A book is quoted only once its input is done, since it may be crossed on the way. */
    @Override
    public void afterInput() {
        announcer.afterInput();
        if (followedSpecifications != entry.followsSpecifications()) {
            // What a book shows may differ under the new rules.
            entry.market().books.forEach(changed::add);
        }
        changed.drainTo(quoteBooks);
        for (int i = 0; i < feeds.size(); i++) {
            feeds.get(i).afterInput();
        }
    }

    @Override
    public void afterBatch() {
        long before = messages;
        messages = 0;
        for (MessageStream stream : all) {
            messages += stream.size();
        }
        if (messages > before) {
            mailbox.wake();
        }
    }

    @Override
    public void systemEvent(Venue venue, char code) {
        venues.of(venue).systemEvent(code);
    }

    @Override
    public void directory(Series series) {
        feeds.forEach(venue -> venue.directory(series));
    }

    @Override
    public void directory(Strategy strategy) {
        onSpreadFeed(strategy.venue(), feed -> feed.directory(strategy, timestamp));
    }

    @Override
    public void tradingState(Venue venue, Series series, @Nullable Phase before, Phase now) {
        VenueFeeds own = venues.of(venue);
        if (own.spread != null) {
            own.spread.onTradingState(venue, series);
        }
        own.tradingState(series.number(), before, now);
        if (own.quotes != null && now != Phase.TRADING && entry.followsSpecifications()) {
            own.quotes.suspend(series.number());
        } else if (VenueFeeds.opensOrShuts(before, now)) {
            quote(venue.number(), series.number(), series.number());
        }
    }

    /** A book that is not trading shows nothing, since it may be crossed. */
    private void quote(int venue, int firstSeries, int lastSeries) {
        TopOfMarket quotes = feedsOf(venue).quotes;
        for (int series = firstSeries; quotes != null && series <= lastSeries; series++) {
            quotes.quote(announcer.isTrading(venue, series), venue, series, timestamp);
        }
    }

    private void onSpreadFeed(Venue venue, Consumer<SpreadFeed> action) {
        SpreadFeed feed = venues.of(venue).spread;
        if (feed != null) {
            action.accept(feed);
        }
    }

    private VenueFeeds feedsOf(int venue) {
        VenueFeeds found = venues.find(venue);
        return found != null ? found : venues.of(entry.reference().venues.get(venue));
    }

    private MessageStream streamOf(FeedSettings feed) {
        return entry.streams().open(VenueFeeds.streamName(feed.venue(), feed.kind()));
    }
}

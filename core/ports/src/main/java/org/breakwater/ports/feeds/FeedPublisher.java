package org.breakwater.ports.feeds;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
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
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Restart;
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
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Packets;
import org.breakwater.ports.wire.TimeOfDay;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.output.Entry;
import org.breakwater.sequencer.output.Publisher;
import org.jspecify.annotations.Nullable;

/** What every feed of every venue says. */
public final class FeedPublisher implements Publisher, Announcer.Voice {
    /** Order Feed 1.01's strike has eight decimals. */
    private static final long STRIKE_SCALE = 10_000;

    private final Entry entry;
    private final List<FeedSettings> settings;
    /** A venue has its feeds from the start of the day, though it may be listed only later. */
    private final List<VenueFeeds> feeds;

    private final ByNumber<Venue, VenueFeeds> venues;

    private final MessageStream[] all;
    /** For each of those, how many messages it had when the exchange last started. The rest have yet to go out. */
    private final AtomicLongArray beforeStart;

    private final Mailbox mailbox = new Mailbox();
    private final Packets packets = new Packets();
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

    public FeedPublisher(Entry entry, List<FeedSettings> settings) {
        this.entry = entry;
        time = new TimeOfDay(entry.reference());
        this.settings = settings;
        announcer = new Announcer(entry, this);
        feeds = settings.stream()
                .map(FeedSettings::venue)
                .distinct()
                .map(venue -> new VenueFeeds(venue, settings, entry, announcer))
                .toList();
        venues = new ByNumber<>(venue -> feeds.stream()
                .filter(each -> each.name.equals(venue.name()))
                .findFirst()
                .orElseGet(() -> new VenueFeeds(venue.name(), List.of(), entry, announcer)));
        all = settings.stream().map(this::streamOf).toArray(MessageStream[]::new);
        beforeStart = new AtomicLongArray(all.length);
        notices = new AuctionNotices(entry);
    }

    /** Sends one of the feeds from a gateway. */
    public MoldFeed serveOn(Gateway gateway, FeedSettings feed) throws IOException {
        gateway.read(mailbox);
        return gateway.add(new MoldFeed(
                gateway, feed, streamOf(feed), beforeStart.get(List.of(all).indexOf(streamOf(feed)))));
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
    public void save(Encoder out) {
        announcer.save(out);
        auctions.save(out);
        topsOfMarket().forEach(quotes -> quotes.save(out));
    }

    @Override
    public void restore(Decoder saved) {
        announcer.restore(saved);
        auctions.restore(saved);
        topsOfMarket().forEach(quotes -> quotes.restore(saved));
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
            add(feedsOf(imbalance.venue).order, notices.imbalance(imbalance));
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
            add(feedsOf(auction.venue).order, notices.auction(auction, order, event instanceof AuctionStarted));
        }
    }

    @Override
    public void onTraded(Traded trade, Order buy, Order sell) {
        if (buy.isDisplayable() || sell.isDisplayable()) {
            changed.add(buy.book());
        }
        crosses.onTrade(entry.sequence(), trade);
        add(
                feedsOf(trade.venue).trade,
                packets.blank(FeedForms.TRADE)
                        .set("InstrumentId", trade.series)
                        .set("CrossId", crosses.current())
                        .set("Price", trade.price)
                        .set("Volume", trade.qty));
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
            SpreadFeed spread = feeds.get(i).spread;
            if (spread != null) {
                spread.afterInput(timestamp);
            }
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
        LocalDate day = LocalDate.parse(entry.day());
        onSpreadFeed(
                venue,
                feed -> add(feed.stream, packets.blank(FeedForms.SYSTEM_EVENT).set("EventCode", code)));
        addToAll(
                venues.of(venue),
                packets.blank(FeedForms.SYSTEM_EVENT).set("EventCode", code),
                packets.blank(FeedForms.ORDER_SYSTEM_EVENT)
                        .set("EventCode", code)
                        .set("Year", day.getYear())
                        .set("Month", day.getMonthValue())
                        .set("Day", day.getDayOfMonth())
                        .set("Version", 1));
    }

    @Override
    public void directory(Series series) {
        Packet directory = Wire.describe(series, packets.blank(FeedForms.DIRECTORY))
                .set("Strike", series.osi().strike());
        Packet forOrderFeed = Wire.describe(series, packets.blank(FeedForms.ORDER_DIRECTORY))
                .set("Strike", series.osi().strike() * STRIKE_SCALE)
                .set("Source", 1)
                .set("TradingType", 'E')
                .set("ContractSize", Wire.CONTRACT_SIZE)
                .set("ClosingOnly", 'N');
        feeds.forEach(venue -> addToAll(venue, directory, forOrderFeed));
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
        Packet action = packets.blank(FeedForms.TRADING_ACTION)
                .set("InstrumentId", series.number())
                .set("TradingState", FeedForms.tradingState(before, now));
        add(own.top, action);
        add(own.trade, action);
        if (own.order != null && Wire.changesHalt(before, now)) {
            add(
                    own.order,
                    packets.blank(FeedForms.ORDER_TRADING_ACTION)
                            .set("InstrumentId", series.number())
                            .set("TradingState", now == Phase.HALTED ? 'H' : 'T'));
        }
        boolean opensOrShuts = before == null || before == Phase.TRADING || now == Phase.TRADING;
        if (own.order != null && opensOrShuts) {
            add(
                    own.order,
                    packets.blank(FeedForms.ORDER_OPEN)
                            .set("InstrumentId", series.number())
                            .set("OpenState", now == Phase.TRADING ? 'Y' : 'N'));
        }
        if (own.quotes != null && now != Phase.TRADING && entry.followsSpecifications()) {
            own.quotes.suspend(series.number());
        } else if (opensOrShuts) {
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

    private Stream<TopOfMarket> topsOfMarket() {
        return feeds.stream()
                .sorted(Comparator.comparing(venue -> venue.name))
                .flatMap(venue -> Stream.ofNullable(venue.quotes));
    }

    private void addToAll(VenueFeeds venue, Packet message, Packet forOrderFeed) {
        add(venue.top, message);
        add(venue.trade, message);
        add(venue.order, forOrderFeed);
    }

    private void add(@Nullable MessageStream feed, Packet message) {
        if (feed != null) {
            feed.append(message.set("Timestamp", timestamp).bytes(), 0, message.bytes().length);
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

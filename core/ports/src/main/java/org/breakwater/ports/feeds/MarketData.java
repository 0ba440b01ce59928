package org.breakwater.ports.feeds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Service;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.AuctionStarts;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** Every feed of every venue. */
public final class MarketData implements Service, Announcer.Voice {
    private static final long SHORT_LIMIT = 0xffff;
    /** Order Feed 1.01's strike has eight decimals. */
    private static final long STRIKE_SCALE = 10_000;

    private final Gateway gateway;
    private final DayReader entry;
    private final List<MoldFeed> feeds = new ArrayList<>();
    private final Depth depth;
    private final Crosses crosses = new Crosses();
    private final AuctionStarts auctions = new AuctionStarts();
    private final Announcer announcer;

    public MarketData(Gateway gateway) {
        this.gateway = gateway;
        this.entry = gateway.journal();
        this.depth = new Depth(entry.start().state());
        this.announcer = new Announcer(entry, this);
    }

    /** Returns where its re-request server listens. */
    public InetSocketAddress open(FeedSettings settings, Directory names) throws IOException {
        MoldFeed feed = new MoldFeed(gateway, settings, names.number(NameKind.VENUE, settings.venue()));
        feeds.add(feed);
        return feed.address();
    }

    @Override
    public void follow(DayReader entry) {
        announcer.beginEntry();
        entry.forEachEvent(this::onEvent);
        announcer.endOfEntry();
        depth.takeChanges(this::quote);
    }

    @Override
    public void caughtUp() {
        feeds.forEach(MoldFeed::publish);
    }

    @Override
    public void poll(long nanoTime) {
        feeds.forEach(feed -> feed.heartbeatIfDue(nanoTime));
    }

    /** There is no end of session, since the session goes on after a restart. */
    @Override
    public void closing() {}

    private void onEvent(Event event) {
        depth.onEvent(event);
        announcer.onEvent(event);
        AuctionStarted auction = auctions.onEvent(event);
        if (auction != null) {
            add(
                    auction.venue,
                    "order",
                    FeedForms.AUCTION
                            .create()
                            .set("InstrumentId", auction.series)
                            .set("AuctionId", auction.auction)
                            .set("OrderType", auction.hidePrice ? 'N' : 'L')
                            .set("Side", auction.hideSide ? 'N' : auction.side == Side.BUY ? 'B' : 'A')
                            .set("Price", auction.hidePrice ? 0 : auction.price)
                            .set("Size", auction.hideQty ? 0 : auction.qty)
                            .set("ExecFlag", auction.allOrNone ? 'A' : 'N')
                            .set(
                                    "Capacity",
                                    auction.capacity == Capacity.PROFESSIONAL ? 'D' : Wire.of(auction.capacity))
                            .set("AuctionEvent", event instanceof AuctionStarted ? 'S' : 'E')
                            .set("AuctionType", Wire.of(auction.auctionType, 'F', 'C')));
        } else if (event instanceof Imbalance imbalance) {
            add(
                    imbalance.venue,
                    "order",
                    FeedForms.IMBALANCE
                            .create()
                            .set("InstrumentId", imbalance.series)
                            .set("Paired", imbalance.paired)
                            .set("Side", imbalance.side == null ? ' ' : Wire.of(imbalance.side))
                            .set("Price", Wire.priceOrZero(imbalance.price))
                            .set("Volume", imbalance.qty));
        } else if (event instanceof Traded trade) {
            crosses.onTrade(entry.sequence(), trade);
            add(
                    trade.venue,
                    "trade",
                    FeedForms.TRADE
                            .create()
                            .set("InstrumentId", trade.series)
                            .set("CrossId", crosses.current())
                            .set("Price", trade.price)
                            .set("Volume", trade.qty));
        }
    }

    /**
     * One message for both sides if both changed, and in the short form if everything fits it. A book that is not
     * trading shows nothing, since it may be crossed.
     */
    private void quote(Depth.View book) {
        boolean trading = announcer.phaseOf(book.venue, book.series) == Phase.TRADING;
        Top bid = trading ? book.top(Side.BUY) : Top.EMPTY;
        Top ask = trading ? book.top(Side.SELL) : Top.EMPTY;
        Map<String, Top> sides = new TreeMap<>(Map.of("Bid", bid, "Ask", ask));
        sides.remove("Bid", book.publishedBid);
        sides.remove("Ask", book.publishedAsk);
        if (sides.isEmpty()) {
            return;
        }
        book.publishedBid = bid;
        book.publishedAsk = ask;
        boolean brief = sides.values().stream()
                .allMatch(top -> top.price() / Price.CENT <= SHORT_LIMIT && top.size() <= SHORT_LIMIT);
        char type = sides.size() == 2 ? 'Q' : sides.containsKey("Bid") ? 'B' : 'A';
        Packet quote = requireNonNull(FeedForms.QUOTES.get(brief ? Character.toLowerCase(type) : type))
                .create()
                .set("InstrumentId", book.series.number());
        sides.forEach((side, top) -> quote.set(side + "Price", brief ? top.price() / Price.CENT : top.price())
                .set(side + "Size", top.size())
                .set(side + "CustomerSize", top.customerSize())
                .set(side + "ProfessionalSize", top.professionalSize()));
        add(book.venue.number(), "top", quote);
    }

    @Override
    public void systemEvent(Venue venue, char code) {
        LocalDate day = LocalDate.parse(gateway.day());
        addToAll(
                venue.number(),
                FeedForms.SYSTEM_EVENT.create().set("EventCode", code),
                FeedForms.ORDER_SYSTEM_EVENT
                        .create()
                        .set("EventCode", code)
                        .set("Year", day.getYear())
                        .set("Month", day.getMonthValue())
                        .set("Day", day.getDayOfMonth())
                        .set("Version", 1));
    }

    @Override
    public void directory(Series series) {
        Packet directory = Wire.describe(series, FeedForms.DIRECTORY.create())
                .set("Strike", series.osi().strike());
        Packet forOrderFeed = Wire.describe(series, FeedForms.ORDER_DIRECTORY.create())
                .set("Strike", series.osi().strike() * STRIKE_SCALE)
                .set("Source", 1)
                .set("TradingType", 'E')
                .set("ContractSize", Wire.CONTRACT_SIZE)
                .set("ClosingOnly", 'N');
        feeds.stream()
                .mapToInt(feed -> feed.venue)
                .distinct()
                .forEach(venue -> addToAll(venue, directory, forOrderFeed));
    }

    @Override
    public void tradingState(Venue venue, Series series, @Nullable Phase before, Phase now) {
        char state =
                switch (now) {
                    case TRADING -> 'T';
                    case PRE_OPEN -> 'I';
                    case OPENING -> before == Phase.HALTED ? 'R' : 'O';
                    case HALTED -> 'H';
                    case CLOSED -> 'X';
                };
        Packet action = FeedForms.TRADING_ACTION
                .create()
                .set("InstrumentId", series.number())
                .set("TradingState", state);
        add(venue.number(), "top", action);
        add(venue.number(), "trade", action);
        if (Wire.changesHalt(before, now)) {
            add(
                    venue.number(),
                    "order",
                    FeedForms.ORDER_TRADING_ACTION
                            .create()
                            .set("InstrumentId", series.number())
                            .set("TradingState", now == Phase.HALTED ? 'H' : 'T'));
        }
        if (before == null || before == Phase.TRADING || now == Phase.TRADING) {
            add(
                    venue.number(),
                    "order",
                    FeedForms.ORDER_OPEN
                            .create()
                            .set("InstrumentId", series.number())
                            .set("OpenState", now == Phase.TRADING ? 'Y' : 'N'));
            quote(depth.of(venue, series));
        }
    }

    private void addToAll(int venue, Packet message, Packet forOrderFeed) {
        add(venue, "top", message);
        add(venue, "trade", message);
        add(venue, "order", forOrderFeed);
    }

    private void add(int venue, String kind, Packet message) {
        for (MoldFeed feed : feeds) {
            if (feed.venue == venue && feed.kind.equals(kind)) {
                feed.add(stamped(message));
            }
        }
    }

    private Packet stamped(Packet message) {
        return message.set("Timestamp", Wire.sinceMidnight(entry.timeNanos()));
    }
}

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
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Service;
import org.breakwater.ports.wire.Auctions;
import org.breakwater.ports.wire.Crosses;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.DayReader;
import org.breakwater.sequencer.Exchange;

/** Every feed of every venue. */
public final class MarketData implements Service {
    private static final long SHORT_LIMIT = 0xffff;
    /** Order Feed 1.01's strike has eight decimals. */
    private static final long STRIKE_SCALE = 10_000;

    private final Gateway gateway;
    private final DayReader entry;
    private final List<MoldFeed> feeds = new ArrayList<>();
    private final Depth depth;
    private final Crosses crosses = new Crosses();
    private final Auctions auctions = new Auctions();
    private boolean opened;

    public MarketData(Gateway gateway) {
        this.gateway = gateway;
        this.entry = gateway.journal();
        this.depth = new Depth(gateway.reference());
    }

    /** Returns where its re-request server listens. */
    public InetSocketAddress open(FeedSettings settings, Directory names) throws IOException {
        MoldFeed feed = new MoldFeed(gateway, settings, names.number(NameKind.VENUE, settings.venue()));
        feeds.add(feed);
        return feed.address();
    }

    @Override
    public void follow(DayReader entry) {
        if (!opened) {
            opened = true;
            "OSQ".chars().forEach(this::systemEvent);
        }
        entry.forEachEvent(this::onEvent);
        depth.takeChanges(this::quote);
        Wire.relisted(entry).forEach(this::directory);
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
        AuctionStarted auction = auctions.onEvent(event);
        if (auction != null) {
            add(
                    auction.venue,
                    "order",
                    FeedForms.AUCTION
                            .create()
                            .set("InstrumentId", auction.series)
                            .set("AuctionId", auction.auction)
                            .set("OrderType", 'L')
                            .set("Side", auction.side == Side.BUY ? 'B' : 'A')
                            .set("Price", auction.price)
                            .set("Size", auction.qty)
                            .set("ExecFlag", 'N')
                            .set(
                                    "Capacity",
                                    auction.capacity == Capacity.PROFESSIONAL ? 'D' : Wire.of(auction.capacity))
                            .set("AuctionEvent", event instanceof AuctionStarted ? 'S' : 'E')
                            .set("AuctionType", 'F'));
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

    /** One message for both sides if both changed, and in the short form if everything fits it. */
    private void quote(Depth.View book) {
        Map<String, Top> sides = new TreeMap<>(Map.of("Bid", book.top(Side.BUY), "Ask", book.top(Side.SELL)));
        sides.remove("Bid", book.publishedBid);
        sides.remove("Ask", book.publishedAsk);
        if (sides.isEmpty()) {
            return;
        }
        book.publishedBid = book.top(Side.BUY);
        book.publishedAsk = book.top(Side.SELL);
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

    private void systemEvent(int code) {
        LocalDate day = LocalDate.ofInstant(Times.instant(entry.timeNanos()), Exchange.ZONE);
        addEverywhere(
                List.of(FeedForms.SYSTEM_EVENT.create().set("EventCode", code)),
                List.of(FeedForms.ORDER_SYSTEM_EVENT
                        .create()
                        .set("EventCode", code)
                        .set("Year", day.getYear())
                        .set("Month", day.getMonthValue())
                        .set("Day", day.getDayOfMonth())
                        .set("Version", 1)));
    }

    private void directory(Series series) {
        char state = series.isListed() ? 'T' : 'H';
        addEverywhere(
                List.of(
                        Wire.describe(series, FeedForms.DIRECTORY.create())
                                .set("Strike", series.osi().strike()),
                        FeedForms.TRADING_ACTION
                                .create()
                                .set("InstrumentId", series.number())
                                .set("TradingState", state)),
                List.of(
                        Wire.describe(series, FeedForms.ORDER_DIRECTORY.create())
                                .set("Strike", series.osi().strike() * STRIKE_SCALE)
                                .set("Source", 1)
                                .set("TradingType", 'E')
                                .set("ContractSize", Wire.CONTRACT_SIZE)
                                .set("ClosingOnly", 'N'),
                        FeedForms.ORDER_TRADING_ACTION
                                .create()
                                .set("InstrumentId", series.number())
                                .set("TradingState", state),
                        FeedForms.ORDER_OPEN
                                .create()
                                .set("InstrumentId", series.number())
                                .set("OpenState", series.isListed() ? 'Y' : 'N')));
    }

    private void addEverywhere(List<Packet> messages, List<Packet> forOrderFeed) {
        for (MoldFeed feed : feeds) {
            (feed.kind.equals("order") ? forOrderFeed : messages).forEach(message -> feed.add(stamped(message)));
        }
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

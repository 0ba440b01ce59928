package org.breakwater.ports.feeds;

import java.time.LocalDate;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.reference.Series;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Packets;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;

/** One venue's feeds, any of which may be off, and the messages that several of them have. */
final class VenueFeeds {
    /** Order Feed 1.01's strike has eight decimals. */
    private static final long STRIKE_SCALE = 10_000;

    final String name;
    final @Nullable TopOfMarket quotes;
    final @Nullable DepthFeed depth;
    final @Nullable SpreadFeed spread;

    private final Entry entry;
    private final LongSupplier timestamp;
    private final Packets packets = new Packets();
    private final @Nullable MessageStream trade;
    private final @Nullable MessageStream order;

    /** Those that have the same directory and trading actions. */
    private final List<MessageStream> ofSeries;

    /** The codes of those so far. */
    private String systemEvents = "";

    VenueFeeds(String name, List<FeedSettings> all, Entry entry, Announcer announcer, LongSupplier timestamp) {
        this.name = name;
        this.entry = entry;
        this.timestamp = timestamp;
        MessageStream top = open("top", all);
        MessageStream books = open("depth", all);
        MessageStream strategies = open("spread", all);
        trade = open("trade", all);
        order = open("order", all);
        ofSeries = Stream.of(top, books, trade).flatMap(Stream::ofNullable).toList();
        quotes = top == null ? null : new TopOfMarket(entry, top);
        depth = books == null ? null : new DepthFeed(entry.market().books, books);
        spread = strategies == null ? null : new SpreadFeed(entry, announcer, strategies);
    }

    static String streamName(String venue, String kind) {
        return "feed-" + venue + "-" + kind;
    }

    String systemEvents() {
        return systemEvents;
    }

    void save(Encoder out) {
        out.begin(0);
        out.text("", systemEvents);
        out.end();
        if (quotes != null) {
            quotes.save(out);
        }
        if (depth != null) {
            depth.save(out);
        }
    }

    void restore(Decoder saved) {
        saved.begin();
        systemEvents = saved.text("", "");
        if (quotes != null) {
            quotes.restore(saved);
        }
        if (depth != null) {
            depth.restore(saved);
        }
    }

    void afterInput() {
        if (depth != null) {
            depth.afterInput();
        }
        if (spread != null) {
            spread.afterInput(timestamp.getAsLong());
        }
    }

    void systemEvent(char code) {
        LocalDate day = LocalDate.parse(entry.day());
        Packet event = packets.blank(FeedForms.SYSTEM_EVENT).set("EventCode", code);
        systemEvents += code;
        addToEach(event);
        add(spread == null ? null : spread.stream, event);
        add(
                order,
                packets.blank(FeedForms.ORDER_SYSTEM_EVENT)
                        .set("EventCode", code)
                        .set("Year", day.getYear())
                        .set("Month", day.getMonthValue())
                        .set("Day", day.getDayOfMonth())
                        .set("Version", 1));
    }

    void directory(Series series) {
        addToEach(FeedForms.describe(series, packets.blank(FeedForms.DIRECTORY)));
        if (order != null) {
            add(
                    order,
                    Wire.describe(series, packets.blank(FeedForms.ORDER_DIRECTORY))
                            .set("Strike", series.strike() * STRIKE_SCALE)
                            .set("Source", 1)
                            .set("TradingType", 'E')
                            .set("ContractSize", Wire.CONTRACT_SIZE)
                            .set("ClosingOnly", 'N'));
        }
    }

    void tradingState(int series, @Nullable Phase before, Phase now) {
        addToEach(packets.blank(FeedForms.TRADING_ACTION)
                .set("InstrumentId", series)
                .set("TradingState", FeedForms.tradingState(before, now)));
        if (order != null && Wire.changesHalt(before, now)) {
            add(
                    order,
                    packets.blank(FeedForms.ORDER_TRADING_ACTION)
                            .set("InstrumentId", series)
                            .set("TradingState", now == Phase.HALTED ? 'H' : 'T'));
        }
        if (order != null && opensOrShuts(before, now)) {
            add(
                    order,
                    packets.blank(FeedForms.ORDER_OPEN)
                            .set("InstrumentId", series)
                            .set("OpenState", now == Phase.TRADING ? 'Y' : 'N'));
        }
    }

    static boolean opensOrShuts(@Nullable Phase before, Phase now) {
        return before == null || before == Phase.TRADING || now == Phase.TRADING;
    }

    void addToOrderFeed(Packet notice) {
        add(order, notice);
    }

    void trade(int series, long cross, long price, int qty) {
        print(FeedForms.TRADE, series, cross, price, qty);
    }

    /** The feed has no correction, so an adjusted trade is broken and then made again. */
    void ruling(Ruled ruled, long cross) {
        print(FeedForms.BROKEN_TRADE, ruled.series, cross, ruled.price, ruled.qty);
        if (ruled.newPrice != Price.NONE) {
            trade(ruled.series, cross, ruled.newPrice, ruled.qty);
        }
    }

    private void print(Form form, int series, long cross, long price, int qty) {
        add(
                trade,
                packets.blank(form)
                        .set("InstrumentId", series)
                        .set("CrossId", cross)
                        .set("Price", price)
                        .set("Volume", qty));
    }

    private void addToEach(Packet message) {
        for (int i = 0; i < ofSeries.size(); i++) {
            add(ofSeries.get(i), message);
        }
    }

    private void add(@Nullable MessageStream feed, Packet message) {
        if (feed != null) {
            feed.append(message.set("Timestamp", timestamp.getAsLong()).bytes(), 0, message.bytes().length);
        }
    }

    private @Nullable MessageStream open(String kind, List<FeedSettings> all) {
        return all.stream()
                        .anyMatch(
                                feed -> feed.venue().equals(name) && feed.kind().equals(kind))
                ? entry.streams().open(streamName(name, kind))
                : null;
    }
}

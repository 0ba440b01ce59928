package org.breakwater.ports.feeds;

import java.util.function.LongSupplier;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.records.Top;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.schema.feeds.BrokenTradeEncoder;
import org.breakwater.ports.schema.feeds.DirectoryEncoder;
import org.breakwater.ports.schema.feeds.HeadEncoder;
import org.breakwater.ports.schema.feeds.LongQuoteEncoder;
import org.breakwater.ports.schema.feeds.LongTopEncoder;
import org.breakwater.ports.schema.feeds.OptionNameEncoder;
import org.breakwater.ports.schema.feeds.ShortQuoteEncoder;
import org.breakwater.ports.schema.feeds.ShortTopEncoder;
import org.breakwater.ports.schema.feeds.SystemEventEncoder;
import org.breakwater.ports.schema.feeds.TradeEncoder;
import org.breakwater.ports.schema.feeds.TradingActionEncoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;
import org.jspecify.annotations.Nullable;

/** Makes the messages that several feeds share, and a Glimpse too. For one thread. */
public final class FeedWriter {
    public final MessageWriter message = new MessageWriter(Schema.FEEDS);

    private final LongSupplier timestamp;
    private final DirectoryEncoder directory = new DirectoryEncoder();
    private final TradingActionEncoder action = new TradingActionEncoder();
    private final TradeEncoder trade = new TradeEncoder();
    private final ShortQuoteEncoder shortQuote = new ShortQuoteEncoder();
    private final LongQuoteEncoder longQuote = new LongQuoteEncoder();
    private final ShortTopEncoder shortTop = new ShortTopEncoder();
    private final LongTopEncoder longTop = new LongTopEncoder();

    public FeedWriter(LongSupplier timestamp) {
        this.timestamp = timestamp;
    }

    /** Whether it fits a short form, whose prices are in cents. Displayed prices always are whole cents. */
    static boolean isShort(long price, long size) {
        return price <= 0xffff * Price.CENT && size <= 0xffff;
    }

    static void put(OptionNameEncoder name, Osi option) {
        name.year((short) (option.expiry().getYear() % 100))
                .month((short) option.expiry().getMonthValue())
                .day((short) option.expiry().getDayOfMonth())
                .strike((int) option.strike())
                .optionType(WireValues.either(option.call(), 'C', 'P'));
        Alpha.put(name.symbol(), option.root());
    }

    void stamp(HeadEncoder head, int instrument) {
        head.timestamp(timestamp.getAsLong()).instrumentId(instrument);
    }

    MessageWriter systemEvent(char code) {
        message.begin(new SystemEventEncoder()).timestamp(timestamp.getAsLong()).eventCode((byte) code);
        return message;
    }

    public MessageWriter directory(Series series) {
        message.begin(directory)
                .closingType((byte) 'N')
                .tradable(WireValues.either(series.isListed(), 'Y', 'N'))
                .mpv(WireValues.of(series.underlying().ticks()));
        stamp(directory.head(), series.number());
        put(directory.option(), series.osi());
        Alpha.put(directory.underlying(), series.underlying().name());
        return message;
    }

    public MessageWriter tradingAction(int instrument, TradingState state) {
        byte code =
                switch (state) {
                    case PRE_OPEN -> 'I';
                    case OPENING -> 'O';
                    case REOPENING -> 'R';
                    case TRADING -> 'T';
                    case HALTED -> 'H';
                    case CLOSED -> 'X';
                };
        stamp(message.begin(action).tradingState(code).head(), instrument);
        return message;
    }

    MessageWriter trade(int instrument, long cross, byte condition, long price, int qty) {
        stamp(
                message.begin(trade)
                        .crossId(cross)
                        .condition(condition)
                        .price((int) price)
                        .volume(qty)
                        .head(),
                instrument);
        return message;
    }

    MessageWriter brokenTrade(int series, long cross, long price, int qty) {
        stamp(
                message.begin(new BrokenTradeEncoder())
                        .crossId(cross)
                        .price((int) price)
                        .volume(qty)
                        .head(),
                series);
        return message;
    }

    /**
     * Of the sides that are not null, and in the short form if they fit it. Market orders never rest while it trades.
     */
    public MessageWriter quote(int series, @Nullable Top bid, @Nullable Top ask) {
        char type = ask == null ? 'B' : bid == null ? 'A' : 'Q';
        if ((bid == null || isShort(bid.price, bid.size)) && (ask == null || isShort(ask.price, ask.size))) {
            stamp(
                    message.begin(shortQuote)
                            .messageType((byte) (type - 'A' + 'a'))
                            .head(),
                    series);
            addShort(bid);
            addShort(ask);
        } else {
            stamp(message.begin(longQuote).messageType((byte) type).head(), series);
            addLong(bid);
            addLong(ask);
        }
        return message;
    }

    private void addShort(@Nullable Top side) {
        if (side != null) {
            shortTop.wrap(message.buffer(), message.extend(ShortTopEncoder.BLOCK_LENGTH))
                    .marketSize(0)
                    .price((int) side.price / (int) Price.CENT)
                    .size((int) side.size)
                    .customerSize((int) side.customerSize)
                    .professionalSize((int) side.professionalSize);
        }
    }

    private void addLong(@Nullable Top side) {
        if (side != null) {
            message.add(longTop)
                    .price(side.price)
                    .size(side.size)
                    .customerSize(side.customerSize)
                    .professionalSize(side.professionalSize);
        }
    }
}

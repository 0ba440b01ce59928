package org.breakwater.ports.feeds;

import java.time.LocalDate;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.schema.orderfeed.AuctionEncoder;
import org.breakwater.ports.schema.orderfeed.DirectoryEncoder;
import org.breakwater.ports.schema.orderfeed.ImbalanceEncoder;
import org.breakwater.ports.schema.orderfeed.SecurityOpenEncoder;
import org.breakwater.ports.schema.orderfeed.SystemEventEncoder;
import org.breakwater.ports.schema.orderfeed.TimestampEncoder;
import org.breakwater.ports.schema.orderfeed.TradingActionEncoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Capacities;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;
import org.breakwater.sequencer.output.OutputContext;
import org.jspecify.annotations.Nullable;

/** One venue's Order Feed, which tells of auctions and openings. */
final class OrderFeed {
    /** Its strike has eight decimals. */
    private static final long STRIKE_SCALE = 10_000;

    private final OutputContext context;
    private final MessageSink sink;
    private final Capacities capacities;
    private final MessageWriter out = new MessageWriter(Schema.ORDER_FEED);
    private final DirectoryEncoder directory = new DirectoryEncoder();
    private final TradingActionEncoder action = new TradingActionEncoder();
    private final SecurityOpenEncoder open = new SecurityOpenEncoder();
    private final AuctionEncoder notice = new AuctionEncoder();

    OrderFeed(OutputContext context, MessageSink sink) {
        this.context = context;
        this.sink = sink;
        capacities = new Capacities(context.reference());
    }

    void onSystemEvent(char code) {
        LocalDate day = LocalDate.parse(context.day());
        send(out.begin(new SystemEventEncoder())
                .eventCode((byte) code)
                .year(day.getYear())
                .month((short) day.getMonthValue())
                .day((short) day.getDayOfMonth())
                .majorVersion((short) 1)
                .timestamp());
    }

    void onSeries(Series series) {
        Osi option = series.osi();
        out.begin(directory)
                .instrumentId(series.number())
                .year((short) (option.expiry().getYear() % 100))
                .month((short) option.expiry().getMonthValue())
                .day((short) option.expiry().getDayOfMonth())
                .strike(option.strike() * STRIKE_SCALE)
                .optionType(WireValues.either(option.call(), 'C', 'P'))
                .source((short) 1)
                .tradingType((byte) 'E')
                .contractSize(WireValues.CONTRACT_SIZE)
                .closingType((byte) 'N')
                .tradable(WireValues.either(series.isListed(), 'Y', 'N'))
                .mpv(WireValues.of(series.underlying().ticks()))
                .closingOnly((byte) 'N');
        Alpha.put(directory.symbol(), option.root());
        Alpha.put(directory.underlying(), series.underlying().name());
        send(directory.timestamp());
    }

    void onState(int series, @Nullable TradingState before, TradingState now) {
        if (now.changesHalt(before)) {
            send(out.begin(action)
                    .instrumentId(series)
                    .tradingState(WireValues.either(now == TradingState.HALTED, 'H', 'T'))
                    .timestamp());
        }
        if (now.opensOrShuts(before)) {
            send(out.begin(open)
                    .instrumentId(series)
                    .openState(WireValues.either(now == TradingState.TRADING, 'Y', 'N'))
                    .timestamp());
        }
    }

    /** There is no code for neither side, so an imbalance of nothing is a buy's. */
    void onImbalance(Imbalance imbalance) {
        send(out.begin(new ImbalanceEncoder())
                .instrumentId(imbalance.series)
                .paired(imbalance.paired)
                .side(WireValues.either(imbalance.side == Side.SELL, 'S', 'B'))
                .price((int) WireValues.priceOrZero(imbalance.price))
                .volume(imbalance.qty)
                .timestamp());
    }

    /** An auction's end leaves the order's side, price, size and capacity blank. */
    void onAuction(AuctionNotice auction) {
        out.begin(notice)
                .instrumentId(auction.series)
                .auctionId(auction.number)
                .orderType(WireValues.either(auction.isMarket && !auction.hidesPrice, 'M', 'L'))
                .execFlag(WireValues.either(auction.allOrNone, 'A', 'N'))
                .auctionEvent(WireValues.either(auction.begins, 'S', 'E'))
                .auctionType(WireValues.of(auction.type, 'F', 'C'));
        if (auction.begins) {
            notice.side(auction.side == null ? (byte) ' ' : WireValues.either(auction.side == Side.BUY, 'B', 'A'))
                    .price((int) auction.price)
                    .size(auction.qty)
                    .capacity(capacity(capacities.of(auction)));
        }
        send(notice.timestamp());
    }

    private void send(TimestampEncoder timestamp) {
        timestamp.high((int) (context.timeOfDay() >>> Integer.SIZE)).low(context.timeOfDay());
        sink.append(out);
    }

    /** It has letters of its own for a professional and an away market maker, and none for a joint back office. */
    private static byte capacity(byte otto) {
        return switch (otto) {
            case 'P' -> 'D';
            case 'O' -> 'N';
            case 'J' -> 'F';
            default -> otto;
        };
    }
}

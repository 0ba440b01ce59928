package org.breakwater.ports.sqf;

import java.time.LocalDate;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.schema.sqf.AuctionEncoder;
import org.breakwater.ports.schema.sqf.DirectoryEncoder;
import org.breakwater.ports.schema.sqf.SystemEventEncoder;
import org.breakwater.ports.schema.sqf.TradingActionEncoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Capacities;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.WireValues;
import org.jspecify.annotations.Nullable;

/** What SQF tells every market maker: the day, the directory, halts, auctions and openings. */
final class SqfNotices {
    private static final short VERSION = 9;

    private final SqfWriter out;
    private final Capacities capacities;
    private final DirectoryEncoder directory = new DirectoryEncoder();
    private final TradingActionEncoder action = new TradingActionEncoder();
    private final AuctionEncoder notice = new AuctionEncoder();

    SqfNotices(SqfWriter out) {
        this.out = out;
        capacities = new Capacities(out.context.reference());
    }

    MessageWriter systemEvent(char code) {
        out.stamp(out.message
                .begin(new SystemEventEncoder())
                .eventCode((byte) code)
                .majorVersion(VERSION)
                .time());
        return out.message;
    }

    MessageWriter directory(Series series) {
        Osi option = series.osi();
        LocalDate expiry = option.expiry();
        out.message
                .begin(directory)
                .instrumentId(series.number())
                .expiration(expiry.getYear() % 100 * 512 + expiry.getMonthValue() * 32 + expiry.getDayOfMonth())
                .strike((int) option.strike())
                .optionType(WireValues.either(option.call(), 'C', 'P'))
                .closingType((byte) 'N')
                .tradable(WireValues.either(series.isListed(), 'Y', 'N'))
                .mpv(WireValues.of(series.underlying().ticks()));
        out.stamp(directory.time());
        Alpha.put(directory.symbol(), option.root());
        Alpha.put(directory.underlying(), series.underlying().name());
        return out.message;
    }

    MessageWriter tradingAction(Series series, TradingState now) {
        out.message
                .begin(action)
                .instrumentId(series.number())
                .tradingState(WireValues.either(now == TradingState.HALTED, 'H', 'T'));
        out.stamp(action.time());
        return out.message;
    }

    MessageWriter auction(AuctionNotice auction) {
        begin(auction.series, auction.side, auction.price)
                .auctionId(auction.number)
                .orderType(WireValues.orderTypeOf(auction))
                .volume(auction.qty)
                .execFlag(WireValues.either(auction.allOrNone, '1', '0'))
                .orderCapacity(capacity(capacities.of(auction)))
                .auctionEvent(WireValues.either(auction.begins, 'S', 'E'))
                .auctionType(WireValues.of(auction.type, 'I', 'H'));
        return out.message;
    }

    MessageWriter imbalance(Imbalance imbalance) {
        begin(imbalance.series, imbalance.side, imbalance.price)
                .orderType((byte) 'L')
                .matchedVolume(imbalance.paired)
                .volume(imbalance.paired + imbalance.qty)
                .execFlag((byte) '0')
                .auctionEvent((byte) 'U')
                .auctionType((byte) 'O');
        return out.message;
    }

    private AuctionEncoder begin(int series, @Nullable Side side, long price) {
        out.stamp(out.message.begin(notice).time());
        return notice.instrumentType((byte) 'S')
                .instrumentId(series)
                .side(side == null ? (byte) '*' : WireValues.of(side))
                .price((int) WireValues.priceOrZero(price));
    }

    /** SQF's letters are OTTO's, without those that say how it clears. */
    private static byte capacity(byte otto) {
        return switch (otto) {
            case 'K' -> 'B';
            case 'E', 'J' -> 'F';
            default -> otto;
        };
    }
}

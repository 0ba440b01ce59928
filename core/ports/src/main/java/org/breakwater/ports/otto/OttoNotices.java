package org.breakwater.ports.otto;

import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.records.StrategyListing;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.schema.otto.AuctionEncoder;
import org.breakwater.ports.schema.otto.DirectoryEncoder;
import org.breakwater.ports.schema.otto.ListedLegEncoder;
import org.breakwater.ports.schema.otto.StrategyDirectoryEncoder;
import org.breakwater.ports.schema.otto.SystemEventEncoder;
import org.breakwater.ports.schema.otto.TradingActionEncoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Capacities;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.WireValues;
import org.breakwater.sequencer.output.OutputContext;
import org.jspecify.annotations.Nullable;

/** What OTTO tells every member: the day, the directory, halts and auctions. */
final class OttoNotices {
    private final OutputContext context;
    private final MessageWriter out;
    private final Capacities capacities;
    private final DirectoryEncoder directory = new DirectoryEncoder();
    private final TradingActionEncoder action = new TradingActionEncoder();
    private final AuctionEncoder notice = new AuctionEncoder();

    OttoNotices(OutputContext context, MessageWriter out) {
        this.context = context;
        this.out = out;
        capacities = new Capacities(context.reference());
    }

    MessageWriter systemEvent(char code) {
        out.begin(new SystemEventEncoder()).timestamp(context.timeOfDay()).eventCode((byte) code);
        return out;
    }

    MessageWriter directory(Series series) {
        Osi option = series.osi();
        out.begin(directory)
                .timestamp(context.timeOfDay())
                .productId(series.underlying().number())
                .instrumentId(series.number())
                .year((short) (option.expiry().getYear() % 100))
                .month((short) option.expiry().getMonthValue())
                .day((short) option.expiry().getDayOfMonth())
                .strike(OttoCodes.ofPrice(option.strike()))
                .optionType(WireValues.either(option.call(), 'C', 'P'))
                .closingType((byte) 'N')
                .tradable(WireValues.either(series.isListed(), 'Y', 'N'))
                .closingOnly((byte) 'N')
                .contractSize(WireValues.CONTRACT_SIZE)
                .mpv(WireValues.of(series.underlying().ticks()))
                .systemPartition((short) 1);
        Alpha.put(directory.underlying(), series.underlying().name());
        Alpha.put(directory.symbol(), option.root());
        return out;
    }

    MessageWriter directory(StrategyListing strategy) {
        StrategyDirectoryEncoder head = out.begin(new StrategyDirectoryEncoder())
                .timestamp(context.timeOfDay())
                .productId(strategy.underlying().number())
                .instrumentId(WireValues.idOfStrategy(strategy.number()))
                .numLegs((short) strategy.legs().size());
        Alpha.put(head.underlying(), strategy.underlying().name());
        for (short place = 0; place < strategy.legs().size(); place++) {
            StrategyListing.Part leg = strategy.legs().get(place);
            out.add(new ListedLegEncoder())
                    .legType((byte) 'O')
                    .legInstrumentId(leg.series().number())
                    .legSide(WireValues.of(leg.side()))
                    .legRatio(leg.ratio())
                    .legId(place);
        }
        return out;
    }

    MessageWriter tradingAction(Series series, TradingState now) {
        out.begin(action)
                .timestamp(context.timeOfDay())
                .productId(series.underlying().number())
                .instrumentId(series.number())
                .tradingState(WireValues.either(now == TradingState.HALTED, 'H', 'T'));
        return out;
    }

    MessageWriter auction(AuctionNotice auction) {
        begin(auction.series, auction.side, auction.price, auction.qty)
                .auctionId(auction.number)
                .orderType(WireValues.orderTypeOf(auction))
                .execFlag(WireValues.either(auction.allOrNone, '1', '0'))
                .capacity(capacities.of(auction))
                .auctionEvent(WireValues.either(auction.begins, 'S', 'E'))
                .auctionType(OttoCodes.of(auction.type));
        return out;
    }

    MessageWriter imbalance(Imbalance imbalance) {
        begin(imbalance.series, imbalance.side, imbalance.price, imbalance.qty)
                .orderType((byte) 'L')
                .execFlag((byte) '0')
                .auctionEvent((byte) 'U')
                .auctionType((byte) 'O');
        return out;
    }

    private AuctionEncoder begin(int series, @Nullable Side side, long price, long qty) {
        return out.begin(notice)
                .timestamp(context.timeOfDay())
                .instrumentType((byte) 'O')
                .instrumentId(series)
                .side(side == null ? (byte) 'N' : WireValues.either(side == Side.BUY, 'B', 'O'))
                .price(OttoCodes.ofPrice(price))
                .quantity(qty);
    }
}

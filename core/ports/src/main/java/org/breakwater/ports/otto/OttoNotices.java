package org.breakwater.ports.otto;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.complex.Strategy;
import org.breakwater.engine.complex.StrategyLeg;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.Exposure;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.jspecify.annotations.Nullable;

/** What OTTO tells every member: the day, the directory, halts and auctions. */
final class OttoNotices implements Announcer.Voice {
    private static final String STRATEGIES = "s";

    private final OttoWriter out;

    OttoNotices(OttoWriter out) {
        this.out = out;
    }

    @Override
    public void systemEvent(Venue venue, char code) {
        out.ports.broadcast(venue, out.stamped(OttoForms.SYSTEM_EVENT).set("EventCode", code), "");
    }

    @Override
    public void directory(Series series) {
        out.ports.broadcast(
                Wire.describe(series, out.stamped(OttoForms.DIRECTORY))
                        .set("ProductId", series.underlying().number())
                        .set("Strike", series.osi().strike() * OttoForms.PRICE_SCALE)
                        .set("ClosingOnly", 'N')
                        .set("ContractSize", Wire.CONTRACT_SIZE)
                        .set("SystemPartition", 1),
                "S");
    }

    @Override
    public void tradingState(Venue venue, Series series, @Nullable Phase before, Phase now) {
        if (Wire.changesHalt(before, now)) {
            out.ports.broadcast(
                    venue,
                    out.stamped(OttoForms.TRADING_ACTION)
                            .set("ProductId", series.underlying().number())
                            .set("InstrumentId", series.number())
                            .set("TradingState", now == Phase.HALTED ? 'H' : 'T'),
                    "H");
        }
    }

    @Override
    public void directory(Strategy strategy) {
        out.ports.broadcast(strategy.venue(), entryOf(strategy), STRATEGIES);
    }

    /** For a port that asked for one that was listed already. */
    void remind(SoupPort port, Strategy strategy) {
        if (port.wants(STRATEGIES)) {
            byte[] message = entryOf(strategy);
            port.append(message, message.length);
        }
    }

    void auction(AuctionStarted auction, Order order, char event) {
        send(
                auction.venue,
                out.stamped(OttoForms.AUCTION)
                        .set("InstrumentId", auction.series)
                        .set("AuctionId", auction.auction)
                        .set("OrderType", Exposure.orderType(out.entry, auction, order))
                        .set("Side", auction.hideSide ? 'N' : auction.side == Side.BUY ? 'B' : 'O')
                        .set("Price", Exposure.price(out.entry, auction, order) * OttoForms.PRICE_SCALE)
                        .set("Quantity", Exposure.qty(auction))
                        .set("ExecFlag", auction.allOrNone ? '1' : '0')
                        .set("Capacity", Exposure.capacity(out.entry, order))
                        .set("AuctionEvent", event)
                        .set("AuctionType", OttoCodes.of(auction.auctionType)));
    }

    void imbalance(Imbalance imbalance) {
        send(
                imbalance.venue,
                out.stamped(OttoForms.AUCTION)
                        .set("InstrumentId", imbalance.series)
                        .set("OrderType", 'L')
                        .set("Side", imbalance.side == null ? 'N' : imbalance.side == Side.BUY ? 'B' : 'O')
                        .set("Price", Wire.priceOrZero(imbalance.price) * OttoForms.PRICE_SCALE)
                        .set("Quantity", imbalance.qty)
                        .set("ExecFlag", '0')
                        .set("AuctionEvent", 'U')
                        .set("AuctionType", 'O'));
    }

    private byte[] entryOf(Strategy strategy) {
        List<Packet> legs = new ArrayList<>();
        for (StrategyLeg leg : strategy.legs) {
            legs.add(OttoForms.LISTED_LEG
                    .create()
                    .set("LegType", 'O')
                    .set("LegInstrumentId", leg.series().number())
                    .set("LegSide", Wire.of(leg.side()))
                    .set("LegRatio", leg.ratio())
                    .set("LegId", legs.size()));
        }
        return out.stamped(OttoForms.COMPLEX_DIRECTORY)
                .set("ProductId", strategy.underlying().number())
                .set("Underlying", strategy.underlying().name())
                .set("InstrumentId", Wire.idOfStrategy(strategy.number()))
                .set("NumLegs", legs.size())
                .with(legs);
    }

    private void send(int venue, Packet notice) {
        notice.set("InstrumentType", 'O');
        List<SoupPort> ports = out.ports.on(venue);
        for (int i = 0; i < ports.size(); i++) {
            if (ports.get(i).wants("A")) {
                out.send(ports.get(i), notice);
            }
        }
    }
}

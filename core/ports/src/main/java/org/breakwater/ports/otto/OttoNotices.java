package org.breakwater.ports.otto;

import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;

/** What OTTO tells every member: the day, the directory, halts and auctions. */
final class OttoNotices implements Announcer.Voice {
    private final DayReader entry;
    private final SoupPorts ports;

    OttoNotices(DayReader journal, SoupPorts ports) {
        this.entry = journal;
        this.ports = ports;
    }

    @Override
    public void systemEvent(Venue venue, char code) {
        ports.broadcast(venue.number(), stamped(OttoForms.SYSTEM_EVENT).set("EventCode", code), port -> true);
    }

    @Override
    public void directory(Series series) {
        ports.broadcast(
                Directory.NONE,
                Wire.describe(series, stamped(OttoForms.DIRECTORY))
                        .set("ProductId", series.underlying().number())
                        .set("Strike", series.osi().strike() * OttoForms.PRICE_SCALE)
                        .set("ClosingOnly", 'N')
                        .set("ContractSize", Wire.CONTRACT_SIZE)
                        .set("SystemPartition", 1),
                port -> port.wants("S"));
    }

    @Override
    public void tradingState(Venue venue, Series series, @Nullable Phase before, Phase now) {
        if (Wire.changesHalt(before, now)) {
            ports.broadcast(
                    venue.number(),
                    stamped(OttoForms.TRADING_ACTION)
                            .set("ProductId", series.underlying().number())
                            .set("InstrumentId", series.number())
                            .set("TradingState", now == Phase.HALTED ? 'H' : 'T'),
                    port -> port.wants("H"));
        }
    }

    void auction(AuctionStarted auction, char event) {
        send(
                auction.venue,
                stamped(OttoForms.AUCTION)
                        .set("InstrumentId", auction.series)
                        .set("AuctionId", auction.auction)
                        .set("OrderType", auction.hidePrice ? 'N' : 'L')
                        .set("Side", auction.hideSide ? 'N' : auction.side == Side.BUY ? 'B' : 'O')
                        .set("Price", auction.hidePrice ? 0 : auction.price * OttoForms.PRICE_SCALE)
                        .set("Quantity", auction.hideQty ? 0 : auction.qty)
                        .set("ExecFlag", auction.allOrNone ? '1' : '0')
                        .set("Capacity", Wire.of(auction.capacity))
                        .set("AuctionEvent", event)
                        .set("AuctionType", OttoCodes.of(auction.auctionType)));
    }

    void imbalance(Imbalance imbalance) {
        send(
                imbalance.venue,
                stamped(OttoForms.AUCTION)
                        .set("InstrumentId", imbalance.series)
                        .set("OrderType", 'L')
                        .set("Side", imbalance.side == null ? 'N' : imbalance.side == Side.BUY ? 'B' : 'O')
                        .set("Price", Wire.priceOrZero(imbalance.price) * OttoForms.PRICE_SCALE)
                        .set("Quantity", imbalance.qty)
                        .set("ExecFlag", '0')
                        .set("AuctionEvent", 'U')
                        .set("AuctionType", 'O'));
    }

    private void send(int venue, Packet notice) {
        notice.set("InstrumentType", 'O');
        ports.on(venue).filter(port -> port.wants("A")).forEach(port -> port.sequenced(notice));
    }

    private Packet stamped(Form form) {
        return form.create().set("Timestamp", Wire.sinceMidnight(entry.timeNanos()));
    }
}

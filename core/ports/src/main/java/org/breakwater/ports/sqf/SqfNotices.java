package org.breakwater.ports.sqf;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.wire.Announcer;
import org.breakwater.ports.wire.Exposure;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.jspecify.annotations.Nullable;

/** What SQF tells every market maker: the day, the directory, halts, auctions and openings. */
final class SqfNotices implements Announcer.Voice {
    private static final int VERSION = 9;

    private final SqfWriter out;
    private final SoupPorts ports;

    SqfNotices(SqfWriter out) {
        this.out = out;
        this.ports = out.ports;
    }

    /** Quotes enter the book as soon as orders do, which SQF says with a code of its own. */
    @Override
    public void systemEvent(Venue venue, char code) {
        (code == 'S' ? "SB" : String.valueOf(code))
                .chars()
                .forEach(each -> ports.broadcast(
                        venue,
                        out.stamped(SqfForms.SYSTEM_EVENT)
                                .set("EventCode", each)
                                .set("Version", VERSION),
                        ""));
    }

    @Override
    public void directory(Series series) {
        ports.broadcast(
                Wire.describe(series, out.stamped(SqfForms.DIRECTORY))
                        .set("Strike", series.osi().strike()),
                "");
    }

    @Override
    public void tradingState(Venue venue, Series series, @Nullable Phase before, Phase now) {
        if (Wire.changesHalt(before, now)) {
            ports.broadcast(
                    venue,
                    out.stamped(SqfForms.TRADING_ACTION)
                            .set("InstrumentId", series.number())
                            .set("TradingState", now == Phase.HALTED ? 'H' : 'T'),
                    "H");
        }
    }

    void auction(AuctionStarted auction, Order order, char event) {
        send(
                auction.venue,
                auction.series,
                auction.auctionType == AuctionType.FLASH ? "AI" : "A",
                out.stamped(SqfForms.AUCTION)
                        .set("AuctionId", auction.auction)
                        .set(
                                "OrderType",
                                out.entry.followsSpecifications() ? Exposure.orderType(out.entry, auction, order) : 'L')
                        .set("Side", auction.hideSide ? '*' : Wire.of(auction.side))
                        .set("Price", Exposure.price(out.entry, auction, order))
                        .set("Volume", Exposure.qty(auction))
                        .set("ExecFlag", auction.allOrNone ? '1' : '0')
                        .set("OrderCapacity", capacity(Exposure.capacity(out.entry, order)))
                        .set("AuctionEvent", event)
                        .set("AuctionType", Wire.of(auction.auctionType, 'I', 'H')));
    }

    void imbalance(Imbalance imbalance) {
        send(
                imbalance.venue,
                imbalance.series,
                "A",
                out.stamped(SqfForms.AUCTION)
                        .set("OrderType", 'L')
                        .set("Side", imbalance.side == null ? '*' : Wire.of(imbalance.side))
                        .set("Price", Wire.priceOrZero(imbalance.price))
                        .set("MatchedVolume", imbalance.paired)
                        .set("Volume", imbalance.paired + imbalance.qty)
                        .set("ExecFlag", '0')
                        .set("AuctionEvent", 'U')
                        .set("AuctionType", 'O'));
    }

    /** SQF's letters are OTTO's, without those that say how it clears. */
    private static char capacity(char otto) {
        return otto == 'K' ? 'B' : otto == 'E' || otto == 'J' ? 'F' : otto;
    }

    private void send(int venue, int series, String letters, Packet notice) {
        notice.set("InstrumentType", 'S').set("InstrumentId", series);
        ports.notice(venue, out.entry.reference().series.get(series).underlying(), notice, letters);
    }
}

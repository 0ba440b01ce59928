package org.breakwater.ports.feeds;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.ports.wire.Exposure;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Packets;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.output.Entry;

/** What the Order Feed says of auctions and of openings. */
final class AuctionNotices {
    private final Entry entry;
    private final Packets packets = new Packets();

    AuctionNotices(Entry entry) {
        this.entry = entry;
    }

    /** The feed has no code for neither side, so an imbalance of nothing is a buy's. */
    Packet imbalance(Imbalance imbalance) {
        return packets.blank(FeedForms.IMBALANCE)
                .set("InstrumentId", imbalance.series)
                .set("Paired", imbalance.paired)
                .set(
                        "Side",
                        imbalance.side != null ? Wire.of(imbalance.side) : entry.followsSpecifications() ? 'B' : ' ')
                .set("Price", Wire.priceOrZero(imbalance.price))
                .set("Volume", imbalance.qty);
    }

    /** Its end leaves the order's side, price, size and capacity blank. */
    Packet auction(AuctionStarted auction, Order order, boolean starts) {
        boolean corrected = entry.followsSpecifications();
        Packet notice = packets.blank(FeedForms.AUCTION)
                .set("InstrumentId", auction.series)
                .set("AuctionId", auction.auction)
                .set("OrderType", auction.hidePrice && corrected ? 'L' : Exposure.orderType(entry, auction, order))
                .set("ExecFlag", auction.allOrNone ? 'A' : 'N')
                .set("AuctionEvent", starts ? 'S' : 'E')
                .set("AuctionType", Wire.of(auction.auctionType, 'F', 'C'));
        if (corrected && !starts) {
            return notice;
        }
        return notice.set("Side", !auction.hideSide ? (auction.side == Side.BUY ? 'B' : 'A') : corrected ? ' ' : 'N')
                .set("Price", Exposure.price(entry, auction, order))
                .set("Size", Exposure.qty(auction))
                .set("Capacity", capacity(Exposure.capacity(entry, order)));
    }

    /**
     * The feed has letters of its own for a professional and an away market maker, and none for a joint back office.
     */
    private static char capacity(char otto) {
        return switch (otto) {
            case 'P' -> 'D';
            case 'O' -> 'N';
            case 'J' -> 'F';
            default -> otto;
        };
    }
}

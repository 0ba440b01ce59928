package org.breakwater.engine.auctions;

import java.util.function.Consumer;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedAuction;
import org.breakwater.engine.messages.saved.SavedResponse;
import org.breakwater.engine.snapshot.Snapshot;

/** How running auctions are saved. Their orders are saved with all the others, and named here. */
record SavedAuctions(Market market, RunningAuctions running) {
    void joinTo(Snapshot snapshot) {
        snapshot.whole(this::save);
        snapshot.restores(SavedAuction.class, this::restore);
        snapshot.restores(SavedResponse.class, this::restore);
    }

    private void save(Consumer<Saved> out) {
        for (Auction auction : running.all()) {
            SavedAuction saved = new SavedAuction();
            saved.auction = auction.number;
            saved.port = auction.order.port().number();
            saved.id.set(auction.order.id());
            saved.ends = auction.ends;
            saved.auctionType = auction.type;
            saved.price = auction.price;
            saved.autoMatch = auction.autoMatch;
            saved.autoMatchLimit = auction.autoMatchLimit;
            saved.waive = auction.waived;
            if (auction.counter != null) {
                saved.counterId.set(auction.counter.id());
            }
            out.accept(saved);
            for (Order response : auction.responses) {
                SavedResponse each = new SavedResponse();
                each.auction = auction.number;
                each.port = response.port().number();
                each.id.set(response.id());
                out.accept(each);
            }
        }
    }

    private void restore(SavedAuction saved) {
        Auction auction = running.add(
                market.savedOrder(saved.port, saved.id), saved.auction, saved.auctionType, saved.price, saved.ends);
        if (saved.auctionType != AuctionType.FLASH && saved.auctionType != AuctionType.BLOCK) {
            auction.guarantee(
                    market.savedOrder(saved.port, saved.counterId), saved.autoMatch, saved.autoMatchLimit, saved.waive);
        }
    }

    private void restore(SavedResponse saved) {
        Auction auction = running.find(saved.auction);
        if (auction == null) {
            throw new IllegalArgumentException("the state has no auction " + saved.auction);
        }
        auction.add(market.savedOrder(saved.port, saved.id));
    }
}

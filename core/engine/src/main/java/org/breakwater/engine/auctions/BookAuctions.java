package org.breakwater.engine.auctions;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.jspecify.annotations.Nullable;

/** The auctions that are running in one book. An order looks only at those that it may end, however many there are. */
final class BookAuctions {
    final Book book;
    final NavigableMap<Integer, Auction> byNumber = new TreeMap<>();

    @Nullable
    Auction pim;

    /** For each side, by the worst price that their orders may trade at, with the most aggressive first. */
    private final Map<Side, NavigableMap<Long, NavigableMap<Integer, Auction>>> flashes =
            Map.of(Side.BUY, new TreeMap<>(), Side.SELL, new TreeMap<>());

    BookAuctions(Book book) {
        this.book = book;
    }

    void add(Auction auction) {
        byNumber.put(auction.number, auction);
        if (auction.type == AuctionType.PIM) {
            pim = auction;
        } else if (auction.type == AuctionType.FLASH) {
            auction.reach = -auction.order.side().rank(auction.order.cap());
            flashesOn(auction.order.side())
                    .computeIfAbsent(auction.reach, reach -> new TreeMap<>())
                    .put(auction.number, auction);
        }
    }

    void remove(Auction auction) {
        byNumber.remove(auction.number);
        if (auction.equals(pim)) {
            pim = null;
        } else if (auction.type == AuctionType.FLASH) {
            flashesOn(auction.order.side()).computeIfPresent(auction.reach, (reach, alike) -> {
                alike.remove(auction.number);
                return alike.isEmpty() ? null : alike;
            });
        }
    }

    /**
     * The oldest Flash after a number that passes a test. The test must look only at how far its order may go, and pass
     * every limit beyond one that it passes.
     */
    @Nullable
    Auction oldestFlash(int after, Predicate<Auction> test) {
        return Auction.older(oldestFlash(Side.BUY, after, test), oldestFlash(Side.SELL, after, test));
    }

    private @Nullable Auction oldestFlash(Side side, int after, Predicate<Auction> test) {
        Auction oldest = null;
        for (NavigableMap<Integer, Auction> alike : flashesOn(side).values()) {
            Auction any = alike.firstEntry().getValue();
            if (test.test(any)) {
                Map.Entry<Integer, Auction> next = alike.higherEntry(after);
                oldest = Auction.older(oldest, next == null ? null : next.getValue());
            } else if (any.order.cap() != Price.NONE) {
                break;
            }
        }
        return oldest;
    }

    private NavigableMap<Long, NavigableMap<Integer, Auction>> flashesOn(Side side) {
        return requireNonNull(flashes.get(side));
    }
}

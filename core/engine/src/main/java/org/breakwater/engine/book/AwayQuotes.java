package org.breakwater.engine.book;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.saved.SavedAwayQuote;
import org.breakwater.engine.reference.AwayMarket;
import org.jspecify.annotations.Nullable;

/** The other exchanges' best bids and offers in one series. Every venue sees the same ones, except for its own. */
public final class AwayQuotes {
    /** One market's quote. */
    private static final class MarketQuote {
        final AwayMarket market;
        long bid = Price.NONE;
        int bidQty;
        long ask = Price.NONE;
        int askQty;

        @Nullable
        MarketQuote next;

        MarketQuote(AwayMarket market) {
            this.market = market;
        }

        long facing(Side side) {
            return side == Side.BUY ? ask : bid;
        }
    }

    /** For the series that no market has quoted. It is never changed. */
    static final AwayQuotes NONE = new AwayQuotes();

    /** In order of the markets' numbers. */
    private @Nullable MarketQuote first;

    private long bestBid = Price.NONE;
    private long bestAsk = Price.NONE;

    /**
     * A venue that is an away market has a copy without itself. The copies are in a ring, and each change goes round
     * it.
     */
    private @Nullable AwayMarket leftOut;

    private AwayQuotes nextCopy = this;

    AwayQuotes() {}

    /** The best away price that an order on this side could trade at, or {@link Price#NONE}. */
    public long facing(Side side) {
        return side.pick(bestAsk, bestBid);
    }

    /** The best price that is quoted on this side, as its {@linkplain Side#rank rank}. */
    long bestRank(Side side) {
        return side.rank(side.pick(bestBid, bestAsk));
    }

    /** The market that shows that price: of several, the first in the exchange file. */
    public AwayMarket bestMarket(Side side) {
        AwayMarket best = null;
        for (MarketQuote entry = first; entry != null; entry = entry.next) {
            if (entry.facing(side) == facing(side) && (best == null || entry.market.rank() < best.rank())) {
                best = entry.market;
            }
        }
        return requireNonNull(best, "no market is quoting");
    }

    public int marketsQuoting() {
        int count = 0;
        for (MarketQuote entry = first; entry != null; entry = entry.next) {
            count += entry.bidQty > 0 || entry.askQty > 0 ? 1 : 0;
        }
        return count;
    }

    /** Each price that an order on this side could trade at, with its size. */
    public void forEachFacing(Side side, BiConsumer<Long, Integer> action) {
        for (MarketQuote entry = first; entry != null; entry = entry.next) {
            if (entry.facing(side) != Price.NONE) {
                action.accept(entry.facing(side), side == Side.BUY ? entry.askQty : entry.bidQty);
            }
        }
    }

    public boolean isCrossed() {
        return bestBid != Price.NONE && bestAsk != Price.NONE && bestBid > bestAsk;
    }

    /** What one market shows to an order on this side, or {@link Price#NONE}. */
    public long priceAt(AwayMarket market, Side side) {
        return first == null ? Price.NONE : entryOf(market).facing(side);
    }

    public int sizeAt(AwayMarket market, Side side) {
        MarketQuote entry = first == null ? new MarketQuote(market) : entryOf(market);
        return side == Side.BUY ? entry.askQty : entry.bidQty;
    }

    /** Takes up to this much from a market's quote, where it counts as gone until the market sends another (R10). */
    public int take(AwayMarket market, Side side, int wanted) {
        MarketQuote entry = entryOf(market);
        int qty = Math.min(wanted, sizeAt(market, side));
        set(
                market,
                entry.bid,
                entry.bidQty - (side == Side.SELL ? qty : 0),
                entry.ask,
                entry.askQty - (side == Side.BUY ? qty : 0));
        return qty;
    }

    public void set(AwayMarket market, long bid, int bidQty, long ask, int askQty) {
        AwayQuotes copy = this;
        do {
            if (!market.equals(copy.leftOut)) {
                copy.setHere(market, bid, bidQty, ask, askQty);
            }
            copy = copy.nextCopy;
        } while (!copy.equals(this));
    }

    AwayQuotes without(AwayMarket market) {
        if (first == null) {
            return this;
        }
        for (AwayQuotes copy = nextCopy; !copy.equals(this); copy = copy.nextCopy) {
            if (market.equals(copy.leftOut)) {
                return copy;
            }
        }
        AwayQuotes copy = new AwayQuotes();
        copy.leftOut = market;
        copy.nextCopy = nextCopy;
        nextCopy = copy;
        for (MarketQuote entry = first; entry != null; entry = entry.next) {
            if (!entry.market.equals(market)) {
                copy.setHere(entry.market, entry.bid, entry.bidQty, entry.ask, entry.askQty);
            }
        }
        return copy;
    }

    private void setHere(AwayMarket market, long bid, int bidQty, long ask, int askQty) {
        MarketQuote changed = entryOf(market);
        changed.bid = bidQty > 0 ? bid : Price.NONE;
        changed.bidQty = bidQty;
        changed.ask = askQty > 0 ? ask : Price.NONE;
        changed.askQty = askQty;
        bestBid = Price.NONE;
        bestAsk = Price.NONE;
        for (MarketQuote entry = first; entry != null; entry = entry.next) {
            bestBid = Side.SELL.better(entry.bid, bestBid);
            bestAsk = Side.BUY.better(entry.ask, bestAsk);
        }
    }

    /** False if it had no quote. */
    public boolean withdraw(AwayMarket market) {
        int before = marketsQuoting();
        if (before > 0) {
            set(market, Price.NONE, 0, Price.NONE, 0);
        }
        return marketsQuoting() < before;
    }

    void save(int series, SavedAwayQuote saved, Encoder out) {
        for (MarketQuote entry = first; entry != null; entry = entry.next) {
            if (entry.bidQty > 0 || entry.askQty > 0) {

                saved.market = entry.market.number();
                saved.series = series;
                saved.bid = entry.bid;
                saved.bidQty = entry.bidQty;
                saved.ask = entry.ask;
                saved.askQty = entry.askQty;
                out.write(saved);
            }
        }
    }

    private MarketQuote entryOf(AwayMarket market) {
        MarketQuote before = null;
        MarketQuote entry = first;
        while (entry != null && entry.market.number() < market.number()) {
            before = entry;
            entry = entry.next;
        }
        if (entry != null && entry.market.equals(market)) {
            return entry;
        }
        MarketQuote added = new MarketQuote(market);
        added.next = entry;
        if (before == null) {
            first = added;
        } else {
            before.next = added;
        }
        return added;
    }
}

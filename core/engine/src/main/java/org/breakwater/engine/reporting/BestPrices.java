package org.breakwater.engine.reporting;

import java.util.Arrays;
import java.util.BitSet;
import org.agrona.collections.IntArrayList;
import org.breakwater.engine.book.Books;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.records.Reporting;
import org.breakwater.engine.records.Top;
import org.breakwater.engine.records.TopRecords;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Numbered;
import org.breakwater.engine.reference.Venue;

/** Asks each of one venue's books that has changed what it now shows, and tells of any difference. */
final class BestPrices implements Reporting.Watch<TopRecords> {
    // What was last said of each series: for each side its price and three sizes, as two pairs of ints.
    private static final int BID = 0;
    private static final int ASK = 2;
    private static final int LONGS = 4;
    private static final int PAGE_SERIES = 256;

    private final Books books;
    private final TradingStates states;
    private final TopRecords records;
    private final Top bid = new Top();
    private final Top ask = new Top();

    /** The series that stopped trading with something on show, which a subscriber may or may not have cleared. */
    private final BitSet suspended = new BitSet();

    /** The series that the input in hand may have changed, in the order that it first did. */
    private final IntArrayList changed = new IntArrayList();

    /** By series. A BitSet would search for its highest bit at each clearing. */
    private boolean[] isChanged = {};

    private final Numbered<long[]> said = new Numbered<>();
    private int venue;

    @SuppressWarnings("UnusedVariable") // It keeps the compiler from leaving the reads out.
    private long prefetched;

    BestPrices(Books books, TradingStates states, TopRecords records) {
        this.books = books;
        this.states = states;
        this.records = records;
    }

    /** Whether an event about an order concerns size that is displayed, or that was until now. */
    static boolean mayMove(Event event, Order order) {
        return switch (event.type()) {
            case CANCEL_PENDING -> false;
            case REPLACED -> order.stop() == Price.NONE && order.auction() == 0;
            case AUCTION_STARTED -> order.tif().rests() && order.price() != Price.NONE;
            case AUCTION_ENDED, FILLED_AWAY -> order.isDisplayable() && order.open() > order.away();
            default -> order.isDisplayable();
        };
    }

    void attach(Venue venue) {
        this.venue = venue.number();
    }

    void prefetch(int series) {
        long[] page = said.get(series / PAGE_SERIES);
        int at = series % PAGE_SERIES * LONGS;
        prefetched += page == null || !states.isTrading(venue, series) ? 0 : page[at] + page[at + LONGS - 1];
    }

    void onChanged(int series) {
        if (series >= isChanged.length) {
            isChanged = Arrays.copyOf(isChanged, series * 5 / 4 + 8);
        }
        if (!isChanged[series]) {
            isChanged[series] = true;
            changed.addInt(series);
        }
    }

    /**
     * Nothing is said of a series that is not trading, since it may be crossed. Its first quote afterwards has both
     * sides.
     */
    void onState(int series, TradingState now) {
        if (now == TradingState.TRADING) {
            tell(series);
            return;
        }
        records.beforeChange(series);
        bid.clear();
        ask.clear();
        if (rememberBoth(series)) {
            suspended.set(series);
        }
    }

    void afterInput() {
        for (int i = 0; i < changed.size(); i++) {
            int series = changed.getInt(i);
            isChanged[series] = false;
            if (states.isTrading(venue, series)) {
                tell(series);
            }
        }
        changed.clear();
    }

    @Override
    public void describe(int series, TopRecords into) {
        lastSaid(series, BID, bid);
        lastSaid(series, ASK, ask);
        if (bid.size > 0 || ask.size > 0) {
            into.onTop(series, bid.size > 0 ? bid : null, ask.size > 0 ? ask : null);
        }
    }

    @Override
    public void save(Encoder out) {
        out.begin(0);
        out.bytes("", suspended.toByteArray());
        out.end();
    }

    /** Between inputs just what each book shows has been said, so a checkpoint need not hold that. */
    @Override
    public void restore(Decoder saved) {
        saved.begin();
        suspended.or(BitSet.valueOf(saved.takeBytes()));
        books.forEach(book -> {
            if (book.venue.number() == venue && states.isTrading(venue, book.series.number())) {
                look(book.series.number());
                rememberBoth(book.series.number());
            }
        });
    }

    private void tell(int series) {
        records.beforeChange(series);
        look(series);
        boolean resumes = suspended.get(series);
        boolean bidChanged = remember(series, BID, bid) || resumes;
        boolean askChanged = remember(series, ASK, ask) || resumes;
        if (resumes) {
            suspended.clear(series);
        }
        if (bidChanged || askChanged) {
            records.onTop(series, bidChanged ? bid : null, askChanged ? ask : null);
        }
    }

    private void look(int series) {
        books.top(venue, series, bid, ask);
        // A penny bid below the first increment is rounded down to nothing.
        if (bid.price == 0) {
            bid.clear();
        }
    }

    private boolean rememberBoth(int series) {
        boolean bidChanged = remember(series, BID, bid);
        return remember(series, ASK, ask) || bidChanged;
    }

    /** True if it differs from what was there. */
    private boolean remember(int series, int side, Top top) {
        long[] page = pageOf(series);
        int at = series % PAGE_SERIES * LONGS + side;
        long shown = top.price << Integer.SIZE ^ top.size;
        long customers = top.customerSize << Integer.SIZE ^ top.professionalSize;
        long difference = (page[at] ^ shown) | (page[at + 1] ^ customers);
        page[at] = shown;
        page[at + 1] = customers;
        return difference != 0;
    }

    private void lastSaid(int series, int side, Top into) {
        long[] page = pageOf(series);
        int at = series % PAGE_SERIES * LONGS + side;
        into.price = page[at] >>> Integer.SIZE;
        into.size = page[at] & 0xffff_ffffL;
        into.customerSize = page[at + 1] >>> Integer.SIZE;
        into.professionalSize = page[at + 1] & 0xffff_ffffL;
    }

    private long[] pageOf(int series) {
        long[] page = said.get(series / PAGE_SERIES);
        if (page == null) {
            page = new long[PAGE_SERIES * LONGS];
            said.set(series / PAGE_SERIES, page);
        }
        return page;
    }
}

package org.breakwater.ports.feeds;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.breakwater.engine.book.Top;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.wire.Form;
import org.breakwater.sequencer.output.Entry;

/**
 * One venue's Top of Market quotes. It asks each book that has changed what it now shows, and remembers only what it
 * last said.
 */
final class TopOfMarket {
    private static final long SHORT_LIMIT = 0xffff;

    // What is kept for each series: for each side its price and three sizes, in the four bytes that a message has for
    // each.
    private static final int BID = 0;
    private static final int ASK = 2;
    private static final int LONGS = 4;
    private static final int PAGE_SERIES = 1_024;

    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    // Every form of quote begins alike, and then has five numbers for each of its sides.
    private static final Form BOTH_SIDES = requireNonNull(FeedForms.QUOTES.get('Q'));
    private static final int TIMESTAMP_AT = BOTH_SIDES.field("Timestamp").offset();
    private static final int INSTRUMENT_AT = BOTH_SIDES.field("InstrumentId").offset();
    private static final int SIDES_AT = BOTH_SIDES.field("BidMarketSize").offset();

    final Glimpses glimpses;

    private final Entry entry;
    private final MessageStream stream;
    private final byte[] message = BOTH_SIDES.create().bytes();
    private final Top bid = new Top();
    private final Top ask = new Top();
    private long[][] said = {};

    /** The series that stopped trading with something on show, which a subscriber may or may not have cleared. */
    private final BitSet suspended = new BitSet();

    TopOfMarket(Entry entry, MessageStream stream) {
        this.entry = entry;
        this.stream = stream;
        glimpses =
                new Glimpses(stream, (venue, timestamp, snapshot) -> series -> describe(series, timestamp, snapshot));
    }

    /** One message for both sides if both have changed, and in the short form if everything fits it. */
    void quote(boolean isTrading, int venue, int series, long timestamp) {
        glimpses.beforeChange(series);
        look(isTrading, venue, series);
        long[] page = pageOf(series);
        boolean bidChanged = remember(page, series % PAGE_SERIES * LONGS + BID, bid);
        boolean askChanged = remember(page, series % PAGE_SERIES * LONGS + ASK, ask);
        if (isTrading && suspended.get(series)) {
            suspended.clear(series);
            bidChanged = true;
            askChanged = true;
        }
        if (bidChanged || askChanged) {
            stream.append(message, 0, write(series, timestamp, bidChanged, askChanged));
        }
    }

    /** Returns its length. */
    private int write(int series, long timestamp, boolean bidChanged, boolean askChanged) {
        boolean brief = (!bidChanged || isBrief(bid)) && (!askChanged || isBrief(ask));
        char type = bidChanged && askChanged ? 'Q' : bidChanged ? 'B' : 'A';
        message[0] = (byte) (brief ? type - 'A' + 'a' : type);
        LONG.set(message, TIMESTAMP_AT, timestamp);
        INT.set(message, INSTRUMENT_AT, series);
        int length = bidChanged ? write(bid, brief, SIDES_AT) : SIDES_AT;
        return askChanged ? write(ask, brief, length) : length;
    }

    /** What it last said. */
    private void describe(int series, long timestamp, MessageSink snapshot) {
        recall(pageOf(series), series % PAGE_SERIES * LONGS + BID, bid);
        recall(pageOf(series), series % PAGE_SERIES * LONGS + ASK, ask);
        if (bid.size > 0 || ask.size > 0) {
            snapshot.append(message, 0, write(series, timestamp, bid.size > 0, ask.size > 0));
        }
    }

    /** Nothing is said of a series that is not trading. Its first quote afterwards gives both sides. */
    void suspend(int series) {
        glimpses.beforeChange(series);
        bid.clear();
        ask.clear();
        if (rememberBoth(series)) {
            suspended.set(series);
        }
    }

    void save(Encoder out) {
        out.begin(0);
        out.bytes("", suspended.toByteArray());
        out.end();
    }

    void restore(Decoder saved) {
        saved.begin();
        suspended.or(BitSet.valueOf(saved.takeBytes()));
    }

    /** Between inputs the feed has said just what each book shows, so a checkpoint need not hold it. */
    void recall(int venue, int series) {
        look(true, venue, series);
        rememberBoth(series);
    }

    private void look(boolean isTrading, int venue, int series) {
        if (!isTrading) {
            bid.clear();
            ask.clear();
            return;
        }
        entry.market().books.top(venue, series, bid, ask);
        // A penny bid below the first increment is rounded down to nothing.
        if (bid.price == 0 && entry.followsSpecifications()) {
            bid.clear();
        }
    }

    private boolean rememberBoth(int series) {
        boolean bidChanged = remember(pageOf(series), series % PAGE_SERIES * LONGS + BID, bid);
        return remember(pageOf(series), series % PAGE_SERIES * LONGS + ASK, ask) || bidChanged;
    }

    private long[] pageOf(int series) {
        while (series / PAGE_SERIES >= said.length) {
            said = Arrays.copyOf(said, said.length + 1);
            said[said.length - 1] = new long[PAGE_SERIES * LONGS];
        }
        return said[series / PAGE_SERIES];
    }

    /** True if it differs from what was there. */
    private static boolean remember(long[] page, int at, Top top) {
        long shown = top.price << Integer.SIZE ^ top.size;
        long customers = top.customerSize << Integer.SIZE ^ top.professionalSize;
        long difference = (page[at] ^ shown) | (page[at + 1] ^ customers);
        page[at] = shown;
        page[at + 1] = customers;
        return difference != 0;
    }

    private static void recall(long[] page, int at, Top into) {
        into.price = page[at] >>> Integer.SIZE;
        into.size = page[at] & 0xffff_ffffL;
        into.customerSize = page[at + 1] >>> Integer.SIZE;
        into.professionalSize = page[at + 1] & 0xffff_ffffL;
    }

    private static boolean isBrief(Top top) {
        return top.price / Price.CENT <= SHORT_LIMIT && top.size <= SHORT_LIMIT;
    }

    /** Returns where it ends. The first number is the size of market orders, which never rest in continuous trading. */
    private int write(Top top, boolean brief, int at) {
        if (brief) {
            SHORT.set(message, at, (short) 0);
            SHORT.set(message, at + 2, (short) (top.price / Price.CENT));
            SHORT.set(message, at + 4, (short) top.size);
            SHORT.set(message, at + 6, (short) top.customerSize);
            SHORT.set(message, at + 8, (short) top.professionalSize);
            return at + 10;
        }
        INT.set(message, at, 0);
        INT.set(message, at + 4, (int) top.price);
        INT.set(message, at + 8, (int) top.size);
        INT.set(message, at + 12, (int) top.customerSize);
        INT.set(message, at + 16, (int) top.professionalSize);
        return at + 20;
    }
}

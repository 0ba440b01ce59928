package org.breakwater.ports.feeds;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Top;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.wire.Form;
import org.jspecify.annotations.Nullable;

/**
 * One venue's Top of Market quotes. It asks each book that has changed what it now shows, and remembers only what it
 * last said.
 */
final class TopOfMarket {
    private static final long SHORT_LIMIT = 0xffff;

    // What is kept for each series: for each side its price and three sizes.
    private static final int BID = 0;
    private static final int ASK = 4;
    private static final int LONGS = 8;
    private static final int PAGE_SERIES = 1_024;

    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    // Every form of quote begins alike, and then has five numbers for each of its sides.
    private static final Form BOTH_SIDES = requireNonNull(FeedForms.QUOTES.get('Q'));
    private static final int TIMESTAMP_AT = BOTH_SIDES.field("Timestamp").offset();
    private static final int INSTRUMENT_AT = BOTH_SIDES.field("InstrumentId").offset();
    private static final int SIDES_AT = BOTH_SIDES.field("BidMarketSize").offset();

    private final MessageStream stream;
    private final byte[] message = BOTH_SIDES.create().bytes();
    private final Top bid = new Top();
    private final Top ask = new Top();
    private long[][] said = {};

    TopOfMarket(MessageStream stream) {
        this.stream = stream;
    }

    /**
     * One message for both sides if both have changed, and in the short form if everything fits it. With no book, it
     * shows nothing.
     */
    void quote(int series, @Nullable Book book, long timestamp) {
        look(book);
        long[] page = pageOf(series);
        boolean bidChanged = remember(page, series % PAGE_SERIES * LONGS + BID, bid);
        boolean askChanged = remember(page, series % PAGE_SERIES * LONGS + ASK, ask);
        if (!bidChanged && !askChanged) {
            return;
        }
        boolean brief = (!bidChanged || isBrief(bid)) && (!askChanged || isBrief(ask));
        char type = bidChanged && askChanged ? 'Q' : bidChanged ? 'B' : 'A';
        message[0] = (byte) (brief ? type - 'A' + 'a' : type);
        LONG.set(message, TIMESTAMP_AT, timestamp);
        INT.set(message, INSTRUMENT_AT, series);
        int length = bidChanged ? write(bid, brief, SIDES_AT) : SIDES_AT;
        stream.append(message, 0, askChanged ? write(ask, brief, length) : length);
    }

    /** Between inputs the feed has said just what each book shows, so a checkpoint need not hold it. */
    void recall(Book book) {
        look(book);
        int series = book.series.number();
        remember(pageOf(series), series % PAGE_SERIES * LONGS + BID, bid);
        remember(pageOf(series), series % PAGE_SERIES * LONGS + ASK, ask);
    }

    private void look(@Nullable Book book) {
        if (book == null) {
            bid.clear();
            ask.clear();
        } else {
            book.top(Side.BUY, bid);
            book.top(Side.SELL, ask);
        }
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
        long difference = (page[at] ^ top.price)
                | (page[at + 1] ^ top.size)
                | (page[at + 2] ^ top.customerSize)
                | (page[at + 3] ^ top.professionalSize);
        page[at] = top.price;
        page[at + 1] = top.size;
        page[at + 2] = top.customerSize;
        page[at + 3] = top.professionalSize;
        return difference != 0;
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

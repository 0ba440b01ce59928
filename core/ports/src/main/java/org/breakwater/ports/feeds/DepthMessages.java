package org.breakwater.ports.feeds;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.ports.wire.Wire;

/** Writes Depth of Market 2.1's messages. Where there is a short form, it is used if everything fits it. */
final class DepthMessages {
    /** An order, or half of a quote, as the feed shows it. It is all zeros if nothing is shown. */
    static final class Shown {
        long reference;
        long price;
        int size;

        Shown set(long reference, long price, int size) {
            boolean shows = size > 0 && price > 0;
            this.reference = shows ? reference : 0;
            this.price = shows ? price : 0;
            this.size = shows ? size : 0;
            return this;
        }

        long briefTerms() {
            return (long) ((int) price / (int) Price.CENT) << Short.SIZE | size;
        }

        /** Displayed prices are always in whole cents. */
        boolean isBrief() {
            return price <= SHORT_LIMIT * Price.CENT && size <= SHORT_LIMIT;
        }
    }

    /** What each message about a trade has. */
    static final class Print {
        long cross;
        long match;
        int auction;
        long price;
        char condition;
    }

    private static final long SHORT_LIMIT = 0xffff;
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int TIMESTAMP_AT = 3;
    private static final int INSTRUMENT_AT = 11;
    private static final int NO_STRATEGY = 0;

    private final MessageSink sink;
    private final byte[] message = new byte[64];
    private int length;

    DepthMessages(MessageSink sink) {
        this.sink = sink;
    }

    /** For every message until it is next set. */
    void stamp(long timestamp) {
        LONG.set(message, TIMESTAMP_AT, timestamp);
    }

    void addOrder(int series, Shown order, Side side, char capacity) {
        begin(order.isBrief() ? 'r' : 'o', series)
                .u8(order.reference)
                .code(Wire.of(side))
                .code(capacity)
                .terms(order, order.isBrief())
                .u4(0)
                .send();
    }

    void addQuote(int series, Shown bid, Shown ask) {
        boolean brief = bid.isBrief() && ask.isBrief();
        begin(brief ? 'j' : 'J', series)
                .u8(bid.reference)
                .u8(ask.reference)
                .terms(bid, brief)
                .terms(ask, brief)
                .send();
    }

    /** Nearly every message is this one, so it is written at fixed offsets, in few and wide stores. */
    void replaceQuote(int series, Shown oldBid, Shown bid, Shown oldAsk, Shown ask) {
        byte[] bytes = message;
        boolean brief = bid.isBrief() && ask.isBrief();
        bytes[0] = (byte) (brief ? 'k' : 'K');
        INT.set(bytes, INSTRUMENT_AT, series);
        LONG.set(bytes, 15, oldBid.reference);
        LONG.set(bytes, 23, bid.reference);
        LONG.set(bytes, 31, oldAsk.reference);
        LONG.set(bytes, 39, ask.reference);
        if (brief) {
            LONG.set(bytes, 47, bid.briefTerms() << Integer.SIZE | ask.briefTerms());
        } else {
            LONG.set(bytes, 47, bid.price << Integer.SIZE | bid.size);
            LONG.set(bytes, 55, ask.price << Integer.SIZE | ask.size);
        }
        sink.append(bytes, 0, brief ? 55 : 63);
    }

    void deleteQuote(int series, Shown bid, Shown ask) {
        begin('Y', series).u8(bid.reference).u8(ask.reference).send();
    }

    void replace(int series, Shown old, Shown now) {
        begin(now.isBrief() ? 'u' : 'U', series)
                .u8(old.reference)
                .u8(now.reference)
                .terms(now, now.isBrief())
                .send();
    }

    void update(int series, Shown now) {
        begin('G', series).u8(now.reference).code('U').terms(now, false).send();
    }

    void cancel(int series, Shown order, int qty) {
        begin('X', series).u8(order.reference).u4(qty).send();
    }

    void delete(int series, Shown old) {
        begin('D', series).u8(old.reference).send();
    }

    void executed(int series, Shown resting, Print print, int qty) {
        begin('e', series)
                .u4(NO_STRATEGY)
                .u8(resting.reference)
                .u4(qty)
                .code(print.condition)
                .u4(print.auction)
                .u4(print.cross)
                .u4(print.match)
                .send();
    }

    void executedWithPrice(int series, Shown resting, Print print, int qty, boolean printable) {
        begin('c', series)
                .u4(NO_STRATEGY)
                .u8(resting.reference)
                .u4(print.cross)
                .u4(print.match)
                .code(printable ? 'Y' : 'N')
                .u4(print.price)
                .u4(qty)
                .code(print.condition)
                .u4(print.auction)
                .send();
    }

    void trade(int series, Print print, char crossType, long qty) {
        begin('q', series)
                .u4(print.cross)
                .u4(print.match)
                .u4(NO_STRATEGY)
                .code(crossType)
                .u4(print.price)
                .u4(qty)
                .code(print.condition)
                .u4(print.auction)
                .code('Y')
                .code('E')
                .u8(0)
                .u8(0)
                .send();
    }

    /** There is no code for neither side, so an imbalance of nothing is a buy's. */
    void imbalance(Imbalance imbalance) {
        begin('O', imbalance.series)
                .u4(0)
                .code('O')
                .u4(imbalance.paired)
                .code(imbalance.side == Side.SELL ? 'S' : 'B')
                .u4(Wire.priceOrZero(imbalance.price))
                .u4(imbalance.qty)
                .code(' ')
                .send();
    }

    private DepthMessages begin(char type, int series) {
        message[0] = (byte) type;
        length = INSTRUMENT_AT;
        return u4(series);
    }

    private DepthMessages terms(Shown shown, boolean brief) {
        return brief
                ? u2(shown.price / Price.CENT).u2(shown.size)
                : u4(shown.price).u4(shown.size);
    }

    private DepthMessages code(char code) {
        message[length++] = (byte) code;
        return this;
    }

    private DepthMessages u2(long value) {
        SHORT.set(message, length, (short) value);
        length += Short.BYTES;
        return this;
    }

    private DepthMessages u4(long value) {
        INT.set(message, length, (int) value);
        length += Integer.BYTES;
        return this;
    }

    private DepthMessages u8(long value) {
        LONG.set(message, length, value);
        length += Long.BYTES;
        return this;
    }

    private void send() {
        sink.append(message, 0, length);
    }
}

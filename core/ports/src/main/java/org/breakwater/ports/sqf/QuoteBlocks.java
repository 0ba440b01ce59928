package org.breakwater.ports.sqf;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Reads the quotes of a block where they lie, into an input that it uses again. Nearly all traffic passes through here.
 */
final class QuoteBlocks {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    // A long quote is a QuoteId and then a short one.
    private static final int INSTRUMENT_AT = offsetOf("InstrumentId");
    private static final int BID_PRICE_AT = offsetOf("BidPrice");
    private static final int BID_SIZE_AT = offsetOf("BidSize");
    private static final int ASK_PRICE_AT = offsetOf("AskPrice");
    private static final int ASK_SIZE_AT = offsetOf("AskSize");
    private static final int REENTRY_AT = offsetOf("ReentryIndicator");

    private final QuoteBlock block = new QuoteBlock();

    /** Null if a quote's ReentryIndicator is not valid. */
    @Nullable
    QuoteBlock read(byte[] message, int offset, int count, Form form) throws MalformedException {
        int idBytes = form.length() - SqfForms.SHORT_QUOTE.length();
        block.quotes.clear();
        for (int i = 0, at = offset + idBytes; i < count; i++, at += form.length()) {
            if (message[at + REENTRY_AT] != 'N' && message[at + REENTRY_AT] != 'R') {
                // One that is not even printable is malformed.
                SqfForms.SHORT_QUOTE.readAt(message, at);
                return null;
            }
            QuoteBlock.Entry quote = block.quotes.add();
            quote.series = Wire.id(count(message, at + INSTRUMENT_AT));
            quote.bidQty = count(message, at + BID_SIZE_AT);
            quote.bid = quote.bidQty == 0 ? Price.NONE : (long) (int) INT.get(message, at + BID_PRICE_AT);
            quote.askQty = count(message, at + ASK_SIZE_AT);
            quote.ask = quote.askQty == 0 ? Price.NONE : (long) (int) INT.get(message, at + ASK_PRICE_AT);
            quote.quoteId = idBytes == 0 ? 0 : (long) LONG.get(message, at - idBytes);
        }
        return block;
    }

    /** As {@link Packet#count}. */
    private static int count(byte[] message, int at) {
        int value = (int) INT.get(message, at);
        return value < 0 ? Integer.MAX_VALUE : value;
    }

    private static int offsetOf(String field) {
        return SqfForms.SHORT_QUOTE.field(field).offset();
    }
}

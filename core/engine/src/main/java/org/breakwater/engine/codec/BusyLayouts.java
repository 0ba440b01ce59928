package org.breakwater.engine.codec;

import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Replaced;
import org.breakwater.engine.messages.input.QuoteBlock;

/**
 * The three layouts that are nearly all of a day's traffic, written out by hand, which takes half the time. Tests hold
 * them to the layouts themselves.
 */
final class BusyLayouts {
    private BusyLayouts() {}

    static int put(byte[] out, int start, QuoteBlock.Entry quote) {
        int at = Varints.put(out, start, quote.series);
        at = Varints.putOptional(out, at, quote.bid);
        at = Varints.put(out, at, quote.bidQty);
        at = Varints.putOptional(out, at, quote.ask);
        at = Varints.put(out, at, quote.askQty);
        return Varints.put(out, at, quote.quoteId);
    }

    static void take(Decoder in, QuoteBlock.Entry quote) {
        quote.series = in.takeInt();
        quote.bid = in.takeOptional();
        quote.bidQty = in.takeInt();
        quote.ask = in.takeOptional();
        quote.askQty = in.takeInt();
        quote.quoteId = in.take();
    }

    static int put(byte[] out, int start, Quoted event) {
        int at = Varints.put(out, start, event.port);
        at = Varints.put(out, at, event.identifier);
        at = Varints.put(out, at, event.series);
        at = Varints.putOptional(out, at, event.bid);
        at = Varints.put(out, at, event.bidQty);
        at = Varints.putOptional(out, at, event.ask);
        at = Varints.put(out, at, event.askQty);
        at = Varints.put(out, at, event.bidOrder);
        return Varints.put(out, at, event.askOrder);
    }

    static int put(byte[] out, int start, Replaced event) {
        int at = Varints.put(out, start, event.port);
        at = Varints.put(out, at, event.id);
        at = Varints.put(out, at, event.order);
        at = Varints.put(out, at, event.qty);
        at = Varints.putOptional(out, at, event.price);
        out[at++] = (byte) (event.tif.code() - 1);
        out[at++] = (byte) (event.keptPriority ? 1 : 0);
        at = Varints.putOptional(out, at, event.reference);
        at = Varints.putOptional(out, at, event.rangeLimit);
        return event.stop == Price.NONE ? at : Varints.putOptional(out, at, event.stop);
    }
}

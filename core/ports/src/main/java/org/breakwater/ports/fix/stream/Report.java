package org.breakwater.ports.fix.stream;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.dialect.Codes;

/**
 * An Execution Report as a stream holds it: a short frame of numbers, which {@link ReportPrinter} turns into tags. Its
 * characters are FIX's own codes. A field that is 0 or empty is left out, or printed as FIX requires of one that is
 * unknown.
 */
public final class Report {
    /** Stands for an id that FIX requires, and that does not exist. */
    public static final String NO_ID = "NONE";
    /** No more than this is needed to {@linkplain #saveOrder save the order}. */
    public static final int MAX_ORDER_BYTES = 80;

    // ExecType and OrdStatus share these codes in FIX 4.2.
    public static final char NEW = '0';
    public static final char PARTIALLY_FILLED = '1';
    public static final char FILLED = '2';
    public static final char DONE_FOR_DAY = '3';
    public static final char CANCELED = '4';
    public static final char REPLACED = '5';
    public static final char PENDING_CANCEL = '6';
    public static final char REJECTED = '8';

    /** The first byte of its frame, with which no message that is stored as text begins. */
    static final int FRAME = 0;

    // The order, as far as it is remembered once it is done.
    public final ClientId id = new ClientId();
    public long order;
    public int identifier;
    public int series;
    /** If it is 0, the size, the prices and the time in force are left out too. */
    public char side;

    public long qty;
    public long price;
    public char timeInForce;
    public char capacity;
    public char openClose;
    public char status;
    public long filled;
    public long turnover;
    public long stop;

    // What has happened to it.
    public char execType;
    public long leaves;
    public final ClientId origId = new ClientId();
    public long millis;
    /** Its ExecID is the number of its input, and its place among that input's reports. */
    public long input;

    public int place;

    /** The member's own tags, as they were journaled. Those that reports echo take the place of the fields above. */
    public final ReusedBytes memo = new ReusedBytes();
    /** Any other tags, in any order. Each takes the place of the fields above, of the memo, and of an earlier one. */
    public final FixEncoder others = new FixEncoder();

    /** Begins a report that says nothing of any order. */
    public Report clear(char status) {
        id.clear();
        order = 0;
        identifier = Directory.NONE;
        series = Directory.NONE;
        side = 0;
        qty = 0;
        price = Price.NONE;
        timeInForce = 0;
        capacity = 0;
        openClose = Codes.OPEN;
        filled = 0;
        turnover = 0;
        stop = Price.NONE;
        return begin(status);
    }

    /** Begins another report of the same order, with nothing left of it. */
    public Report begin(char status) {
        this.status = status;
        execType = status;
        leaves = 0;
        origId.clear();
        memo.clear();
        others.clear();
        return this;
    }

    /** Adds to a frame that has been begun. */
    public Encoder saveOrder(Encoder out) {
        out.put(id).put(order).put(identifier).put(series).put(side).put(qty).putOptional(price);
        out.put(timeInForce).put(capacity).put(openClose).put(status);
        return out.put(filled).put(turnover).putOptional(stop);
    }

    public void restoreOrder(Decoder in) {
        in.take(id);
        order = in.take();
        identifier = in.takeInt();
        series = in.takeInt();
        side = (char) in.take();
        qty = in.take();
        price = in.takeOptional();
        timeInForce = (char) in.take();
        capacity = (char) in.take();
        openClose = (char) in.take();
        begin((char) in.take());
        filled = in.take();
        turnover = in.take();
        stop = in.takeOptional();
    }

    /** The memo and the other tags follow the frame, and the printer reads them where they lie. */
    public void save(Encoder out) {
        out.begin(FRAME);
        saveOrder(out)
                .put(execType)
                .put(leaves)
                .put(origId)
                .put(millis)
                .put(input)
                .put(place);
        out.put(memo.length()).end();
        out.append(memo.array(), 0, memo.length());
        out.append(others.array(), others.offset(), others.length());
    }

    /** All but its memo and its other tags. Returns the memo's length. */
    int restore(Decoder in) {
        in.begin();
        restoreOrder(in);
        execType = (char) in.take();
        leaves = in.take();
        in.take(origId);
        millis = in.take();
        input = in.take();
        place = in.takeInt();
        return in.takeInt();
    }
}

package org.breakwater.ports.fix.stream;

import java.time.LocalDate;
import org.agrona.collections.Int2IntHashMap;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.dialect.MemoTags;
import org.jspecify.annotations.Nullable;

/** Prints a stored {@link Report}. Its tags come out in order of number, with the stored text merged among them. */
final class ReportPrinter {

    final Report report = new Report();

    private final ReferenceData reference;
    private final FixEncoder out;
    private final Decoder in = new Decoder();
    private final Pairs text = new Pairs();
    private final Int2IntHashMap expiries = new Int2IntHashMap(0);
    /** The first pair of the text that has yet to be printed, and its tag. */
    private int nextPlace;

    private int nextTag;
    private @Nullable Series series;
    private int securityId;

    ReportPrinter(ReferenceData reference, FixEncoder out) {
        this.reference = reference;
        this.out = out;
    }

    void read(byte[] stored, int offset, int length) {
        int others = report.restore(in.wrap(stored, offset, length)) + in.frameEnd();
        // A series is seldom in the processor's cache, and so it arrives while the header is printed.
        series = reference.series.find(report.series);
        securityId = series == null ? 0 : series.number();
        text.of(stored, in.frameEnd(), others, MemoTags.ECHOED).add(others, offset + length, null);
    }

    /** Its TargetSubID, which belongs to the header. */
    void printRecipient() {
        if (report.identifier != Directory.NONE) {
            out.put(
                    Tag.TARGET_SUB_ID,
                    reference.identifiers.get(report.identifier).name());
        }
    }

    void printBody() {
        nextPlace = 0;
        nextTag = text.tag(0);
        printTags1To37();
        printTags38To59();
        printTags60To541();
        printText(Pairs.END - 1);
    }

    private void printTags1To37() {
        if (isDue(Tag.AVG_PX)) {
            printAverage();
        }
        if (!report.id.isEmpty() && isDue(Tag.CL_ORD_ID)) {
            out.put(Tag.CL_ORD_ID, report.id);
        }
        print(Tag.CUM_QTY, report.filled);
        if (isDue(Tag.EXEC_ID)) {
            out.put(Tag.EXEC_ID, report.input, report.place);
        }
        print(Tag.EXEC_TRANS_TYPE, Report.NEW);
        printId(Tag.ORDER_ID, report.order);
    }

    private void printTags38To59() {
        boolean hasTerms = report.side != 0;
        if (hasTerms) {
            print(Tag.ORDER_QTY, report.qty);
        }
        print(Tag.ORD_STATUS, report.status);
        print(Tag.ORD_TYPE, hasTerms ? Codes.ordType(report.price, report.stop) : 0);
        if (!report.origId.isEmpty() && isDue(Tag.ORIG_CL_ORD_ID)) {
            out.put(Tag.ORIG_CL_ORD_ID, report.origId);
        }
        printPrice(Tag.PRICE, report.price);
        printId(Tag.SECURITY_ID, securityId);
        print(Tag.SIDE, report.side);
        if (series != null && isDue(Tag.SYMBOL)) {
            out.put(Tag.SYMBOL, series.root());
        }
        print(Tag.TIME_IN_FORCE, report.timeInForce);
    }

    private void printTags60To541() {
        if (isDue(Tag.TRANSACT_TIME)) {
            out.putTime(Tag.TRANSACT_TIME, report.millis);
        }
        print(Tag.OPEN_CLOSE, report.openClose);
        printPrice(Tag.STOP_PX, report.stop);
        print(Tag.EXEC_TYPE, report.execType);
        print(Tag.LEAVES_QTY, report.leaves);
        if (series != null) {
            if (isDue(Tag.SECURITY_TYPE)) {
                out.put(Tag.SECURITY_TYPE, Codes.OPTION);
            }
            print(Tag.PUT_OR_CALL, series.isCall() ? '1' : '0');
            printPrice(Tag.STRIKE_PRICE, series.strike());
        }
        print(Tag.CUSTOMER_OR_FIRM, report.capacity);
        if (series != null) {
            print(Tag.MATURITY_DATE, expiries.computeIfAbsent(series.expiryDay(), ReportPrinter::digitsOf));
        }
    }

    /** To six decimals. A half goes to the even one. */
    private void printAverage() {
        if (report.filled == 0) {
            out.put(Tag.AVG_PX, '0');
            return;
        }
        long rest = Math.abs(report.turnover) % report.filled * 100;
        long millionths = Math.abs(report.turnover) / report.filled * 100 + rest / report.filled;
        long overHalf = 2 * (rest % report.filled) - report.filled;
        millionths += overHalf > 0 ? 1 : overHalf == 0 ? millionths & 1 : 0;
        out.putMillionths(Tag.AVG_PX, Long.signum(report.turnover) * millionths);
    }

    private void print(int tag, long number) {
        if (isDue(tag)) {
            out.put(tag, number);
        }
    }

    private void print(int tag, char code) {
        if (code != 0 && isDue(tag)) {
            out.put(tag, code);
        }
    }

    private void printPrice(int tag, long price) {
        if (price != Price.NONE && isDue(tag)) {
            out.putPrice(tag, price);
        }
    }

    private void printId(int tag, long number) {
        if (number != 0) {
            print(tag, number);
        } else if (isDue(tag)) {
            out.put(tag, Report.NO_ID);
        }
    }

    /** Prints the text as far as this tag. False if the text had it. */
    private boolean isDue(int tag) {
        return nextTag > tag || printText(tag) != tag;
    }

    /** Returns the last tag that it printed. */
    private int printText(int upTo) {
        int last = 0;
        while (nextTag <= upTo) {
            last = nextTag;
            text.copy(nextPlace, out);
            nextTag = text.tag(++nextPlace);
        }
        return last;
    }

    private static int digitsOf(int epochDay) {
        LocalDate date = LocalDate.ofEpochDay(epochDay);
        return 10_000 * date.getYear() + 100 * date.getMonthValue() + date.getDayOfMonth();
    }
}

package org.breakwater.ports.fix.stream;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.codec.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * Turns the messages that a session's stream holds into the bytes that are sent. It needs only the names of what is
 * listed, and reads no clock. Each result is good until the next call.
 *
 * <p>An Execution Report is stored as a {@link Report}. Any other message is stored as text, and so is a report that
 * was carried over midnight: its type, its time, and then all the fields that follow the session's own.
 */
public final class Envelope {
    private static final byte[] TARGET_SUB_ID = (Tag.TARGET_SUB_ID + "=").getBytes(US_ASCII);
    private static final byte SOH = 1;

    private final String sender;
    private final String target;
    private final FixEncoder out = new FixEncoder();
    private final ReportPrinter printer;

    private String type = "";
    private long millis;
    /** The fields of a message that is stored as text; null for a report. */
    private byte @Nullable [] text;

    public Envelope(String sender, String target, ReferenceData reference) {
        this.sender = sender;
        this.target = target;
        printer = new ReportPrinter(reference, out);
    }

    /** Takes up a stored message, whose bytes must stay as they are until it has been printed. */
    public Envelope of(byte[] stored, int offset, int length) {
        if (stored[offset] == Report.FRAME) {
            printer.read(stored, offset, length);
            type = MsgType.EXECUTION_REPORT;
            millis = printer.report.millis;
            text = null;
        } else {
            int time = afterField(stored, offset);
            int fields = afterField(stored, time);
            type = new String(stored, offset, time - 1 - offset, US_ASCII);
            millis = Timestamps.parse(stored, time, fields - 1);
            text = Arrays.copyOfRange(stored, fields, offset + length);
        }
        return this;
    }

    public Envelope of(Cursor stored) {
        return of(stored.bytes(), stored.offset(), stored.length());
    }

    /** The stamp of the input that caused it. */
    public long millis() {
        return millis;
    }

    /** As it is first sent. */
    public FixEncoder first(int number, long sendingTime, boolean possResend) {
        out.begin(type, number, sender, target, sendingTime);
        if (possResend) {
            out.put(Tag.POSS_RESEND, 'Y');
        }
        printBody(printRecipient());
        return out.finish();
    }

    public FixEncoder again(int number, long sendingTime, long origSendingTime, boolean possResend) {
        beginDuplicate(type, number, sendingTime);
        if (possResend) {
            out.put(Tag.POSS_RESEND, 'Y');
        }
        int printed = printRecipient();
        out.putTime(Tag.ORIG_SENDING_TIME, origSendingTime);
        printBody(printed);
        return out.finish();
    }

    /** In the stored form that needs no names, and so can be journaled. */
    public byte[] asText() {
        out.beginStored(type, millis);
        printBody(printRecipient());
        return out.toByteArray();
    }

    /** Stands for the messages from the first number up to the second. */
    public FixEncoder gapFill(int from, int to, long sendingTime) {
        return beginDuplicate(MsgType.SEQUENCE_RESET, from, sendingTime)
                .putTime(Tag.ORIG_SENDING_TIME, sendingTime)
                .put(Tag.NEW_SEQ_NO, to)
                .put(Tag.GAP_FILL_FLAG, 'Y')
                .finish();
    }

    private FixEncoder beginDuplicate(String type, int number, long sendingTime) {
        return out.begin(type)
                .put(Tag.MSG_SEQ_NUM, number)
                .put(Tag.POSS_DUP_FLAG, 'Y')
                .put(Tag.SENDER_COMP_ID, sender)
                .putTime(Tag.SENDING_TIME, sendingTime)
                .put(Tag.TARGET_COMP_ID, target);
    }

    /** Returns how much of the text that took. */
    private int printRecipient() {
        if (text == null) {
            printer.printRecipient();
            return 0;
        }
        int length = Arrays.mismatch(text, TARGET_SUB_ID) == TARGET_SUB_ID.length ? afterField(text, 0) : 0;
        out.append(text, 0, length);
        return length;
    }

    private void printBody(int printed) {
        if (text == null) {
            printer.printBody();
        } else {
            out.append(text, printed, text.length - printed);
        }
    }

    private static int afterField(byte[] bytes, int from) {
        int at = from;
        while (bytes[at++] != SOH) {}
        return at;
    }
}

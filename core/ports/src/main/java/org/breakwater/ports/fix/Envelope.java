package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.breakwater.engine.codec.Memo;
import org.breakwater.journal.streams.Cursor;
import org.jspecify.annotations.Nullable;
import quickfix.SessionID;
import quickfix.field.GapFillFlag;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;
import quickfix.field.OrigSendingTime;
import quickfix.field.PossDupFlag;
import quickfix.field.PossResend;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;
import quickfix.field.TargetSubID;
import quickfix.field.Text;

/** Puts one session's header and trailer round the messages that its stream keeps. */
final class Envelope {
    private static final String TARGET_SUB_ID = TargetSubID.FIELD + "=";

    private final SessionID id;
    private final PeerClock clock;
    private final Memo body = new Memo();
    private final Memo whole = new Memo();

    Envelope(SessionID id, PeerClock clock) {
        this.clock = clock;
        this.id = id;
    }

    /**
     * A message is dated by its input, so that a resend after a restart has the original's time, unless the other side
     * would refuse that time.
     */
    Memo first(Cursor stored, int number, boolean possResend) {
        return wrap(stored, number, possResend, null);
    }

    Memo again(Cursor stored, int number, boolean possResend, String now) {
        return wrap(stored, number, possResend, now);
    }

    Memo logout(int number, String text) {
        body.clear().append("35=").append(MsgType.LOGOUT);
        tag(MsgSeqNum.FIELD).append(number);
        tag(SenderCompID.FIELD).append(id.getSenderCompID());
        tag(SendingTime.FIELD).append(clock.now());
        tag(TargetCompID.FIELD).append(id.getTargetCompID());
        tag(Text.FIELD).append(text).append(Outgoing.SEPARATOR);
        return seal();
    }

    Memo gapFill(int from, int to, String now) {
        body.clear().append("35=").append(MsgType.SEQUENCE_RESET);
        tag(MsgSeqNum.FIELD).append(from);
        tag(PossDupFlag.FIELD).append('Y');
        tag(SenderCompID.FIELD).append(id.getSenderCompID());
        tag(SendingTime.FIELD).append(now);
        tag(TargetCompID.FIELD).append(id.getTargetCompID());
        tag(OrigSendingTime.FIELD).append(now);
        tag(NewSeqNo.FIELD).append(to);
        tag(GapFillFlag.FIELD).append('Y').append(Outgoing.SEPARATOR);
        return seal();
    }

    private Memo wrap(Cursor stored, int number, boolean possResend, @Nullable String resentAt) {
        byte[] bytes = stored.bytes();
        int time = endOfField(bytes, stored.offset()) + 1;
        int rest = endOfField(bytes, time);
        int timeLength = rest - time;
        body.clear().append("35=").append(bytes, stored.offset(), time - 1 - stored.offset());
        tag(MsgSeqNum.FIELD).append(number);
        if (resentAt != null) {
            tag(PossDupFlag.FIELD).append('Y');
        }
        tag(SenderCompID.FIELD).append(id.getSenderCompID());
        if (resentAt != null) {
            tag(SendingTime.FIELD).append(resentAt);
        } else if (clock.isRecent(bytes, time, rest)) {
            tag(SendingTime.FIELD).append(bytes, time, timeLength);
        } else {
            tag(SendingTime.FIELD).append(clock.now());
        }
        tag(TargetCompID.FIELD).append(id.getTargetCompID());
        if (possResend) {
            tag(PossResend.FIELD).append('Y');
        }
        if (resentAt != null) {
            int header = new String(bytes, rest + 1, TARGET_SUB_ID.length(), ISO_8859_1).equals(TARGET_SUB_ID)
                    ? endOfField(bytes, rest + 1)
                    : rest;
            body.append(bytes, rest, header - rest);
            tag(OrigSendingTime.FIELD)
                    .append(clock.origSendingTime(new String(bytes, time, timeLength, ISO_8859_1), resentAt));
            rest = header;
        }
        body.append(bytes, rest, stored.offset() + stored.length() - rest);
        return seal();
    }

    /** Ends the field before it. */
    private Memo tag(int tag) {
        return body.append(Outgoing.SEPARATOR).append(tag).append('=');
    }

    private Memo seal() {
        whole.clear().append("8=").append(Dialect.BEGIN_STRING).append(Outgoing.SEPARATOR);
        whole.append("9=").append(body.length()).append(Outgoing.SEPARATOR).append(body.array(), 0, body.length());
        int sum = Framing.checksum(whole.array(), 0, whole.length());
        return whole.append("10=")
                .append(sum / 100)
                .append(sum / 10 % 10)
                .append(sum % 10)
                .append(Outgoing.SEPARATOR);
    }

    private static int endOfField(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] != Outgoing.SEPARATOR) {
            at++;
        }
        return at;
    }
}

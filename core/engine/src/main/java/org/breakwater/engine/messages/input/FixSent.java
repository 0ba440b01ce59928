package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/**
 * What a FIX port has sent. With the events, this fixes every report's number, and which reports its member still
 * lacks.
 */
public final class FixSent extends Input {
    public int port;
    /** That a session message has used, or 0 if none has been sent. */
    public int msgSeqNum;

    /** How many of the day's reports to this port came before it. */
    public long reports;

    /** The last incoming MsgSeqNum that the port had dealt with. */
    public int received;

    /** In place of a port, for a session on which we route. */
    public int market;
    /** How many of the last of those reports the member is not known to have. */
    public long owed;
    /** After a reset, how many of the reports that follow had numbers before it. */
    public long repeated;
    /** In place of all those, before a roll: a fill that the member has not been sent, for the next day to send. */
    public byte[] carried = {};

    public FixSent() {
        super(InputType.FIX_SENT);
    }

    @Override
    public void layout(Fields fields) {
        port = fields.name("port", port, NameKind.PORT);
        msgSeqNum = fields.count("msgSeqNum", msgSeqNum);
        reports = fields.number("reports", reports);
        received = fields.count("received", received);
        market = fields.name("market", market, NameKind.MARKET);
        owed = fields.number("owed", owed);
        repeated = fields.number("repeated", repeated);
        carried = fields.bytes("carried", carried);
    }
}

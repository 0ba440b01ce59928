package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A FIX port used an outgoing MsgSeqNum for a session message. With the events, this fixes every report's number. */
public final class FixSent extends Input {
    public int port;
    public int msgSeqNum;

    /** How many of the day's reports to this port came before it. */
    public long reports;

    /** The last incoming MsgSeqNum that the port had dealt with. */
    public int received;

    /** In place of a port, for a session on which we route. */
    public int market;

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
    }
}

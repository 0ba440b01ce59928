package org.breakwater.ports.fix;

import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PortStream;

/**
 * One FIX session as the engine's thread writes it: its application messages, and its numbers as the journal has them.
 */
final class FixStream extends PortStream {
    /** A signal: one more {@link FixSent} is safe. */
    static final int SENT_IS_SAFE = 0;

    private final SequenceNumbers numbers = new SequenceNumbers();

    FixStream(int port, MessageStream messages, Mailbox mailbox, List<PortStream> grown) {
        super(port, messages, mailbox, grown);
    }

    void append(Memo message) {
        append(message.array(), message.length());
    }

    synchronized void onSent(FixSent sent) {
        numbers.onSent(sent);
        signal(SENT_IS_SAFE);
    }

    synchronized void onReceived(int msgSeqNum) {
        numbers.onReceived(msgSeqNum);
    }

    /** For a gateway to go on from. It runs ahead of the journal, so it needs its own. */
    synchronized SequenceNumbers copyOfNumbers() {
        return numbers.copy();
    }

    synchronized void save(Encoder out) {
        numbers.save(out);
    }

    synchronized void restore(Decoder saved) {
        numbers.restore(saved);
    }
}

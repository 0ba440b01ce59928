package org.breakwater.ports.fix.stream;

import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.journal.streams.Streams;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PortStream;

/**
 * One FIX session as the engine's thread writes it: its application messages, and its numbers as the journal has them.
 */
public final class FixStream extends PortStream {
    /** A signal: one more {@link FixSent} is safe. */
    private static final int SENT_IS_SAFE = 0;

    /** Each {@link Run} that has ended. */
    public final MessageStream runs;

    private final SequenceNumbers numbers = new SequenceNumbers();

    public FixStream(int port, Streams streams, String name, Mailbox mailbox, List<PortStream> grown) {
        super(port, streams.open(name), mailbox, grown);
        runs = streams.open("runs-of-" + name);
    }

    /** A message that was begun by {@link FixEncoder#beginStored}. */
    public void append(FixEncoder text) {
        append(text.toByteArray(), text.length());
    }

    public synchronized void onSent(FixSent sent) {
        if (sent.carried.length > 0) {
            return;
        }
        Run ended = numbers.onSent(sent);
        if (ended != null) {
            byte[] bytes = ended.bytes();
            runs.append(bytes, 0, bytes.length);
        }
        if (sent.msgSeqNum != 0) {
            signal(SENT_IS_SAFE);
        }
    }

    /** For a report that an earlier day did not deliver. These come before any other. */
    public synchronized void carryOver(byte[] report) {
        append(report, report.length);
        numbers.repeatedBefore = messages.size();
    }

    /** For after a restore. */
    public synchronized void requireReset() {
        numbers.needsReset = true;
    }

    /** None of its messages so far is to be sent after a reset. */
    public synchronized void oweNothing() {
        numbers.delivered = messages.size();
    }

    /** It comes with every request, and needs no lock: a gateway copies the numbers before it submits any. */
    public void onReceived(int msgSeqNum) {
        numbers.onReceived(msgSeqNum);
    }

    /** For a gateway to go on from. It runs ahead of the journal, so it needs its own. */
    public synchronized SequenceNumbers copyOfNumbers() {
        return numbers.copy();
    }

    public synchronized void save(Encoder out) {
        numbers.save(out);
    }

    public synchronized void restore(Decoder saved) {
        numbers.restore(saved);
    }
}

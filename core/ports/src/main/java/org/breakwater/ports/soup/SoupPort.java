package org.breakwater.ports.soup;

import java.util.List;
import org.breakwater.engine.reference.Port;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PortStream;
import org.breakwater.ports.wire.MessageWriter;
import org.jspecify.annotations.Nullable;

/** One port's sequenced stream, which grows whether or not anyone is connected. For the engine's thread. */
public final class SoupPort extends PortStream {
    public final Port port;

    /** Null while every notification is on. */
    @Nullable
    String subscription;

    private final MessageStream common;
    /** A run of the common stream's messages that are to be in this one, and are not yet. */
    private long runFirst;

    private long runCount;

    SoupPort(Port port, MessageStream messages, MessageStream common, Mailbox mailbox, List<PortStream> grown) {
        super(port.number(), messages, mailbox, grown);
        this.port = port;
        this.common = common;
    }

    /** Whether the session wants any of the notifications with these letters. Every session wants one that has none. */
    public boolean wants(String letters) {
        String chosen = subscription;
        boolean wanted = chosen == null || letters.isEmpty();
        for (int i = 0; chosen != null && i < letters.length(); i++) {
            wanted |= chosen.indexOf(letters.charAt(i)) >= 0;
        }
        return wanted;
    }

    /** For the rest of the session. */
    public void subscribe(String letters) {
        subscription = letters;
    }

    /** A sequenced message. */
    public void append(MessageWriter message) {
        append(message.array(), message.length());
    }

    /** An unsequenced one. */
    public void sendOnce(MessageWriter message) {
        sendOnce(message.array(), message.length());
    }

    @Override
    public void append(byte[] message, int length) {
        endRun();
        super.append(message, length);
    }

    /** Adds the latest message of its venue's common stream. */
    void addCommon(int length) {
        if (runFirst + runCount != common.size() - 1) {
            endRun();
            runFirst = common.size() - 1;
        }
        runCount++;
        onGrown(length);
    }

    @Override
    protected void tell() {
        endRun();
        super.tell();
    }

    private void endRun() {
        if (runCount > 0) {
            messages.include(common, runFirst, runCount);
            runFirst += runCount;
            runCount = 0;
        }
    }
}

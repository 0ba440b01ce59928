package org.breakwater.ports.gateway;

import java.util.List;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.journal.streams.MessageStream;

/** One port's stream, as the engine's thread writes it. It keeps the port's gateway told, in order with all else. */
public class PortStream {
    public final MessageStream messages;

    private final int port;
    private final Mailbox mailbox;
    private final List<PortStream> grown;
    private long untoldBytes;

    /** The list gathers those that have grown, for their publisher to {@link #tell} of at the end of the batch. */
    public PortStream(int port, MessageStream messages, Mailbox mailbox, List<PortStream> grown) {
        this.port = port;
        this.messages = messages;
        this.mailbox = mailbox;
        this.grown = grown;
    }

    public static void tellAll(List<PortStream> grown) {
        for (int i = 0; i < grown.size(); i++) {
            grown.get(i).tell();
        }
        grown.clear();
    }

    public void append(byte[] message, int length) {
        messages.append(message, 0, length);
        onGrown(length);
    }

    /** Lost if nobody is connected. */
    public final void sendOnce(byte[] message, int length) {
        tell();
        mailbox.message(port, message, length);
    }

    public final void pass(Event event) {
        tell();
        mailbox.event(port, event);
    }

    public final void signal(int signal) {
        tell();
        mailbox.signal(port, signal);
    }

    protected final void onGrown(long bytes) {
        if (untoldBytes == 0) {
            grown.add(this);
        }
        untoldBytes += bytes;
    }

    protected void tell() {
        if (untoldBytes > 0) {
            mailbox.grown(port, messages.size(), untoldBytes);
            untoldBytes = 0;
        }
    }
}

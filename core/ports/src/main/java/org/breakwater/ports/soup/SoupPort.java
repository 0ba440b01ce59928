package org.breakwater.ports.soup;

import java.util.List;
import org.breakwater.engine.reference.Port;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PortStream;
import org.breakwater.ports.wire.MessageWriter;
import org.jspecify.annotations.Nullable;

/**
 * One port's sequenced stream, which has all of the day whether or not anyone was connected. For the engine's thread.
 */
public final class SoupPort extends PortStream {
    public final Port port;

    /** Null while every notification is on. */
    @Nullable
    String subscription;

    /** How many messages of the common stream it has taken up or passed over. */
    long commonSeen;

    private final CommonStream common;
    private long commonBytesSeen;

    SoupPort(Port port, MessageStream messages, CommonStream common, Mailbox mailbox, List<PortStream> grown) {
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
        if (subscription == null) {
            common.choosy.add(this);
        }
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
        catchUp();
        super.append(message, length);
    }

    void onLoggedIn() {
        common.loggedIn.add(this);
    }

    void onSessionEnded() {
        subscription = null;
        common.loggedIn.remove(this);
        common.choosy.remove(this);
    }

    void passOverNextUnlessWanted(String letters, int length) {
        if (!wants(letters)) {
            catchUp();
            commonSeen++;
            commonBytesSeen += length;
        }
    }

    /** Takes up what the common stream has gained. */
    void catchUp() {
        if (commonSeen < common.messages.size()) {
            messages.include(common.messages, commonSeen, common.messages.size() - commonSeen);
            onGrown(Math.max(1, common.bytes - commonBytesSeen));
            commonSeen = common.messages.size();
            commonBytesSeen = common.bytes;
        }
    }

    @Override
    protected void tell() {
        catchUp();
        super.tell();
    }
}

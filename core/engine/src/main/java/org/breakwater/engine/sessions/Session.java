package org.breakwater.engine.sessions;

import java.util.function.Consumer;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.timers.Timer;

/** A port's session, or its want of one. While it is live it is a timer, which each message moves on (L10). */
public final class Session extends Timer {
    final Port port;
    private final Consumer<Port> onSilence;

    private final LastHeard heard;
    long timeout;
    /** What operations have set for the sessions to come (L6). */
    long standingTimeout = Times.NONE;

    Session(Port port, LastHeard heard, Consumer<Port> onSilence) {
        this.heard = heard;
        this.port = port;
        this.onSilence = onSilence;
    }

    boolean isLive() {
        return heard.portIfLive(port.number()) != null;
    }

    public long lastHeard() {
        return heard.of(port.number());
    }

    public long timeout() {
        return timeout;
    }

    public long standingTimeout() {
        return standingTimeout;
    }

    @Override
    protected long deadline() {
        return lastHeard() + timeout;
    }

    /** Below every auction's, so that a member who is gone does not trade in one that ends at the same instant. */
    @Override
    protected long tieBreak() {
        return port.number();
    }

    @Override
    protected void expire() {
        onSilence.accept(port);
    }
}

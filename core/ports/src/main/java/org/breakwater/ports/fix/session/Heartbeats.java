package org.breakwater.ports.fix.session;

import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Tag;

/** Keeps one connection from falling silent in either direction. It goes by the exchange's clock. */
final class Heartbeats {
    /** Ours are this far apart, and there are none if it is 0. */
    long intervalNanos;

    private final Sender sender;
    /** After so much silence the other side is sent a TestRequest. */
    private final long probeNanos;

    private long lastHeard;
    /** Since the last poll, so that no message needs a reading of the clock. */
    private boolean heard = true;

    private boolean probed;

    Heartbeats(Sender sender, long probeNanos) {
        this.sender = sender;
        this.probeNanos = probeNanos;
    }

    void onHeard() {
        heard = true;
    }

    /** Sends whatever is due. Returns for how long the other side has been silent. */
    long poll(long now, boolean isLoggedOn) {
        if (heard) {
            heard = false;
            probed = false;
            lastHeard = now;
        }
        if (isLoggedOn && !probed && now - lastHeard >= probeNanos) {
            probed = true;
            sender.send(sender.begin(MsgType.TEST_REQUEST).put(Tag.TEST_REQ_ID, "ARE-YOU-THERE"));
        } else if (isLoggedOn && intervalNanos > 0 && now - sender.lastSent >= intervalNanos) {
            sender.sendHeartbeat();
        }
        return now - lastHeard;
    }
}

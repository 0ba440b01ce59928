package org.breakwater.ports.fix;

import org.breakwater.engine.messages.RejectReason;

/** A request is valid FIX, but cannot be put to the engine. */
final class RefusedException extends Exception {
    private static final long serialVersionUID = 1;

    final RejectReason reason;

    RefusedException(RejectReason reason, String text) {
        super(text, null, false, false);
        this.reason = reason;
    }

    RefusedException saying(String text) {
        return new RefusedException(reason, text);
    }
}

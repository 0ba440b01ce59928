package org.breakwater.ports.fix.requests;

import org.breakwater.engine.messages.RejectReason;

/** A request is valid FIX, but cannot be put to the engine. */
final class RefusedException extends Exception {
    private static final long serialVersionUID = 1;

    final RejectReason reason;
    /** Empty if the reason says it all. */
    final String text;

    RefusedException(RejectReason reason, String text) {
        super(text, null, false, false);
        this.reason = reason;
        this.text = text;
    }

    static RefusedException missing(int tag) {
        return new RefusedException(RejectReason.BAD_REQUEST, "required tag " + tag + " is missing");
    }

    static RefusedException unsupported(String what) {
        return new RefusedException(RejectReason.UNSUPPORTED, "the exchange does not offer " + what);
    }

    static RefusedException badInstructions(String text) {
        return new RefusedException(RejectReason.BAD_INSTRUCTIONS, text);
    }

    /** With the name of the part of the request that is at fault before its text. */
    RefusedException in(String part) {
        return new RefusedException(reason, part + (text.isEmpty() ? reason.meaning() : text));
    }
}

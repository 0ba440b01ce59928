package org.breakwater.ports.otto;

import org.breakwater.engine.messages.RejectReason;

/** A request that is well formed, but that cannot be put to the engine. */
final class Invalid extends Exception {
    private static final long serialVersionUID = 1;

    final int code;
    final RejectReason reason;

    Invalid(int code, RejectReason reason, String text) {
        super(text, null, false, false);
        this.code = code;
        this.reason = reason;
    }

    static Invalid field(int code, String field) {
        return new Invalid(code, RejectReason.BAD_REQUEST, field + " has a value that is invalid, or not offered");
    }

    /** Returns the field's letter, if it is one of these. */
    static byte letter(byte letter, String field, String allowed, int code) throws Invalid {
        for (int i = 0; i < allowed.length(); i++) {
            if (allowed.charAt(i) == letter) {
                return letter;
            }
        }
        throw field(code, field);
    }

    static void require(boolean condition, int code, RejectReason reason, String text) throws Invalid {
        if (!condition) {
            throw new Invalid(code, reason, text);
        }
    }
}

package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Delists something. Interest that depended on it is cancelled. */
public final class Withdraw extends Definition {
    public NameKind kind = NameKind.VENUE;

    public Withdraw() {
        super(InputType.WITHDRAW, NameKind.VENUE);
    }

    @Override
    void details(Fields fields) {
        kind = fields.required().word("kind", kind, NameKind.WORDS);
    }

    /** Unlike any other definition's, it is one of its fields. */
    @Override
    public NameKind kind() {
        return kind;
    }
}

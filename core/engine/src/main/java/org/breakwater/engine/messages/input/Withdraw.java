package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Delists something. Interest that depended on it is cancelled. */
public final class Withdraw extends Definition {
    public NameKind kind = NameKind.VENUE;

    public Withdraw() {
        super(InputType.WITHDRAW);
    }

    @Override
    void details(Fields fields) {
        kind = fields.required().word("kind", kind, NameKind.WORDS);
    }

    @Override
    public NameKind kind() {
        return kind;
    }
}

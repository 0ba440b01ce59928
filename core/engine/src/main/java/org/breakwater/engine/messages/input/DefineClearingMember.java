package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A firm that clears for members. */
public final class DefineClearingMember extends Definition {
    public boolean notifyReentry;

    public DefineClearingMember() {
        super(InputType.DEFINE_CLEARING_MEMBER, NameKind.CLEARING_MEMBER);
    }

    @Override
    void details(Fields fields) {
        notifyReentry = fields.bool("notifyReentry", notifyReentry);
    }
}

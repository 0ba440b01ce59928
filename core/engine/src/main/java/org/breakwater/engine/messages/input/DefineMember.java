package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A member firm. */
public final class DefineMember extends Definition {
    public String clearing = "";

    public DefineMember() {
        super(InputType.DEFINE_MEMBER);
    }

    @Override
    void details(Fields fields) {
        clearing = fields.text("clearing", clearing);
    }

    @Override
    public NameKind kind() {
        return NameKind.MEMBER;
    }
}

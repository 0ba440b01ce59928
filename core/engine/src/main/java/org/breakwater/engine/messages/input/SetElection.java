package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Operations record whether a port's orders go when it is lost (L3). Its name is the port's. */
public final class SetElection extends Definition {
    public Election cancelOnDisconnect = Election.UNSET;

    public SetElection() {
        super(InputType.SET_ELECTION, NameKind.PORT);
    }

    @Override
    void details(Fields fields) {
        cancelOnDisconnect = fields.required().word("cancelOnDisconnect", cancelOnDisconnect, Election.WORDS);
    }
}

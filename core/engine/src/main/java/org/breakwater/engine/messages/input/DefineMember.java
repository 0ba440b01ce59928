package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.SelfTrade;

/** A member firm. */
public final class DefineMember extends Definition {
    public String clearing = "";

    public SelfTrade selfTrade = SelfTrade.BADGE;

    /** The most live orders that it may have; a million, if absent. */
    public int maxOrders;

    public DefineMember() {
        super(InputType.DEFINE_MEMBER, NameKind.MEMBER);
    }

    @Override
    void details(Fields fields) {
        clearing = fields.text("clearing", clearing);
        selfTrade = fields.word("selfTrade", selfTrade, SelfTrade.WORDS);
        maxOrders = fields.count("maxOrders", maxOrders);
    }
}

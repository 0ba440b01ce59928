package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;

/** A listed strategy. They are numbered in the order that they come. */
public final class SavedStrategy extends Saved {
    public int venue;

    /** The member whose allowance it counts against. */
    public int member;

    public final Items<Leg> legs = new Items<>(Leg::new);

    public SavedStrategy() {
        super(SavedType.STRATEGY);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.required().name("venue", venue, NameKind.VENUE);
        member = fields.required().name("member", member, NameKind.MEMBER);
        fields.required().items("legs", legs);
    }
}

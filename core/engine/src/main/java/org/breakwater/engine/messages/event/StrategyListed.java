package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;

/** A strategy has been used for the first time today, or a member has asked for the number of one. */
public final class StrategyListed extends Event {
    public int venue;

    /** It holds for the day. */
    public int strategy;

    /** In normal form. */
    public final Items<Leg> legs = new Items<>(Leg::new);

    /** It was listed before this input. */
    public boolean existing;

    public StrategyListed() {
        super(EventType.STRATEGY_LISTED);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.name("venue", venue, NameKind.VENUE);
        strategy = fields.count("strategy", strategy);
        fields.items("legs", legs);
        existing = fields.flag("existing", existing, false);
    }
}

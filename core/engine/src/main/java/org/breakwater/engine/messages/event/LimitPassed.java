package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/** A risk limit was exceeded. What that removes and blocks follows. */
public final class LimitPassed extends Event {
    public int member;

    /** A market-wide limit; or else the next three say whose quotes, and where. */
    public int limit;

    public int venue;
    public int identifier;
    public int underlying;
    public Measure counts = Measure.ORDERS;
    public long count;
    public long max;
    public long window = Times.NONE;

    public LimitPassed() {
        super(EventType.LIMIT_PASSED);
    }

    @Override
    public void layout(Fields fields) {
        member = fields.name("member", member, NameKind.MEMBER);
        limit = fields.name("limit", limit, NameKind.LIMIT);
        venue = fields.name("venue", venue, NameKind.VENUE);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        underlying = fields.name("underlying", underlying, NameKind.CLASS);
        counts = fields.word("counts", counts, Measure.WORDS);
        count = fields.number("count", count);
        max = fields.number("max", max);
        window = fields.duration("window", window);
    }
}

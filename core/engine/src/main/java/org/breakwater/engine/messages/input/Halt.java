package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Operations halt a class or a series. Its type says whether this begins the halt or ends it. */
public final class Halt extends Input {

    /** Every venue, if absent. */
    public int venue;

    public int underlying;
    public int series;

    /** Not a halt, but the underlying's limit-up or limit-down state: market orders are refused, and stops wait. */
    public boolean limitState;

    public String operator = "";

    private Halt(InputType type) {
        super(type);
    }

    public static Halt begin() {
        return new Halt(InputType.HALT);
    }

    public static Halt end() {
        return new Halt(InputType.REOPEN);
    }

    @Override
    public void layout(Fields fields) {
        venue = fields.name("venue", venue, NameKind.VENUE);
        underlying = fields.name("underlying", underlying, NameKind.CLASS);
        series = fields.name("series", series, NameKind.SERIES);
        limitState = fields.flag("limitState", limitState, false);
        operator = fields.required().text("operator", operator);
    }
}

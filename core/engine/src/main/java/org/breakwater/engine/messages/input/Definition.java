package org.breakwater.engine.messages.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Reference data: lists something under a name, or changes what is listed there. */
public abstract class Definition extends Input {
    public String name = "";

    /** Who gave the command; empty when it comes from the exchange file. */
    public String operator = "";

    private final NameKind listed;

    Definition(InputType type, NameKind listed) {
        super(type);
        this.listed = listed;
    }

    @API(status = INTERNAL)
    public NameKind kind() {
        return listed;
    }

    @Override
    public final void layout(Fields fields) {
        name = fields.required().text("name", name);
        operator = fields.text("operator", operator);
        details(fields);
    }

    abstract void details(Fields fields);
}

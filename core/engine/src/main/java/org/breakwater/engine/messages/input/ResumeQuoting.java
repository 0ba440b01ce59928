package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/**
 * A market maker asks to quote again after a purge. That lifts what its quote limits did, and never the Kill Switch.
 */
public final class ResumeQuoting extends PortInput {
    public int identifier;

    /** All that the port covers, if absent. */
    public int underlying;

    /** As on an order. */
    public byte[] memo = {};

    public ResumeQuoting() {
        super(InputType.RESUME_QUOTING);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        underlying = fields.name("underlying", underlying, NameKind.CLASS);
        memo = fields.bytes("memo", memo);
    }
}

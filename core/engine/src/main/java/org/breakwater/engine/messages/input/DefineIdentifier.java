package org.breakwater.engine.messages.input;

import java.util.List;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** A name that a member trades under: a mnemonic for order flow, or a badge for market making. */
public final class DefineIdentifier extends Definition {
    public String member = "";
    public boolean badge;
    public List<String> venues = List.of();

    public DefineIdentifier() {
        super(InputType.DEFINE_IDENTIFIER, NameKind.IDENTIFIER);
    }

    @Override
    void details(Fields fields) {
        member = fields.required().text("member", member);
        badge = fields.flag("badge", badge, false);
        venues = fields.required().texts("venues", venues);
    }
}

package org.breakwater.engine.messages.input;

import java.util.List;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** The venues that share their Kill Switch. */
public final class DefineCrossMarket extends Definition {
    public List<String> venues = List.of();

    public DefineCrossMarket() {
        super(InputType.DEFINE_CROSS_MARKET, NameKind.CROSS_MARKET);
    }

    @Override
    void details(Fields fields) {
        venues = fields.texts("venues", venues);
    }
}

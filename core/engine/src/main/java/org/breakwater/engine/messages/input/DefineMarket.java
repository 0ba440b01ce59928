package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** An away market. */
public final class DefineMarket extends Definition {

    /** Among markets at one price, the lowest rank is routed to first. */
    public int rank;

    public DefineMarket() {
        super(InputType.DEFINE_MARKET, NameKind.MARKET);
    }

    @Override
    void details(Fields fields) {
        rank = fields.count("rank", rank);
    }
}

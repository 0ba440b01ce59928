package org.breakwater.engine.messages.input;

import java.util.List;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;

/**
 * A market-wide limit on a member's orders, contracts or purges in a rolling window. Its name is {@code MEMBER/limit}.
 */
public final class DefineLimit extends Definition {
    public Measure counts = Measure.ORDERS;
    public int max;
    public long window = Times.NONE;

    /** Those that it counts together, and blocks together; all of the member's, if empty. */
    public List<String> identifiers = List.of();

    /** All that are under the ise rulebook, if empty. */
    public List<String> venues = List.of();

    /** Passing it cancels open orders, as well as blocking new ones. */
    public boolean cancel;

    public DefineLimit() {
        super(InputType.DEFINE_LIMIT, NameKind.LIMIT);
    }

    @Override
    void details(Fields fields) {
        counts = fields.required().word("counts", counts, Measure.WORDS);
        max = fields.required().count("max", max);
        window = fields.required().duration("window", window);
        identifiers = fields.texts("identifiers", identifiers);
        venues = fields.texts("venues", venues);
        cancel = fields.flag("cancel", cancel, false);
    }
}

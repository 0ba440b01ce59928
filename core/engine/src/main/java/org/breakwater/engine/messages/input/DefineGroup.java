package org.breakwater.engine.messages.input;

import java.util.List;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;

/** Identifiers of one member that one Kill Switch request can name. Its name is {@code MEMBER/group}. */
public final class DefineGroup extends Definition {
    public List<String> identifiers = List.of();

    public DefineGroup() {
        super(InputType.DEFINE_GROUP, NameKind.GROUP);
    }

    @Override
    void details(Fields fields) {
        identifiers = fields.required().texts("identifiers", identifiers);
    }

    public static String nameOf(String member, String group) {
        return member + "/" + group;
    }
}

package org.breakwater.ports.fix;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import quickfix.FieldMap;
import quickfix.FieldNotFound;
import quickfix.Message;
import quickfix.field.SenderSubID;

/**
 * The tags of a member's message, or of one of its repeating groups, whichever parser read them. Their forms have been
 * checked.
 */
@FunctionalInterface
interface Incoming {
    /** Null if the tag is absent. */
    @Nullable
    String find(int tag);

    static Incoming of(FieldMap fields) {
        return tag -> (fields instanceof Message message && tag == SenderSubID.FIELD ? message.getHeader() : fields)
                .getOptionalString(tag)
                .orElse(null);
    }

    default boolean has(int tag) {
        return find(tag) != null;
    }

    default String text(int tag) throws FieldNotFound {
        String value = find(tag);
        if (value == null) {
            throw new FieldNotFound(tag);
        }
        return value;
    }

    default String textOrEmpty(int tag) {
        return Objects.requireNonNullElse(find(tag), "");
    }

    default char character(int tag) throws FieldNotFound {
        return text(tag).charAt(0);
    }

    default int integer(int tag) throws FieldNotFound {
        return Integer.parseInt(text(tag));
    }
}

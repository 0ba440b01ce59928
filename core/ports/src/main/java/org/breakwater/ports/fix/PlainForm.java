package org.breakwater.ports.fix;

import java.util.BitSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import quickfix.DataDictionary;
import quickfix.FieldType;
import quickfix.field.MsgSeqNum;
import quickfix.field.SenderCompID;
import quickfix.field.SenderSubID;
import quickfix.field.SendingTime;
import quickfix.field.TargetCompID;

/**
 * What the dictionary allows in one type of message, laid out so that {@link PlainMessage} can check a tag in a few
 * steps.
 */
final class PlainForm {
    /**
     * A tag's rule. Its slot is its place among the form's tags. If it has codes, those of one character are listed.
     */
    record Rule(int tag, int slot, FieldType type, boolean isHeader, boolean hasCodes, BitSet shortCodes) {}

    /** Any other header tag, such as PossDupFlag, is the session layer's affair. */
    private static final Set<Integer> HEADER =
            Set.of(SenderCompID.FIELD, TargetCompID.FIELD, MsgSeqNum.FIELD, SendingTime.FIELD, SenderSubID.FIELD);

    private static final int TAGS = 10_000;

    final String type;
    /** A bit for each slot. */
    final long required;

    private final @Nullable Rule[] rules = new Rule[TAGS];

    PlainForm(String type) {
        this.type = type;
        DataDictionary dictionary = Dialect.DICTIONARY;
        long needed = 0;
        int slot = 0;
        for (int tag : dictionary.getOrderedFields()) {
            boolean isHeader = HEADER.contains(tag);
            if (isHeader || dictionary.isMsgField(type, tag)) {
                rules[tag] = new Rule(
                        tag,
                        Objects.checkIndex(slot, Long.SIZE),
                        dictionary.getFieldType(tag),
                        isHeader,
                        dictionary.hasFieldValue(tag),
                        shortCodesOf(tag));
                needed |= (isHeader ? dictionary.isRequiredHeaderField(tag) : dictionary.isRequiredField(type, tag))
                        ? 1L << slot
                        : 0;
                slot++;
            }
        }
        required = needed;
    }

    private static BitSet shortCodesOf(int tag) {
        return IntStream.rangeClosed('!', '~')
                .filter(code -> Dialect.DICTIONARY.isFieldValue(tag, Character.toString(code)))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** Null if the tag has no place here. */
    @Nullable
    Rule ruleOf(int tag) {
        return tag < TAGS ? rules[tag] : null;
    }
}

package org.breakwater.ports.fix.codec;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.collections.IntHashSet;
import org.breakwater.ports.fix.codec.Dictionary.Field;
import org.breakwater.ports.fix.codec.Dictionary.Format;
import org.breakwater.ports.fix.codec.Dictionary.Layout;
import org.breakwater.ports.fix.codec.Dictionary.Section;
import org.breakwater.ports.fix.codec.SessionFault.Reason;
import org.breakwater.ports.gateway.Connection;
import org.jspecify.annotations.Nullable;

/**
 * Cuts messages from a stream, and checks each against the {@link Dictionary} in one pass over its bytes. It allocates
 * nothing for a sound message that has no repeating group.
 *
 * <p>What is garbled is skipped, as the standard asks, and the gap brings a resend. That is a message whose length or
 * checksum is wrong, whose first three fields are not 8, 9 and 35, or which has something that is not a field.
 */
public final class FixParser {
    private static final long BEGINNING = Bytes.word("8=FIX");
    private static final long BEFORE_CHECKSUM = Bytes.word("\u000110=");
    private static final int TRAILER_BYTES = "10=000\u0001".length();
    private static final int SHORTEST = "8=FIX.4.2\u00019=4\u000135=\u0001".length() + TRAILER_BYTES;
    private static final int MAX_HEAD_BYTES = 32;
    private static final int MAX_TAG_DIGITS = 9;
    private static final int[] REQUIRED_IN_HEADER = {Tag.SENDER_COMP_ID, Tag.TARGET_COMP_ID, Tag.SENDING_TIME};
    private static final int INCOMPLETE = 0;
    private static final int GARBLED = -1;

    private final FixMessage message = new FixMessage();
    /** A TransactTime may be far from the SendingTime, so each has its own last minute. */
    private final Timestamps headerTimes = new Timestamps();

    private final Timestamps bodyTimes = new Timestamps();
    /** So that one which comes twice is noticed. */
    private final IntHashSet unknownTags = new IntHashSet();

    private byte[] bytes = {};
    private boolean isKnownType;
    private Section section = Section.HEADER;
    private int trailer;

    // The field in hand. Its tag is read before it is known which group it belongs to.
    private int tag;
    private int valueStart;
    private int position;

    /** The next whole message, or null if more bytes are needed. It is good until the buffer or the parser is used. */
    @SuppressWarnings({"ByteBufferBackingArray", "ReferenceEquality"}) // A connection's buffer is a whole array.
    public @Nullable FixMessage next(ByteBuffer in) {
        if (bytes != in.array()) {
            bytes = in.array();
            message.bytes = bytes;
        }
        while (in.hasRemaining()) {
            int start = in.position();
            int end = frame(start, in.limit());
            if (end == INCOMPLETE) {
                break;
            }
            in.position(end == GARBLED ? start + 1 : end);
            if (end != GARBLED && read(start, end)) {
                return message;
            }
        }
        return null;
    }

    /** For a message that has been read before. */
    public FixMessage again(byte[] whole) {
        return requireNonNull(next(ByteBuffer.wrap(whole)));
    }

    /** Finds where the message that begins here ends, and leaves the position at its body. */
    private int frame(int start, int limit) {
        if (bytes[start] != '8' || limit - start < SHORTEST) {
            return bytes[start] == '8' ? INCOMPLETE : GARBLED;
        }
        int most = Math.min(limit, start + MAX_HEAD_BYTES);
        int length = indexOfSoh(start, most) + "\u00019=".length();
        position = indexOfSoh(length, most) + 1;
        if (Bytes.word(bytes, start, start + 5) != BEGINNING || position > most) {
            return position > most && most < start + MAX_HEAD_BYTES ? INCOMPLETE : GARBLED;
        }
        long bodyLength = Bytes.integer(bytes, length, position - 1);
        if (bytes[length - 2] != '9' || bytes[length - 1] != '=' || bodyLength <= 0) {
            return GARBLED;
        }
        if (position + bodyLength + TRAILER_BYTES > limit) {
            // One that is really so long must end its connection, since it would be skipped at every resend.
            return bodyLength > Connection.MAX_INCOMING_BYTES && anotherBegins(limit) ? GARBLED : INCOMPLETE;
        }
        trailer = position + (int) bodyLength;
        return Bytes.word(bytes, trailer - 1, trailer + 3) == BEFORE_CHECKSUM ? trailer + TRAILER_BYTES : GARBLED;
    }

    private boolean anotherBegins(int limit) {
        return IntStream.range(position, limit - Long.BYTES)
                .anyMatch(at -> bytes[at - 1] == Bytes.SOH && Bytes.word(bytes, at, at + 5) == BEGINNING);
    }

    private int indexOfSoh(int from, int limit) {
        int at = from;
        while (at < limit && bytes[at] != Bytes.SOH) {
            at++;
        }
        return at;
    }

    /** False if it is garbled. */
    private boolean read(int start, int end) {
        if (bytes[end - 1] != Bytes.SOH
                || Bytes.integer(bytes, trailer + 3, end - 1) != Bytes.checksum(bytes, start, trailer)
                || !readTag()
                || tag != Tag.MSG_TYPE) {
            return false;
        }
        Layout layout = begin(start, end);
        boolean isWhole = readFields(layout, message);
        for (int required : REQUIRED_IN_HEADER) {
            if (!message.has(required)) {
                faultOfForm(Reason.MISSING_TAG, required);
            }
        }
        return isWhole;
    }

    private Layout begin(int start, int end) {
        Arrays.fill(message.spans, 0);
        if (!message.groups.isEmpty() || !unknownTags.isEmpty()) {
            message.groups.clear();
            unknownTags.clear();
        }
        message.start = start;
        message.end = end;
        message.formFault = null;
        message.bodyFault = null;
        message.missingTag = 0;
        message.spans[Dictionary.slotOf(Tag.BEGIN_STRING)] = span(start + 2, Bytes.endOfField(bytes, start));
        message.spans[Dictionary.slotOf(Tag.BODY_LENGTH)] = span(position, position);
        message.spans[Dictionary.slotOf(Tag.CHECK_SUM)] = span(trailer + 3, end - 1);
        section = Section.HEADER;
        int typeEnd = Bytes.endOfField(bytes, valueStart);
        Layout layout = Dictionary.message(Bytes.word(bytes, valueStart, typeEnd));
        isKnownType = !layout.type.isEmpty();
        message.type = isKnownType ? layout.type : message.texts.of(bytes, valueStart, typeEnd);
        if (!isKnownType && !message.type.matches("\\p{Alnum}+")) {
            faultOfForm(Reason.INVALID_TYPE, Tag.MSG_TYPE);
        }
        return layout;
    }

    /** Reads to the end of the message, or of an entry of a group. False if a field is garbled. */
    private boolean readFields(Layout layout, Fields into) {
        for (int first = position; position < trailer; ) {
            if (!readTag()) {
                return false;
            }
            int slot = Dictionary.slotOf(tag);
            if (layout.outer != null && (layout.isEndedBy(slot) || (tag == layout.firstTag && position > first))) {
                break;
            }
            Layout group = layout.groups[slot];
            if (!readValue(Dictionary.field(slot), layout, into) || (group != null && !readGroup(group, into))) {
                return false;
            }
        }
        for (int required : layout.required) {
            if (!into.has(required) && message.missingTag == 0 && isKnownType) {
                message.missingTag = required;
            }
        }
        return true;
    }

    private boolean readGroup(Layout layout, Fields into) {
        int countTag = tag;
        List<Fields> entries = new ArrayList<>();
        into.groups.putIfAbsent(countTag, entries);
        while (position < trailer && readTag() && layout.slots[Dictionary.slotOf(tag)]) {
            if (tag != layout.firstTag) {
                faultOfForm(Reason.GROUP_OUT_OF_ORDER, tag);
            }
            Fields entry = new Fields(message.texts);
            entry.bytes = bytes;
            entries.add(entry);
            if (!readFields(layout, entry)) {
                return false;
            }
        }
        if (into.number(countTag) != entries.size()) {
            faultOfForm(Reason.GROUP_COUNT, countTag);
        }
        return true;
    }

    /** Of the field at the position, which stays there. */
    private boolean readTag() {
        int first = bytes[position] == '-' ? position + 1 : position;
        int at = first;
        int number = 0;
        while (Bytes.isDigit(bytes[at])) {
            number = 10 * number + bytes[at++] - '0';
        }
        tag = first == position ? number : -number;
        valueStart = at + 1;
        return bytes[at] == '=' && at > first && at - first <= MAX_TAG_DIGITS;
    }

    private boolean readValue(Field field, Layout layout, Fields into) {
        int end = field.format() == Format.DATA ? endOfData(into) : Bytes.endOfField(bytes, valueStart);
        if (end == GARBLED) {
            return false;
        }
        position = end + 1;
        int slot = field.slot();
        if (field.section() != section) {
            enter(field.section());
        }
        if (!layout.slots[slot] || into.spans[slot] != 0) {
            onStray(field, into);
        }
        if (slot != 0 && into.spans[slot] == 0) {
            into.spans[slot] = span(valueStart, end);
            into.numbers[slot] = check(field, end);
        }
        return true;
    }

    private int endOfData(Fields fields) {
        long length = fields.number(tag == Tag.SIGNATURE ? Tag.SIGNATURE_LENGTH : tag - 1);
        boolean fits = length >= 0 && valueStart + length < trailer && bytes[valueStart + (int) length] == Bytes.SOH;
        return fits ? valueStart + (int) length : GARBLED;
    }

    private void enter(Section next) {
        if (next.compareTo(section) < 0) {
            faultOfForm(Reason.TAG_OUT_OF_ORDER, tag);
        }
        section = next;
    }

    /** A type that the dictionary lacks may have any fields and repeating groups, and is refused as a whole. */
    private void onStray(Field field, Fields fields) {
        boolean isRepeated = field.slot() == 0 ? !unknownTags.add(tag) : fields.has(tag);
        if (isRepeated && (isKnownType || field.section() != Section.BODY)) {
            faultOfForm(Reason.REPEATED_TAG, tag);
        } else {
            fault(field, field.slot() == 0 ? Reason.INVALID_TAG : Reason.TAG_NOT_IN_MESSAGE);
        }
    }

    /** Returns the value as a number, if it is one. */
    private long check(Field field, int end) {
        long number = end == valueStart ? Bytes.MALFORMED : convert(field, end);
        if (number == Bytes.MALFORMED) {
            fault(field, end == valueStart ? Reason.NO_VALUE : Reason.WRONG_FORMAT);
            return Fields.NONE;
        }
        if (field.format() == Format.INT && number != (int) number) {
            fault(field, Reason.WRONG_FORMAT);
        } else if (field.codes().length > 0 && !field.allows(Bytes.word(bytes, valueStart, end))) {
            fault(field, Reason.WRONG_VALUE);
        }
        return number;
    }

    private long convert(Field field, int end) {
        Format format = field.format();
        if (format == Format.INT) {
            return Bytes.integer(bytes, valueStart, end);
        }
        if (format == Format.DECIMAL) {
            return Bytes.decimal(bytes, valueStart, end);
        }
        if (format == Format.TIMESTAMP) {
            return (section == Section.HEADER ? headerTimes : bodyTimes).read(bytes, valueStart, end);
        }
        boolean isSound = format == Format.BOOLEAN
                ? end - valueStart == 1 && (bytes[valueStart] == 'Y' || bytes[valueStart] == 'N')
                : format != Format.CHAR || end - valueStart == 1;
        return isSound ? Fields.NONE : Bytes.MALFORMED;
    }

    private void fault(Field field, Reason reason) {
        if (field.section() == Section.HEADER) {
            faultOfForm(reason, tag);
        } else if (message.bodyFault == null) {
            message.bodyFault = new SessionFault(reason, tag);
        }
    }

    private void faultOfForm(Reason reason, int blamed) {
        if (message.formFault == null) {
            message.formFault = new SessionFault(reason, blamed);
        }
    }

    private static long span(int start, int end) {
        return (long) start << Integer.SIZE | end;
    }
}

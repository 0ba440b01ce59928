package org.breakwater.ports.fix;

import java.time.DateTimeException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import quickfix.Field;
import quickfix.FieldConvertError;
import quickfix.FieldException;
import quickfix.FieldMap;
import quickfix.Message;
import quickfix.field.MsgType;
import quickfix.field.OnBehalfOfSendingTime;
import quickfix.field.OrigSendingTime;
import quickfix.field.PossDupFlag;
import quickfix.field.PossResend;
import quickfix.field.SendingTime;
import quickfix.field.SessionRejectReason;
import quickfix.field.TransactTime;
import quickfix.field.converter.UtcTimestampConverter;

/** Faults of form that QuickFIX/J would take for something else, or would answer by dropping the line. */
final class Flaws {
    /** The highest MsgSeqNum, so that the one after it still fits an int. */
    static final int MAX_NUMBER = Integer.MAX_VALUE - 1;

    private static final List<Integer> TIMESTAMPS =
            List.of(SendingTime.FIELD, OrigSendingTime.FIELD, OnBehalfOfSendingTime.FIELD, TransactTime.FIELD);
    private static final List<Integer> FLAGS = List.of(PossDupFlag.FIELD, PossResend.FIELD);
    private static final Pattern TIMESTAMP = Pattern.compile("(\\d{8}-\\d\\d:\\d\\d:)(\\d\\d)(?:\\.(\\d+))?");

    private Flaws() {}

    /** Engines write any number of decimals, and FIX allows a leap second. QuickFIX/J takes neither. */
    static void evenOutTimestamps(Message message) {
        for (int tag : TIMESTAMPS) {
            FieldMap fields = tag == TransactTime.FIELD ? message : message.getHeader();
            Matcher time = TIMESTAMP.matcher(fields.getOptionalString(tag).orElse(""));
            if (time.matches()) {
                String decimals = Objects.requireNonNullElse(time.group(3), "") + "000";
                fields.setString(
                        tag, time.group(1) + time.group(2).replace("60", "59") + "." + decimals.substring(0, 3));
            }
        }
    }

    /** What is wrong with the message as a whole or with its header, or null. */
    static @Nullable FieldException in(Message message) {
        if (message.getException() != null && !hasUnknownGroups(message)) {
            return message.getException();
        }
        for (Iterator<Field<?>> fields = message.getHeader().iterator(); fields.hasNext(); ) {
            Field<?> field = fields.next();
            String value = field.getObject().toString();
            if (field.getTag() == MsgType.FIELD && !value.chars().allMatch(Character::isLetterOrDigit)) {
                return new FieldException(SessionRejectReason.INVALID_MSGTYPE, MsgType.FIELD);
            }
            if (value.isEmpty()) {
                return new FieldException(SessionRejectReason.TAG_SPECIFIED_WITHOUT_A_VALUE, field.getTag());
            }
            if (TIMESTAMPS.contains(field.getTag())
                    ? !isTimestamp(value)
                    : FLAGS.contains(field.getTag()) && !value.matches("[YN]")) {
                return new FieldException(SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE, field.getTag());
            }
        }
        return null;
    }

    /** A type that the dictionary lacks may have repeating groups, and is refused as a whole. */
    private static boolean hasUnknownGroups(Message message) {
        return message.getException().getSessionRejectReason() == SessionRejectReason.TAG_APPEARS_MORE_THAN_ONCE
                && !Dialect.DICTIONARY.isHeaderField(message.getException().getField())
                && !Dialect.DICTIONARY.isMsgType(
                        message.getHeader().getOptionalString(MsgType.FIELD).orElse(MsgType.HEARTBEAT));
    }

    private static boolean isTimestamp(String value) {
        try {
            UtcTimestampConverter.convertToLocalDateTime(value);
            return true;
        } catch (FieldConvertError | DateTimeException e) {
            return false;
        }
    }
}

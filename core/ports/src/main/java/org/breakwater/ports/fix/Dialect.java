package org.breakwater.ports.fix;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import quickfix.ConfigError;
import quickfix.DataDictionary;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;

/** The dialect's dictionary, and the tags that QuickFIX/J has no name for. */
public final class Dialect {
    /** A resource, for members' engines too. */
    public static final String DICTIONARY_FILE = "breakwater-fix42.xml";

    public static final String BEGIN_STRING = "FIX.4.2";

    static final int SIDE_TRADE_ID = 1506;
    static final int DISPLAY_WHEN = 1083;
    static final int PRICE_PROTECTION_SCOPE = 1092;
    static final int EXECUTING_PARTICIPANT = 7901;
    static final int DISPLAY_RANGE = 8020;
    static final int AUCTION_INST = 8601;
    static final int STEP_UP_TYPE = 9043;
    static final int STEP_UP_PRICE = 9044;
    static final int SPECIAL_ORD_TYPE = 9202;
    static final int EXPOSURE_FLAG = 9203;
    static final int BROKER_PERCENT = 9204;
    static final int ROUTING_INST = 9303;
    static final int LIQUIDITY_INDICATOR = 9730;
    static final int BRANCH_SEQ_NBR = 9861;
    static final int SESSION_TIMEOUT = 20108;
    static final int CROSS_SHARE = 20109;

    static final DataDictionary DICTIONARY = load();
    static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HH:mm:ss.SSS").withZone(ZoneOffset.UTC);

    private static final Predicate<String> SEQUENCE_NUMBER =
            Pattern.compile("0*\\d{1,10}").asMatchPredicate();

    private Dialect() {}

    public static Message newMessage(String type) {
        Message message = new Message();
        message.getHeader().setString(MsgType.FIELD, type);
        return message;
    }

    /** Null if the message is garbled. */
    static @Nullable Message parse(String text) {
        try {
            Message message = new Message(text, DICTIONARY, true);
            Flaws.evenOutTimestamps(message);
            return message;
        } catch (InvalidMessage | RuntimeException garbled) {
            return null;
        }
    }

    /** Answering one reject with another could go on for ever. */
    static boolean isReject(Message message) {
        String type = message.getHeader().getOptionalString(MsgType.FIELD).orElse("");
        return type.equals(MsgType.REJECT) || type.equals(MsgType.BUSINESS_MESSAGE_REJECT);
    }

    /** 0 if it has none, or one that is out of range. */
    static int numberOf(Message message) {
        return message.getHeader()
                .getOptionalString(MsgSeqNum.FIELD)
                .filter(SEQUENCE_NUMBER)
                .map(Long::valueOf)
                .filter(number -> number <= Flaws.MAX_NUMBER)
                .map(Long::intValue)
                .orElse(0);
    }

    private static DataDictionary load() {
        try (InputStream in = Dialect.class.getResourceAsStream("/" + DICTIONARY_FILE)) {
            DataDictionary dictionary = new DataDictionary(in);
            // The two layouts of a cross list a side's tags in different orders.
            dictionary.setCheckUnorderedGroupFields(false);
            return dictionary;
        } catch (IOException | ConfigError e) {
            throw new IllegalStateException("the jar's FIX dictionary cannot be read", e);
        }
    }
}

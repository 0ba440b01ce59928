package org.breakwater.ports.fix.session;

import org.breakwater.ports.fix.codec.FixMessage;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.SessionFault;
import org.breakwater.ports.fix.codec.SessionFault.Reason;
import org.breakwater.ports.fix.codec.Tag;
import org.jspecify.annotations.Nullable;

/** What a session asks of a message beyond its form and its number. Each check gives null if the message passes. */
record Checks(Session.Settings settings, SendingTimes times) {
    boolean isFromThem(FixMessage message) {
        return message.is(Tag.SENDER_COMP_ID, settings.them()) && message.is(Tag.TARGET_COMP_ID, settings.us());
    }

    /** A message that fails this ends the session. */
    @Nullable
    SessionFault ofSender(FixMessage message) {
        if (!times.isAccurate(message.number(Tag.SENDING_TIME))) {
            return new SessionFault(Reason.SENDING_TIME, Tag.SENDING_TIME);
        }
        return isFromThem(message) ? null : new SessionFault(Reason.COMP_ID, SessionFault.NO_TAG);
    }

    /** A possible duplicate must say when it was first sent. */
    @Nullable
    SessionFault ofDuplicate(FixMessage message) {
        if (!message.isSet(Tag.POSS_DUP_FLAG) || message.is(MsgType.SEQUENCE_RESET) || message.formFault() != null) {
            return null;
        }
        if (!message.has(Tag.ORIG_SENDING_TIME)) {
            return new SessionFault(Reason.MISSING_TAG, Tag.ORIG_SENDING_TIME);
        }
        boolean isLater = message.number(Tag.ORIG_SENDING_TIME) > message.number(Tag.SENDING_TIME);
        return isLater ? new SessionFault(Reason.SENDING_TIME, Tag.ORIG_SENDING_TIME) : null;
    }

    /** For a session message. A member's must keep to the dictionary, and an away market's may have tags of its own. */
    @Nullable
    SessionFault ofBody(FixMessage message) {
        if (message.missingTag() != 0) {
            return new SessionFault(Reason.MISSING_TAG, message.missingTag());
        }
        return settings.isOfMember() ? message.bodyFault() : null;
    }

    /** Gives the text of the Logout that refuses it. */
    @Nullable
    String ofLogon(FixMessage logon) {
        SessionFault fault = logon.formFault();
        fault = fault != null ? fault : ofSender(logon);
        fault = fault != null ? fault : ofBody(logon);
        if (fault != null) {
            return "Invalid Logon message: " + fault.text();
        }
        return logon.number(Tag.HEART_BT_INT) < 0 ? "HeartBtInt must not be negative" : null;
    }
}

package org.breakwater.ports.fix.session;

import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.FixMessage;
import org.breakwater.ports.fix.codec.SessionFault;
import org.breakwater.ports.fix.codec.Tag;

/** Writes a Reject, which goes back by the way that its message came. */
final class SessionReject {
    /** Each tag that routes a reply, and the tag of the message whose value it takes. */
    private static final int[][] ROUTE = {
        {Tag.SENDER_SUB_ID, Tag.TARGET_SUB_ID},
        {Tag.TARGET_SUB_ID, Tag.SENDER_SUB_ID},
        {Tag.ON_BEHALF_OF_COMP_ID, Tag.DELIVER_TO_COMP_ID},
        {Tag.ON_BEHALF_OF_SUB_ID, Tag.DELIVER_TO_SUB_ID},
        {Tag.DELIVER_TO_COMP_ID, Tag.ON_BEHALF_OF_COMP_ID},
        {Tag.DELIVER_TO_SUB_ID, Tag.ON_BEHALF_OF_SUB_ID},
        {Tag.SENDER_LOCATION_ID, Tag.TARGET_LOCATION_ID},
        {Tag.TARGET_LOCATION_ID, Tag.SENDER_LOCATION_ID},
        {Tag.ON_BEHALF_OF_LOCATION_ID, Tag.DELIVER_TO_LOCATION_ID},
        {Tag.DELIVER_TO_LOCATION_ID, Tag.ON_BEHALF_OF_LOCATION_ID}
    };

    private SessionReject() {}

    static FixEncoder write(FixEncoder begun, FixMessage message, SessionFault fault) {
        for (int[] pair : ROUTE) {
            if (message.length(pair[1]) > 0) {
                begun.put(pair[0], message.text(pair[1]));
            }
        }
        begun.put(Tag.REF_SEQ_NUM, message.number()).put(Tag.TEXT, fault.text());
        if (fault.tag() != SessionFault.NO_TAG) {
            begun.put(Tag.REF_TAG_ID, fault.tag());
        }
        if (!message.type().isEmpty()) {
            begun.put(Tag.REF_MSG_TYPE, message.type());
        }
        return fault.reason().isInFix42() ? begun.put(Tag.SESSION_REJECT_REASON, fault.reason().code) : begun;
    }
}

package org.breakwater.ports.fix.codec;

/** What a session-level Reject says is wrong with a message. The tag is {@link #NO_TAG} if no one field is to blame. */
public record SessionFault(Reason reason, int tag) {
    public static final int NO_TAG = Integer.MIN_VALUE;

    /** SessionRejectReason (373). */
    public enum Reason {
        INVALID_TAG(0, "Invalid tag number"),
        MISSING_TAG(1, "Required tag missing"),
        TAG_NOT_IN_MESSAGE(2, "Tag not defined for this message type"),
        NO_VALUE(4, "Tag specified without a value"),
        WRONG_VALUE(5, "Value is incorrect (out of range) for this tag"),
        WRONG_FORMAT(6, "Incorrect data format for value"),
        COMP_ID(9, "CompID problem"),
        SENDING_TIME(10, "SendingTime accuracy problem"),
        INVALID_TYPE(11, "Invalid MsgType"),
        REPEATED_TAG(13, "Tag appears more than once"),
        TAG_OUT_OF_ORDER(14, "Tag specified out of required order"),
        GROUP_OUT_OF_ORDER(15, "Out of order repeating group members"),
        GROUP_COUNT(16, "Incorrect NumInGroup count for repeating group");

        public final int code;
        private final String text;

        Reason(int code, String text) {
            this.code = code;
            this.text = text;
        }

        /** The later codes came with later versions. */
        public boolean isInFix42() {
            return code <= INVALID_TYPE.code;
        }
    }

    public String text() {
        return tag == NO_TAG ? reason.text : reason.text + ", field=" + tag;
    }
}

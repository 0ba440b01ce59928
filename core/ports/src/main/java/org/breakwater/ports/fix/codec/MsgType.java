package org.breakwater.ports.fix.codec;

/** The values of tag 35. */
public final class MsgType {
    public static final String HEARTBEAT = "0";
    public static final String TEST_REQUEST = "1";
    public static final String RESEND_REQUEST = "2";
    public static final String REJECT = "3";
    public static final String SEQUENCE_RESET = "4";
    public static final String LOGOUT = "5";
    public static final String LOGON = "A";
    public static final String EXECUTION_REPORT = "8";
    public static final String CANCEL_REJECT = "9";
    public static final String NEWS = "B";
    public static final String ORDER = "D";
    public static final String CANCEL = "F";
    public static final String REPLACE = "G";
    public static final String STATUS_REQUEST = "H";
    public static final String BUSINESS_REJECT = "j";
    public static final String CROSS = "s";
    public static final String MULTILEG_ORDER = "AB";
    public static final String MULTILEG_REPLACE = "AC";
    public static final String KILL = "UDA";
    public static final String KILL_RESPONSE = "UDB";

    private MsgType() {}
}

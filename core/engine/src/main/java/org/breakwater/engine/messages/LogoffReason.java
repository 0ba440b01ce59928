package org.breakwater.engine.messages;

/** Why a session ended. */
public enum LogoffReason implements Word {
    LOGOUT(1),
    TIMEOUT(2),
    /** The socket closed without a logout. */
    DROPPED(3),
    RESTART(4),
    /** The port is no longer listed. */
    WITHDRAWN(5);

    public static final Words<LogoffReason> WORDS = new Words<>(values());

    private final int code;

    LogoffReason(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}

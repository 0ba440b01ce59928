package org.breakwater.engine.messages;

/** Why a session ended. */
public enum LogoffReason implements Word {
    LOGOUT(1),
    TIMEOUT(2),
    /** The socket closed without a logout. */
    DROPPED(3),
    RESTART(4),
    /** The port is no longer listed. */
    WITHDRAWN(5),
    /** Each day has sessions of its own. This is no loss. */
    DAY_ENDED(6);

    public static final Words<LogoffReason> WORDS = new Words<>(values());

    private final int code;

    LogoffReason(int code) {
        this.code = code;
    }

    /** A loss of communication, and not an orderly end. */
    public boolean isLoss() {
        return this != LOGOUT && this != DAY_ENDED;
    }

    @Override
    public int code() {
        return code;
    }
}

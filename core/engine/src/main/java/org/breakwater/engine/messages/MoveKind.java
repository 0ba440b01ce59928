package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The things that are done to every book of a venue. */
@API(status = INTERNAL)
public enum MoveKind implements Word {
    /** Each begins to open. It is the one change of phase that a book may wait for. */
    OPENING(1),
    /** Each enters another phase. */
    PHASE(2),
    /** Each one's last price becomes its close, and those that have expired close for good. */
    DAY_END(3),
    /** Only those that have expired. */
    EXPIRY(4),
    /** Each that is waiting for NOM's cross tells how it would open. */
    IMBALANCES(5);

    public static final Words<MoveKind> WORDS = new Words<>(values());

    private final int code;

    MoveKind(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}

package org.breakwater.engine.codec;

import org.breakwater.engine.messages.Word;
import org.breakwater.engine.messages.Words;

/** The kinds of frame in a snapshot. */
public enum Saved implements Word {
    DEFINITIONS(1),
    CLOCK(2),
    NUMBERS(3),
    SESSION(4),
    USED_IDS(5),
    ORDER(6),
    BLOCK(7),
    AWAY_QUOTE(8),
    FLASH(9),
    RESPONSE(10),
    ROUTE(11);

    public static final Words<Saved> WORDS = new Words<>(values());

    private final int code;

    Saved(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}

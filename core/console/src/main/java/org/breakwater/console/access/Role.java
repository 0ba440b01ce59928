package org.breakwater.console.access;

import org.breakwater.engine.messages.Word;
import org.breakwater.engine.messages.Words;

/** What a console user is to the exchange. */
public enum Role implements Word {
    MEMBER(1),
    CLEARING(2),
    OPERATOR(3);

    public static final Words<Role> WORDS = new Words<>(values());

    private final int code;

    Role(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}

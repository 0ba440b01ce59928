package org.breakwater.engine.messages;

/** The kinds of thing that reference data names. One may refer only to kinds before it. */
public enum NameKind implements Word {
    VENUE(1),
    MARKET(2),
    CROSS_MARKET(3),
    CLASS(4),
    SERIES(5),
    CLEARING_MEMBER(6),
    MEMBER(7),
    IDENTIFIER(8),
    GROUP(9),
    PORT(10),
    PRIMARY_MARKET_MAKER(11),
    LIMIT(12),
    QUOTE_LIMIT(13);

    public static final Words<NameKind> WORDS = new Words<>(values());

    private final int code;

    NameKind(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    /** For messages to people. */
    public String noun() {
        return label().replace('-', ' ');
    }
}

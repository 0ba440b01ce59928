package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The kinds of work that an input can leave over. */
@API(status = INTERNAL)
public enum JobKind implements Word {
    /** Whatever a series or a strategy is in the middle of, and the orders that wait behind that. */
    LINE(1),
    /** Cancelling many orders. */
    REMOVAL(2),
    /** Taking a badge's purged quotes off the books. */
    PURGE(3),
    /** Bringing a venue's books to its phase, class by class. */
    MOVES(4),
    /** Looking at the many strategies that share a leg. */
    LEG(5),
    /** Withdrawing the quotes of away markets. */
    AWAY_QUOTES(6),
    /** Forgetting expired series at the day's end. */
    TIDYING(7),
    /** Telling members of the series that a day begins with. */
    DIRECTORY(8),

    /** Giving up waiting for an away market's lost quotes. */
    LOST_QUOTES(9);

    public static final Words<JobKind> WORDS = new Words<>(values());

    private final int code;

    JobKind(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}

package org.breakwater.engine.records;

import org.breakwater.engine.messages.Phase;
import org.jspecify.annotations.Nullable;

/** A series' or a strategy's phase as members are told of it, which sets a reopening apart. */
public enum TradingState {
    PRE_OPEN,
    OPENING,
    REOPENING,
    TRADING,
    HALTED,
    CLOSED;

    public static TradingState of(Phase phase, @Nullable TradingState before) {
        return switch (phase) {
            case PRE_OPEN -> PRE_OPEN;
            case OPENING -> before != null && before.awaitsReopening() ? REOPENING : OPENING;
            case TRADING -> TRADING;
            case HALTED -> HALTED;
            case CLOSED -> CLOSED;
        };
    }

    public boolean awaitsReopening() {
        return this == HALTED || this == REOPENING;
    }

    /** Whether a protocol that knows only halted and not halted has something to say of a change to this. */
    public boolean changesHalt(@Nullable TradingState before) {
        return before == null || (before == HALTED) != (this == HALTED);
    }

    /** Whether a protocol that knows only open and shut has. */
    public boolean opensOrShuts(@Nullable TradingState before) {
        return before == null || before == TRADING || this == TRADING;
    }
}

package org.breakwater.sequencer;

import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.journal.Day;

/** Reads a day as it was recorded, and keeps up with what is listed on the way. */
public final class DayReader extends Entries {
    private final Engine start = new Engine(event -> {});

    public DayReader(Day day) {
        this(day, day.openingSequence());
    }

    /** Begins after one of the day's snapshots. */
    public DayReader(Day day, long snapshot) {
        super(day, snapshot + 1);
        Replay.readSnapshot(day, snapshot, start::restore);
        start.endRestore();
    }

    /** The state that the reading began from. Only its reference data is kept up. */
    public Engine start() {
        return start;
    }

    /** What was listed at this point of the day. It is this reader's own copy. */
    public ReferenceData reference() {
        return start.reference();
    }

    @Override
    public boolean next() {
        if (!super.next()) {
            return false;
        }
        if (InputType.isDefinition(inputCode())) {
            define((Definition) input());
        } else if (inputCode() == InputType.RESTART.code()) {
            useRules((Restart) input());
        }
        return true;
    }

    private void useRules(Restart restart) {
        try {
            reference().useRules(restart.rules);
        } catch (IllegalArgumentException e) {
            throw unreadable(e);
        }
    }

    private void define(Definition definition) {
        try {
            reference().define(definition);
        } catch (BadDefinitionException refused) {
            // The engine refused it for the same reason, and its event says so.
        }
    }
}

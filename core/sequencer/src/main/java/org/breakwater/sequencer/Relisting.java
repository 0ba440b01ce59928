package org.breakwater.sequencer;

import java.util.List;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.FileChanges;

/** Brings what a journal lists up to date, at a start or when a node begins to lead. */
@FunctionalInterface
public interface Relisting {
    Relisting NONE = (engine, nowNanos) -> List.of();

    /** Lists exactly these, whatever that cancels. */
    static Relisting to(List<Definition> listing) {
        return (engine, nowNanos) -> FileChanges.between(engine.reference().history(), listing);
    }

    /**
     * The inputs to journal after the restart. It only reads the engine, to which no input is being applied.
     *
     * @throws BadDefinitionException if the exchange must not start with them
     */
    List<? extends Input> changesTo(Engine engine, long nowNanos) throws BadDefinitionException;
}

package org.breakwater.engine.reference;

import java.util.List;
import org.breakwater.engine.messages.Rulebook;

/** One version of the rules, for each rulebook. A released one never changes, since days were recorded under it. */
public record Edition(Rules ise, Rules nom) {
    /**
     * Version 1 is the first. A change of behaviour is a new component of {@link Rules}, which only a new edition sets.
     */
    public static final List<Edition> RELEASED = List.of(new Edition(Rules.ISE, Rules.NOM));

    Rules of(Rulebook rulebook) {
        return switch (rulebook) {
            case ISE -> ise;
            case NOM -> nom;
        };
    }
}

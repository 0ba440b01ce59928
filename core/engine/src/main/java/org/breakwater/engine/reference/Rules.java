package org.breakwater.engine.reference;

import org.breakwater.engine.messages.Rulebook;

/**
 * All that differs between the rulebooks.
 *
 * @param proRata customers first and then by size, rather than oldest first
 * @param pennyOrders orders may be priced in pennies in any series, and are shown at the increment
 * @param tifChangeKeepsPriority a replace that changes the time in force keeps its place in the queue
 */
public record Rules(boolean proRata, boolean pennyOrders, boolean tifChangeKeepsPriority) {
    private static final Rules ISE = new Rules(true, false, true);
    private static final Rules NOM = new Rules(false, true, false);

    static Rules of(Rulebook rulebook) {
        return switch (rulebook) {
            case ISE -> ISE;
            case NOM -> NOM;
        };
    }
}

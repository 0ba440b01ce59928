package org.breakwater.engine.reference;

import org.breakwater.engine.messages.Directory;

/** Something with a name and a number. It keeps both, even when it is withdrawn. */
public abstract class Listing {
    private final int number;
    private final String name;
    private boolean withdrawn;

    Listing(int number, String name) {
        this.number = number;
        this.name = name;
    }

    public final int number() {
        return number;
    }

    public String name() {
        return name;
    }

    /** False once this, or something it cannot do without, has been withdrawn. */
    public boolean isListed() {
        return !withdrawn;
    }

    /** A request that names nothing means everything. */
    public final boolean isNamedBy(int named) {
        return named == Directory.NONE || named == number;
    }

    final boolean isWithdrawn() {
        return withdrawn;
    }

    final void withdrawn(boolean withdrawn) {
        this.withdrawn = withdrawn;
    }

    @Override
    public final String toString() {
        return name();
    }
}

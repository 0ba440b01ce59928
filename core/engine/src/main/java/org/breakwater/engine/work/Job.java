package org.breakwater.engine.work;

import org.breakwater.engine.messages.saved.SavedJob;

/** Work that an input has left over. Two that are equal are the same work. */
public interface Job {
    /** Does as much as the {@link Budget} allows, and always something. True once nothing is left. */
    boolean goOn();

    /** Says which it is, for a snapshot. */
    void describe(SavedJob saved);
}

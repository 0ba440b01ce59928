package org.breakwater.journal;

/** What "safe" means for an input, before anything that it caused may leave. */
public enum Durability {
    /** Forced to disk. Survives the loss of power. */
    SYNC,
    /** In the page cache. Survives the process, but not the machine. */
    OS
}

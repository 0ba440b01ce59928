package org.breakwater.journal;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/** What "safe" means for an input, before anything that it caused may leave. */
@API(status = STABLE)
public enum Durability {
    /** Forced to disk. Survives the loss of power. */
    SYNC,
    /** In the page cache. Survives the process, but not the machine. */
    OS
}

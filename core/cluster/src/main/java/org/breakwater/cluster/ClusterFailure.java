package org.breakwater.cluster;

/** A node cannot go on, for a reason that its operator can act on. */
public final class ClusterFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClusterFailure(String message) {
        super(message);
    }
}

package org.breakwater.cluster;

/** A leader's term is over. What it had not yet been answered may or may not be in the log. */
public final class DeposedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DeposedException() {
        super("this node no longer leads");
    }
}
